import { times } from '@/base/arrays';
import { exactly, narrowCells, type Bounds, type Case } from '@/engine/bounds';
import { bestCaseUnlike } from '@/engine/flow/runner-up';
import { solveFlow, totalGain } from '@/engine/flow/solve';
import { approximate } from '@/base/fraction';
import type { Board, Contest } from '@/engine/solver/contest';
import type { Targets } from '@/engine/targets';
import { bestBoard, runnerUp } from '@/engine/solver/solver';

export interface Scored {
  seats: Case;
  total: number;
}

/**
 * Cases by falling score, without listing the rest (Hamacher and Queyranne, "K best solutions to combinatorial
 * optimization problems", 1985). Each region of the search knows its best case, which has been given out, and its
 * runner-up. The best of the runners-up comes next, and its region is then split at a cell where the two differ.
 *
 * If the best case has 1 seat in AX and the runner-up 2, the regions become "AX at most 1" and "AX at least 2".
 */
function* byScore<T extends Scored>(
  bounds: Bounds,
  first: T | null,
  nextBest: (region: Bounds, best: T) => T | null,
): Generator<T> {
  if (!first) return;
  yield first;
  const regions: { region: Bounds; best: T; next: T }[] = [];
  const addRegion = (region: Bounds, best: T) => {
    const next = nextBest(region, best);
    if (next)
      regions.splice(regions.findLastIndex((other) => other.next.total < next.total) + 1, 0, {
        region,
        best,
        next,
      });
  };
  addRegion(bounds, first);
  for (let top = regions.pop(); top; top = regions.pop()) {
    const { region, best, next } = top;
    yield next;
    const split = next.seats.findIndex((held, cell) => held > best.seats[cell]!);
    const seats = best.seats[split]!;
    addRegion(
      narrowCells(region, (cell) => (cell === split ? { max: seats } : undefined)),
      best,
    );
    addRegion(
      narrowCells(region, (cell) => (cell === split ? { min: seats + 1 } : undefined)),
      next,
    );
  }
}

/** The best board of each fillable case, most approvals first. */
export const bestCases = (contest: Contest): Generator<Board> =>
  byScore(contest.bounds, bestBoard(contest), (bounds, best) => runnerUp({ ...contest, bounds }, best));

/** The best board within one case, or null if the slate cannot fill it. */
export const bestInCase = (contest: Contest, seats: Case): Board | null =>
  bestBoard({ ...contest, bounds: narrowCells(contest.bounds, (cell) => exactly(seats[cell]!)) });

/** Distances are ranked in these parts of a seat. That orders a list; it decides nothing. */
const DISTANCE_PARTS = 1e10;

/** Lists the cases of any region within `bounds` by rising distance from the targets. */
export function closestWithin(bounds: Bounds, targets: Targets): (region: Bounds) => Generator<Scored> {
  const gains = targets.cells.map((exact, cell) => {
    const target = Math.round(approximate(exact) * DISTANCE_PARTS);
    const distance = (seats: number) => Math.abs(seats * DISTANCE_PARTS - target);
    return times(bounds.cells[cell]!.max, (seat) => distance(seat) - distance(seat + 1));
  });
  const scored = (seats: Case | null | undefined) =>
    seats ? { seats, total: totalGain(gains, seats) } : null;
  return (region) =>
    byScore(region, scored(solveFlow(region, gains)?.seats()), (part, best) => {
      const flow = solveFlow(part, gains);
      return scored(flow && bestCaseUnlike(flow, best.seats));
    });
}

/** Cases by rising distance from the targets. */
export const closestCases = (bounds: Bounds, targets: Targets): Generator<Scored> =>
  closestWithin(bounds, targets)(bounds);
