import { sum } from '@/base/arrays';
import { approximate } from '@/base/fraction';
import { quotasOf, type Election } from '@/engine/election';
import type { Person, Totals } from '@/engine/membership';
import { addYear, emptyRecord, seatsOfBoard, type SystemRecord } from '@/engine/simulation/decade';
import type { MadeUpVote, Year } from '@/engine/simulation/ten-years';
import { settledBy } from './settled';

/** How the board fares under one system, over all the simulated years. */
export interface Outlook {
  groups: SystemRecord;
  /** The seats by which the worst-served row or column falls short of its share: the median year, and the one that 1 in 10 passes. */
  shortfall: { typical: number; bad: number };
  /** The seats by which the best-served one is over its share, in the year that 1 in 10 passes. */
  badSurplus: number;
  /** The part of the years in which the whole board breaks one of the plan's rules. */
  breaksRule: number;
  /* The rest are parts of the elections, or averages over them. */
  /** Someone is passed over for a less approved candidate. */
  passesOver: number;
  /** Of the approvals of the most approved candidates, as many as are elected. */
  approvalsGivenUp: number;
  /** The bounds give way, or the committee has to find more candidates. */
  fallsShort: number;
  leavesOpen: number;
  certainWinners: number;
  /** The most approved candidate is on no board that the votes could choose. */
  favouriteHopeless: number;
}

function breaksRule(election: Election, board: readonly Person[], totals: Totals): boolean {
  const { membership } = election;
  const isLineOutside = membership.lineRules.some(({ kind, index, min, max }) =>
    totals[`${kind}s`].some(
      (seats, line) => (index ?? line) === line && (seats < (min ?? 0) || seats > (max ?? seats)),
    ),
  );
  const leftToElect = quotasOf({ ...election, membership: { ...membership, continuing: board } });
  return isLineOutside || leftToElect.some(({ min, max }) => min > 0 || max < 0);
}

const atTenths = (values: readonly number[], tenths: number): number =>
  values.toSorted((a, b) => a - b)[Math.ceil((tenths * values.length) / 10) - 1]!;

/** Adds up the years of one system. */
export class OutlookRecord {
  private readonly groups: SystemRecord;
  private readonly shares: Record<'rows' | 'columns', number[]>;
  private readonly shortfalls: number[] = [];
  private readonly surpluses: number[] = [];
  private readonly counts = {
    breaksRule: 0,
    elections: 0,
    passesOver: 0,
    mostApprovals: 0,
    approvals: 0,
    fallsShort: 0,
    leavesOpen: 0,
    certainWinners: 0,
    favouriteHopeless: 0,
  };

  /** `plan` has the shares and the rules against which every system is measured. */
  constructor(private readonly plan: Election) {
    const { rows, columns } = plan.membership.boardTargets;
    this.groups = emptyRecord(plan.membership);
    this.shares = { rows: rows.map(approximate), columns: columns.map(approximate) };
  }

  add({ board, vote }: Year, year: number): void {
    const totals = seatsOfBoard(this.plan.membership, board);
    addYear(this.groups, year, totals);
    const shortfallsOf = (axis: 'rows' | 'columns') =>
      this.shares[axis].length > 1 ? this.shares[axis].map((share, line) => share - totals[axis][line]!) : [];
    const shortfalls = [0, ...shortfallsOf('rows'), ...shortfallsOf('columns')];
    this.shortfalls.push(Math.max(...shortfalls));
    this.surpluses.push(Math.abs(Math.min(...shortfalls)));
    this.counts.breaksRule += Number(breaksRule(this.plan, board, totals));
    if (vote) this.addVote(vote);
  }

  private addVote({ election, contest, elected, recruits }: MadeUpVote): void {
    const { counts } = this;
    const approvals = election.candidates.map((candidate) => candidate.approvals);
    const won = sum(elected.map((index) => approvals[index]!));
    const most = sum(approvals.toSorted((a, b) => b - a).slice(0, elected.length));
    const settled = settledBy(election, contest);
    counts.elections++;
    counts.approvals += won;
    counts.mostApprovals += most;
    counts.passesOver += Number(won < most);
    counts.fallsShort += Number(recruits > 0 || (settled?.givesWay ?? false));
    counts.leavesOpen += Number(elected.length < election.membership.targets.seats);
    counts.certainWinners += settled?.certain.length ?? 0;
    counts.favouriteHopeless += Number(
      settled?.hopeless.includes(approvals.indexOf(Math.max(...approvals))) ?? true,
    );
  }

  outlook(): Outlook {
    const { counts, groups, shortfalls, surpluses } = this;
    return {
      groups,
      shortfall: { typical: atTenths(shortfalls, 5), bad: atTenths(shortfalls, 9) },
      badSurplus: atTenths(surpluses, 9),
      breaksRule: counts.breaksRule / shortfalls.length,
      passesOver: counts.passesOver / counts.elections,
      approvalsGivenUp: (counts.mostApprovals - counts.approvals) / (counts.mostApprovals || 1),
      fallsShort: counts.fallsShort / counts.elections,
      leavesOpen: counts.leavesOpen / counts.elections,
      certainWinners: counts.certainWinners / counts.elections,
      favouriteHopeless: counts.favouriteHopeless / counts.elections,
    };
  }
}
