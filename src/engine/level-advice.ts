import { bigSum, indices, sum, toColumns, toRows } from '@/base/arrays';
import { admissibleBounds, hasCases } from './balance';
import { LEVELS, type CountedLevel, type Level, type Place } from './bounds';
import { beforeTheVote, type Election } from './election';
import { guaranteedSeats, lineRanges } from './flow/extremes';
import { compareFractions, fraction, type Fraction } from '@/base/fraction';
import { dimensionCount, type Membership } from './membership';
import { decidingContest } from './result/nearest';
import { settledBy, type Settled } from './analysis/settled';
import { RecruitPool } from './recruiting/pool';
import { recruitingSteps } from './recruiting/recruiting';

/** The row or column that can end furthest from its share of the whole board. */
export interface WorstGap {
  place: Place;
  seats: number;
  target: Fraction;
  size: Fraction;
}

export interface LevelFacts {
  level: Level;
  /** Null where the rules on rows and columns contradict each other. */
  worst: WorstGap | null;
  /** Seats that no cell is guaranteed. */
  discretionary: number;
  /** With the slate as it stands. Null if it elects nobody. */
  settled: Settled | null;
  /** Candidates to add to the slate. Null if no board can meet the rules, or the plan is too large to say. */
  forBoard: number | null;
  forContest: { count: number; isFewest: boolean } | null;
}

/** How many cells have a share of less than one seat on the whole board. */
export interface Fineness {
  cells: number;
  thinCells: number;
}

export interface Merge extends Fineness {
  axis: 'rows' | 'columns';
  lines: [number, number];
}

export interface Suggestion {
  level: CountedLevel;
  reason: 'too-fine' | 'few-open' | 'minimums-suffice' | 'affordable' | 'one-dimension';
}

export interface LevelAdvice {
  levels: LevelFacts[];
  /** Null where there is no table, or its rules contradict each other. */
  suggestion: Suggestion | null;
  fineness: Fineness;
  /** Present where most cells are thin. */
  merge: Merge | null;
}

/** The levels that differ. With one dimension the cells are the groups, so level 3 adds nothing to level 2. */
export const distinctLevels = (membership: Membership): Level[] =>
  LEVELS.slice(0, [1, 3, 4][dimensionCount(membership)]);

/** The one of those that does what this level does. */
export function distinctLevel(membership: Membership, level: Level): Level {
  const levels = distinctLevels(membership);
  return levels.includes(level) ? level : levels.at(-1)!;
}

/** Four levels are searched, so each gets a part of the usual work. */
const RECRUITING_WORK = 500_000;

function worstGap(membership: Membership, level: Level): WorstGap {
  const ranges = lineRanges(admissibleBounds(membership, level));
  const gaps = (['row', 'column'] as const).flatMap((kind) =>
    ranges[`${kind}s`].flatMap(({ min, max }, index) =>
      [min, max].map((elected) => {
        const seats = membership.held[`${kind}s`][index]! + elected;
        const target = membership.boardTargets[`${kind}s`][index]!;
        const difference = BigInt(seats) * target.denominator - target.numerator;
        return {
          place: { kind, index },
          seats,
          target,
          size: fraction(difference < 0n ? -difference : difference, target.denominator),
        };
      }),
    ),
  );
  return gaps.reduce((worst, gap) => (compareFractions(gap.size, worst.size) > 0 ? gap : worst));
}

const discretionarySeats = (membership: Membership, level: Level): number =>
  membership.targets.seats - sum(guaranteedSeats(admissibleBounds(membership, level)));

function factsOf(election: Election): LevelFacts {
  const { membership, level } = election;
  const { forBoard, forContest } = recruitingSteps(new RecruitPool(election), RECRUITING_WORK);
  const isPossible = hasCases(membership);
  return {
    level,
    worst: isPossible ? worstGap(membership, level) : null,
    discretionary: isPossible ? discretionarySeats(membership, level) : 0,
    settled: settledBy(election, decidingContest(election)),
    forBoard: forBoard && sum(forBoard),
    forContest: forContest && { count: sum(forContest.recruits), isFewest: forContest.isFewest },
  };
}

const finenessOf = (shares: readonly bigint[], seat: bigint): Fineness => ({
  cells: shares.length,
  thinCells: shares.filter((share) => share < seat).length,
});

export const isTooFine = ({ cells, thinCells }: Fineness): boolean => thinCells * 2 > cells;

/** The two smallest rows, or the two smallest columns: whichever leaves the smaller part of the cells thin. */
function bestMerge(shares: readonly bigint[], seat: bigint, width: number): Merge | null {
  const merges = (['rows', 'columns'] as const).flatMap((axis): Merge[] => {
    const lines = axis === 'rows' ? toRows(shares, width) : toColumns(shares, width);
    if (lines.length < 3) return [];
    const [first = 0, second = 1] = indices(lines.length)
      .sort((a, b) => Number(bigSum(lines[a]!) - bigSum(lines[b]!)))
      .slice(0, 2)
      .sort((a, b) => a - b);
    const joined = lines[first]!.map((share, index) => share + lines[second]![index]!);
    return [
      {
        axis,
        lines: [first, second],
        ...finenessOf(lines.with(first, joined).toSpliced(second, 1).flat(), seat),
      },
    ];
  });
  return merges.toSorted((a, b) => a.thinCells * b.cells - b.thinCells * a.cells)[0] ?? null;
}

/** Each cell's share of the whole board, and one seat, on a common scale. */
const cellShares = ({ boardTargets: { cells } }: Membership) =>
  [cells.map(({ numerator }) => numerator), cells[0]!.denominator] as const;

/** The strictest level that the table can bear and that leaves the voters a third of the seats, unless a looser one does as well. */
export function suggestLevel(membership: Membership): Suggestion | null {
  const dimensions = dimensionCount(membership);
  if (dimensions === 0 || !hasCases(membership)) return null;
  const tooFine = isTooFine(finenessOf(...cellShares(membership)));
  const leavesFewOpen = discretionarySeats(membership, 3) * 3 < membership.targets.seats;
  if (dimensions === 2 && !tooFine && !leavesFewOpen) return { level: 3, reason: 'affordable' };
  if (compareFractions(worstGap(membership, 1).size, fraction(1n)) < 0)
    return { level: 1, reason: 'minimums-suffice' };
  if (dimensions === 1) return { level: 2, reason: 'one-dimension' };
  return { level: 2, reason: tooFine ? 'too-fine' : 'few-open' };
}

/** The levels side by side for one association. No vote plays a part. */
export function adviseOnLevel(election: Election): LevelAdvice {
  const { membership } = election;
  const fineness = finenessOf(...cellShares(membership));
  const needsMerge = dimensionCount(membership) === 2 && isTooFine(fineness);
  return {
    levels: distinctLevels(membership).map((level) => factsOf({ ...beforeTheVote(election), level })),
    fineness,
    suggestion: suggestLevel(membership),
    merge: needsMerge ? bestMerge(...cellShares(membership), membership.columns.length) : null,
  };
}
