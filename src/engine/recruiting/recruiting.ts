import { filled, indices, indicesWhere, sameItems, sum } from '@/base/arrays';
import { hasCases } from '@/engine/balance';
import { contestOf, type Election } from '@/engine/election';
import { possibleSeats } from '@/engine/flow/extremes';
import { checkSlate, type SlateCheck } from '@/engine/slate/check';
import { fewestForContest } from './contested';
import { minimumsFor, type Minimum } from './minimums';
import { RecruitPool, type Recruits } from './pool';
import { widestChoice } from './widest';

/** About a second's work. */
const WORK_LIMIT = 2_000_000;

/** Past this many ways to follow a list, they are not all tried. */
const MOST_COMBINATIONS = 500;

/** Some candidates to find. */
export interface Wanted {
  count: number;
  /** One for each attribute; blank where it does not matter. */
  values: readonly string[];
  /** Any of these will do for one of them, if the rest of the list is followed. The first is the cell that was counted on. */
  cells: number[];
}

export interface RecruitingStep {
  /** In all, counted from the slate as it stands. */
  total: number;
  wanted: Wanted[];
  /** The same in short. Any `total` people who meet these are enough. */
  minimums: Minimum[];
  isFewest: boolean;
  /** Every combination of the alternatives is known to do. Otherwise they hold one at a time. */
  isInterchangeable: boolean;
}

export interface Recruiting {
  /** Null if no candidates could make a board, because the rules cannot be met. */
  forBoard: RecruitingStep | null;
  /** Null too if the plan is too large for the search. */
  forContest: RecruitingStep | null;
  /** One candidate more than `forContest`, or null if the cases cannot be counted. */
  widest: { wanted: Wanted | null; before: bigint; after: bigint } | null;
  /** False if the rules name too many values to try every combination of them. */
  isComplete: boolean;
  /** Cells that have a seat in no admissible case. */
  closedCells: number[];
  slate: SlateCheck;
}

/** Every way to take one kind from each of the `choices`. Null if there are too many. */
function combinationsOf(none: Recruits, choices: readonly (readonly number[])[]): Recruits[] | null {
  let combinations = [none];
  for (const kinds of choices) {
    const next = combinations.flatMap((some) => kinds.map((kind) => some.with(kind, some[kind]! + 1)));
    combinations = [...new Map(next.map((some) => [String(some), some])).values()];
    if (combinations.length > MOST_COMBINATIONS) return null;
  }
  return combinations;
}

/** Lists the recruits with their alternatives, asking for no attribute that is not needed. */
function stepOf(
  { membership }: Election,
  pool: RecruitPool,
  found: Recruits,
  isFewest: boolean,
  isEnough: (recruits: Recruits) => boolean,
): RecruitingStep {
  const { kinds } = pool;
  const workLimit = pool.work + WORK_LIMIT;
  const moved = (recruits: Recruits, from: number, to: number) =>
    recruits.with(from, recruits[from]! - 1).with(to, recruits[to]! + 1);
  const canMove = (recruits: Recruits, from: number, to: number) =>
    from !== to && pool.work < workLimit && isEnough(moved(recruits, from, to));
  const demandsOf = (kind: number) => kinds[kind]!.values.filter(Boolean).length;
  let recruits = found;
  for (const from of indices(kinds.length).sort((a, b) => demandsOf(b) - demandsOf(a))) {
    const plainer =
      recruits[from] === 0
        ? []
        : indicesWhere(
            kinds,
            ({ cell }, to) => cell === kinds[from]!.cell && demandsOf(to) < demandsOf(from),
          );
    for (const to of plainer)
      while (recruits[from]! > 0 && canMove(recruits, from, to)) recruits = moved(recruits, from, to);
  }
  const lines = indicesWhere(recruits, (count) => count > 0).map((from) => {
    const others = indicesWhere(
      kinds,
      (other, to) => sameItems(other.values, kinds[from]!.values) && canMove(recruits, from, to),
    );
    return { count: recruits[from]!, values: kinds[from]!.values, choices: [from, ...others] };
  });
  const wanted = lines.map(({ count, values, choices }) => ({
    count,
    values,
    cells: choices.map((kind) => kinds[kind]!.cell),
  }));
  const everyCombination = () =>
    combinationsOf(
      filled(kinds.length, 0),
      lines.flatMap(({ count, choices }) => filled(count, choices)),
    );
  const isInterchangeable =
    pool.ignoresCells ||
    (everyCombination()?.every((some) => pool.work < workLimit && isEnough(some)) ?? false);
  const minimums = minimumsFor(
    membership,
    pool,
    recruits,
    (some) => pool.work < workLimit + WORK_LIMIT && isEnough(some),
  );
  return { total: sum(recruits), wanted, minimums, isFewest, isInterchangeable };
}

export function recruitingSteps(pool: RecruitPool, workLimit = WORK_LIMIT) {
  const forBoard = pool.fewest(indices(pool.kinds.length));
  return { forBoard, forContest: forBoard && fewestForContest(pool, forBoard, workLimit) };
}

/** Counted on from the list as it is given, which may ask for fewer values than the search found. */
function widestOf(pool: RecruitPool, step: RecruitingStep): Recruiting['widest'] {
  const recruits = pool.kinds.map(
    ({ cell, values }) =>
      step.wanted.find((one) => one.cells[0] === cell && sameItems(one.values, values))?.count ?? 0,
  );
  const widest = widestChoice(pool, recruits);
  if (!widest) return null;
  const best = widest.kinds.map((kind) => pool.kinds[kind]!);
  const [plainest] = best.toSorted(
    (a, b) => a.values.filter(Boolean).length - b.values.filter(Boolean).length,
  );
  const wanted = plainest && {
    count: 1,
    values: plainest.values,
    cells: best.filter(({ values }) => sameItems(values, plainest.values)).map(({ cell }) => cell),
  };
  return { before: widest.before, after: widest.after, wanted: wanted ?? null };
}

/** Whom a nominating committee must still find, in three steps. No vote plays a part. */
export function recruiting(election: Election): Recruiting {
  const pool = new RecruitPool(election);
  const { forBoard, forContest } = recruitingSteps(pool);
  const isContested = (recruits: Recruits) => pool.unopposed(recruits)?.length === 0;
  const contestStep =
    forContest && stepOf(election, pool, forContest.recruits, forContest.isFewest, isContested);
  return {
    forBoard:
      forBoard && stepOf(election, pool, forBoard, pool.isComplete, (recruits) => pool.hasBoard(recruits)),
    forContest: contestStep,
    widest: contestStep && widestOf(pool, contestStep),
    isComplete: pool.isComplete,
    closedCells: hasCases(election.membership)
      ? indicesWhere(possibleSeats(contestOf(election).bounds), (most) => most === 0)
      : [],
    slate: checkSlate(election),
  };
}
