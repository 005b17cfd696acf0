import { indices, times } from '@/base/arrays';
import { beforeTheVote, contestOf, quotasOf, type Election, type RuleQuota } from '@/engine/election';
import { nameKey } from '@/engine/names';
import { withoutVotes, type Contender, type Contest } from '@/engine/solver/contest';
import { bestBoard, tiedCandidates } from '@/engine/solver/solver';

/** A sort of candidate who could still be found. A blank value counts towards no rule. */
export interface RecruitKind {
  cell: number;
  /** One for each attribute. */
  values: readonly string[];
}

/** How many are added of each kind. */
export type Recruits = readonly number[];

/** Someone who stands: one of the slate, or one of the recruits of a kind. */
export type PoolMember = { candidate: number } | { kind: number };

/** Past this many combinations of attribute values, only one value at a time is looked for. */
const MOST_PROFILES = 48;

const STEP_LIMIT = 20_000_000;

/** A value that a rule demands will come with a recruit, so rules on "each value" cover it even while nobody has it. */
function quotasWithRecruits(election: Election): RuleQuota[] {
  const { candidates, membership, rules } = election;
  const blank = membership.attributes.map((): string[] => []);
  const standIns = rules.flatMap(({ attribute, value, min }) =>
    value !== null && min
      ? [{ id: '', name: '', cell: 0, approvals: 0, withdrawn: true, values: blank.with(attribute, [value]) }]
      : [],
  );
  return quotasOf({ ...election, candidates: [...candidates, ...standIns] }).map((quota) => ({
    ...quota,
    candidates: quota.candidates.filter((index) => index < candidates.length),
  }));
}

/** Only a value that some rule needs more of is worth recruiting for. */
function kindsOf(election: Election, quotas: readonly RuleQuota[], cells: readonly number[]) {
  const blank = election.membership.attributes.map(() => '');
  const wanted = blank.map(() => new Map<string, string>());
  for (const { min, rule, value } of quotas) {
    if (min > 0) wanted[election.rules[rule]!.attribute]!.set(nameKey(value), value);
  }
  const isComplete =
    wanted.filter(({ size }) => size > 0).length < 2 ||
    wanted.reduce((product, { size }) => product * (size + 1), 1) <= MOST_PROFILES;
  let profiles = [blank];
  wanted.forEach((values, attribute) => {
    const bases = isComplete ? profiles : [blank];
    profiles = [
      ...profiles,
      ...bases.flatMap((base) => [...values.values()].map((value) => base.with(attribute, value))),
    ];
  });
  // Whatever is left out, each candidate needs a kind that can take their place.
  const likeCandidates = election.candidates
    .filter(({ cell }) => !isComplete && cells.includes(cell))
    .map(({ cell, values }) => ({
      cell,
      values: values.map(
        (own, attribute) => own.map((value) => wanted[attribute]!.get(nameKey(value))).find(Boolean) ?? '',
      ),
    }));
  const kinds = [...cells.flatMap((cell) => profiles.map((values) => ({ cell, values }))), ...likeCandidates];
  return { kinds: [...new Map(kinds.map((kind) => [JSON.stringify(kind), kind])).values()], isComplete };
}

/** The slate together with the candidates who could be added to it. Every question about recruiting is a question about a board from this pool. */
export class RecruitPool {
  readonly kinds: RecruitKind[];
  /** Every useful kind is among `kinds`. */
  readonly isComplete: boolean;
  /** With no bounds and no rule on a row or a column, where a candidate comes from makes no difference. */
  readonly ignoresCells: boolean;
  /** For each kind, as many as any board could seat. */
  readonly plenty: number[];
  /** Candidates looked at so far. It stands in for time, so that the same plan always gets the same answer. */
  work = 0;
  private readonly slate: Contest;
  /** For each quota, the kinds that count towards it. */
  private readonly covered: number[][];

  constructor(election: Election) {
    const quotas = quotasWithRecruits(election);
    this.slate = withoutVotes({ ...contestOf(beforeTheVote(election)), quotas });
    const { cells, rows, columns } = this.slate.bounds;
    const room = (cell: number) =>
      Math.min(
        cells[cell]!.max,
        rows[Math.floor(cell / columns.length)]!.max,
        columns[cell % columns.length]!.max,
      );
    const openCells = indices(cells.length).filter((cell) => room(cell) > 0);
    const { kinds, isComplete } = kindsOf(election, quotas, openCells);
    this.kinds = kinds;
    this.ignoresCells = election.level === 'none' && election.membership.lineRules.length === 0;
    this.isComplete = isComplete;
    this.plenty = this.kinds.map(({ cell }) => room(cell));
    this.covered = quotas.map(({ rule, value }) => {
      const { attribute } = election.rules[rule]!;
      return indices(this.kinds.length).filter(
        (kind) => nameKey(this.kinds[kind]!.values[attribute]!) === nameKey(value),
      );
    });
  }

  /** The recruits follow the slate, kind after kind. Those of the `costly` kinds have no approval, and everyone else has one. */
  contestWith(
    recruits: Recruits,
    without?: number,
    costly?: ReadonlySet<number>,
  ): Contest & { kindOf: number[] } {
    const { bounds, quotas } = this.slate;
    const approvals = costly ? 1 : 0;
    const candidates: Contender[] = this.slate.candidates.map(({ cell, withdrawn }, index) => ({
      cell,
      approvals,
      withdrawn: withdrawn || index === without,
    }));
    const kindOf = candidates.map(() => -1);
    const firstOfKind = recruits.map((count, kind) => {
      const recruit = {
        cell: this.kinds[kind]!.cell,
        withdrawn: false,
        approvals: costly?.has(kind) ? 0 : approvals,
      };
      for (let copy = 0; copy < count; copy++) {
        candidates.push(recruit);
        kindOf.push(kind);
      }
      return candidates.length - count;
    });
    const recruitsOf = (kind: number) => times(recruits[kind]!, (copy) => firstOfKind[kind]! + copy);
    this.work += (candidates.length + 4 * bounds.cells.length) * (1 + 4 * quotas.length);
    return {
      bounds,
      candidates,
      kindOf,
      stepLimit: STEP_LIMIT,
      quotas: quotas.map((quota, index) => ({
        ...quota,
        candidates: [...quota.candidates, ...this.covered[index]!.flatMap(recruitsOf)],
      })),
    };
  }

  hasBoard(recruits: Recruits, without?: number): boolean {
    return bestBoard(this.contestWith(recruits, without)) !== null;
  }

  /** The recruits on a board that takes the fewest of the `costly` kinds, with plenty of all to choose from. Null if there is no board. */
  fewest(costly: readonly number[], without?: number): number[] | null {
    const contest = this.contestWith(this.plenty, without, new Set(costly));
    const board = bestBoard(contest);
    if (!board) return null;
    const recruits = this.kinds.map(() => 0);
    for (const kind of board.elected.map((index) => contest.kindOf[index]!)) if (kind >= 0) recruits[kind]!++;
    return recruits;
  }

  /** Those who would be elected whatever the vote. Null if there is no board at all. */
  unopposed(recruits: Recruits): PoolMember[] | null {
    const contest = this.contestWith(recruits);
    const board = bestBoard(contest);
    if (!board) return null;
    // With no votes every board is a best board, so whoever is not tied is on them all.
    const open = new Set(tiedCandidates(contest, board));
    this.work += 4 * contest.candidates.length * (1 + 4 * contest.quotas.length);
    return board.elected
      .filter((index) => !open.has(index))
      .map((index) => (contest.kindOf[index]! < 0 ? { candidate: index } : { kind: contest.kindOf[index]! }));
  }
}
