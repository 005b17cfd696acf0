import { bigSum, indices, sum, toColumns, toRows } from '@/base/arrays';
import { admissibleBounds } from './balance';
import { LEVELS, type CountedLevel, type Level, type Place } from './bounds';
import type { Election } from './election';
import { guaranteedSeats, lineRanges } from './flow/extremes';
import { compareFractions, fraction, type Fraction } from '@/base/fraction';
import type { Membership } from './membership';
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
  worst: WorstGap;
  /** Seats that no cell is guaranteed. */
  openSeats: number;
  /** Nominees to add to the slate. Null if no board can meet the extra rules, or the plan is too large to say. */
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

export interface LevelAdvice {
  levels: LevelFacts[];
  suggestion: { level: CountedLevel; reason: 'too-fine' | 'few-open' | 'minimums-suffice' | 'affordable' };
  fineness: Fineness;
  /** Present where most cells are thin. */
  merge: Merge | null;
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

function factsOf(election: Election, level: Level): LevelFacts {
  const { membership } = election;
  const { forBoard, forContest } = recruitingSteps(new RecruitPool({ ...election, level }), RECRUITING_WORK);
  return {
    level,
    worst: worstGap(membership, level),
    openSeats: membership.targets.seats - sum(guaranteedSeats(admissibleBounds(membership, level))),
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

/** The strictest level that the table can bear and that leaves the voters a third of the seats, unless a looser one does as well. */
function suggestLevel(
  levels: readonly LevelFacts[],
  fineness: Fineness,
  seats: number,
): LevelAdvice['suggestion'] {
  const at = (level: Level) => levels.find((facts) => facts.level === level)!;
  const leavesFewOpen = at(3).openSeats * 3 < seats;
  if (!isTooFine(fineness) && !leavesFewOpen) return { level: 3, reason: 'affordable' };
  return compareFractions(at(1).worst.size, fraction(1n)) < 0
    ? { level: 1, reason: 'minimums-suffice' }
    : { level: 2, reason: isTooFine(fineness) ? 'too-fine' : 'few-open' };
}

/** The levels side by side for one association. No vote plays a part. */
export function adviseOnLevel(election: Election): LevelAdvice {
  const { boardTargets, targets, columns } = election.membership;
  const shares = boardTargets.cells.map(({ numerator }) => numerator);
  const seat = boardTargets.cells[0]!.denominator;
  const levels = LEVELS.map((level) => factsOf(election, level));
  const fineness = finenessOf(shares, seat);
  return {
    levels,
    fineness,
    suggestion: suggestLevel(levels, fineness, targets.seats),
    merge: isTooFine(fineness) ? bestMerge(shares, seat, columns.length) : null,
  };
}
