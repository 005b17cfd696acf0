import { columnTotals, filled, rowTotals, times } from '@/base/arrays';
import { admissibleBounds } from '@/engine/balance';
import type { Bounds, Level } from '@/engine/bounds';
import { commonScale } from '@/base/fraction';
import { totalsOf, type Membership } from '@/engine/membership';
import { limitsOf } from '@/engine/rules';
import { computeTargets, wholeBoardTargets } from '@/engine/targets';
import { MadeUpSlates, type MadeUpNominee } from './made-up-slate';
import { randomForRun, type VoterModel } from './voters';

export const YEARS = 10;

/** When the seats fall vacant, in years from this election. */
export interface Rotation {
  /** For each continuing member. */
  continuing: readonly number[];
  /** For each seat that is filled now, longest first. */
  elected: readonly number[];
  termLength: number;
}

/** Without terms: an election every year of as many seats as now, with the continuing members leaving in their order. */
export function assumedRotation({ continuing, targets: { seats } }: Membership): Rotation {
  const termLength = Math.ceil(continuing.length / seats) + 1;
  return {
    continuing: continuing.map((_, index) => 1 + Math.floor(index / seats)),
    elected: filled(seats, termLength),
    termLength,
  };
}

/** How one row or column fares. Both figures are added up over the runs. */
export interface GroupRecord {
  seatsByYear: number[];
  yearsWithoutSeat: number;
}

export type SystemRecord = Record<'rows' | 'columns', GroupRecord[]>;

export interface Decade {
  runs: number;
  /** The most approved win, with no bounds. */
  present: SystemRecord;
  chosen: SystemRecord;
}

export interface DecadeRequest {
  membership: Membership;
  level: Level;
  rotation: Rotation;
  model: VoterModel;
  runs: number;
}

function emptyRecord({ rows, columns }: Membership): SystemRecord {
  const group = () => ({ seatsByYear: filled(YEARS, 0), yearsWithoutSeat: 0 });
  return { rows: rows.map(group), columns: columns.map(group) };
}

/** One board, followed through the years. */
class SittingBoard {
  private members: { cell: number; leaves: number }[];
  readonly held: number[];

  constructor(
    private readonly membership: Membership,
    private readonly rotation: Rotation,
  ) {
    this.members = membership.continuing.map(({ cell }, index) => ({
      cell,
      leaves: rotation.continuing[index]!,
    }));
    this.held = [...membership.held.cells];
  }

  /** Ends the terms that are due, and gives the number of seats to fill. */
  vacate(year: number): number {
    const leaving = this.members.filter(({ leaves }) => leaves === year);
    this.members = this.members.filter(({ leaves }) => leaves !== year);
    for (const { cell } of leaving) this.held[cell]!--;
    return year === 0 ? this.rotation.elected.length : leaving.length;
  }

  seat(elected: readonly MadeUpNominee[], year: number): void {
    elected.forEach(({ cell }, rank) => {
      this.members.push({
        cell,
        leaves: year === 0 ? this.rotation.elected[rank]! : year + this.rotation.termLength,
      });
      this.held[cell]!++;
    });
  }

  addTo(record: SystemRecord, year: number): void {
    const width = this.membership.columns.length;
    const add = (groups: GroupRecord[], totals: number[]) =>
      totals.forEach((seats, index) => {
        groups[index]!.seatsByYear[year]! += seats;
        if (seats === 0) groups[index]!.yearsWithoutSeat++;
      });
    add(record.rows, rowTotals(this.held, width));
    add(record.columns, columnTotals(this.held, width));
  }
}

/** Ten years of staggered elections, many times over. Both systems get the same nominees and the same votes. */
export function simulateDecade(
  { membership, level, rotation, model, runs }: DecadeRequest,
  onProgress?: (sofar: Decade) => void,
): Decade {
  const slates = new MadeUpSlates(membership, model);
  const members = commonScale(membership.members).numerators;
  const targetsFor = membership.balance === 'whole' ? wholeBoardTargets : computeTargets;
  const boundsFor = (seats: number, held: readonly number[]): Bounds =>
    admissibleBounds(
      {
        balancedTargets: targetsFor(members, membership.columns.length, seats, held),
        lineRules: membership.lineRules,
        limits: limitsOf(membership.lineRules, totalsOf(held, membership.columns.length), seats),
      },
      level,
    );
  const decade = { runs: 0, present: emptyRecord(membership), chosen: emptyRecord(membership) };
  while (decade.runs < runs) {
    const random = randomForRun(model, decade.runs);
    // Recruits have a stream of their own, so that the present system's figures do not depend on the chosen rules.
    const recruiting = randomForRun(model, -1 - decade.runs);
    const [present, chosen] = times(2, () => new SittingBoard(membership, rotation)) as [
      SittingBoard,
      SittingBoard,
    ];
    for (let year = 0; year < YEARS; year++) {
      const seats = present.vacate(year);
      chosen.vacate(year);
      if (seats > 0) {
        const slate = slates.draw(seats, random);
        present.seat(slate.slice(0, seats), year);
        chosen.seat(
          level === 'none'
            ? slate.slice(0, seats)
            : slates.elect(slate, boundsFor(seats, chosen.held), recruiting),
          year,
        );
      }
      present.addTo(decade.present, year);
      chosen.addTo(decade.chosen, year);
    }
    decade.runs++;
    onProgress?.(decade);
  }
  return decade;
}
