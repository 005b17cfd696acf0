import type { Board, Contest } from '@/engine/solver/contest';
import { bestBoard } from '@/engine/solver/solver';

/** Takes each candidate in turn if some best board holds them and all who were taken before. */
export function settleByLot(contest: Contest, best: Board, order: readonly number[]): Board {
  const fixed = new Map<number, boolean>();
  const drawn = new Set(order);
  let open = best.elected.filter((index) => drawn.has(index)).length;
  let board = best;
  // Once one is refused, so is anyone who could simply change places with them.
  const refused = new Set<string>();
  const kindOf = (index: number) => {
    const { cell, approvals } = contest.candidates[index]!;
    return [cell, approvals, ...contest.quotas.map((quota) => quota.candidates.includes(index))].join();
  };
  for (const index of order) {
    if (open === 0) break;
    if (refused.has(kindOf(index))) continue;
    fixed.set(index, true);
    const withThem = board.elected.includes(index) ? board : bestBoard(contest, fixed, best.total);
    if (withThem) {
      board = withThem;
      open--;
    } else {
      fixed.delete(index);
      refused.add(kindOf(index));
    }
  }
  return board;
}
