import { filled, indicesWhere } from '../../src/base/arrays';
import type { Election } from '../../src/engine/election';
import type { Outside } from '../../src/engine/outside';
import { answerFrom, NO_BOARD, type Answer, type BestTotals } from './answer';
import { aimsOf, compareDistances, demandsOf, distanceOf, type Aim } from './method';

const FURTHEST: Outside = { lines: Infinity, cells: 0 };

/** Calls `visit` with every board that keeps the rules, and with its table of seats. */
function forEachBoard(election: Election, visit: (board: number[], seats: number[]) => void): void {
  const { candidates, membership } = election;
  const demands = demandsOf(election);
  const demandsOn = candidates.map((_, index) =>
    indicesWhere(demands, (one) => one.candidates.includes(index)),
  );
  const held = filled(demands.length, 0);
  const seats = filled(membership.members.length, 0);
  const board: number[] = [];
  function count(index: number, change: number): void {
    seats[candidates[index]!.cell]! += change;
    for (const demand of demandsOn[index]!) held[demand]! += change;
  }
  function extend(from: number): void {
    if (board.length === membership.targets.seats) {
      if (demands.every(({ min, max }, demand) => min <= held[demand]! && held[demand]! <= max))
        visit(board, seats);
      return;
    }
    for (let index = from; index < candidates.length; index++) {
      if (candidates[index]!.withdrawn) continue;
      board.push(index);
      count(index, 1);
      extend(index + 1);
      count(index, -1);
      board.pop();
    }
  }
  extend(0);
}

/** Whether some table, whoever stands, lies less far outside than this. */
function isAnyCaseNearer({ membership }: Election, aims: readonly Aim[], distance: Outside): boolean {
  const seats = filled(membership.members.length, 0);
  function place(left: number, from: number): boolean {
    if (left === 0) return compareDistances(distanceOf(aims, seats), distance) < 0;
    for (let cell = from; cell < seats.length; cell++) {
      seats[cell]!++;
      if (place(left - 1, cell)) return true;
      seats[cell]!--;
    }
    return false;
  }
  return distance.lines + distance.cells > 0 && place(membership.targets.seats, 0);
}

export function byListing(election: Election): Answer {
  const { candidates } = election;
  const aims = aimsOf(election);
  let least = FURTHEST;
  let totals: BestTotals[] = [];
  forEachBoard(election, (board, seats) => {
    const distance = distanceOf(aims, seats);
    const order = compareDistances(distance, least);
    if (order > 0) return;
    if (order < 0) totals = candidates.map(() => ({ with: -Infinity, without: -Infinity }));
    least = distance;
    const total = board.reduce((before, index) => before + candidates[index]!.approvals, 0);
    totals.forEach((best, index) => {
      if (board.includes(index)) best.with = Math.max(best.with, total);
      else best.without = Math.max(best.without, total);
    });
  });
  if (least === FURTHEST) return NO_BOARD;
  if (election.ifShort === 'stop' && isAnyCaseNearer(election, aims, least)) return NO_BOARD;
  return answerFrom(totals, least);
}
