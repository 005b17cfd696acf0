import { compare } from '@/base/arrays';
import { digest } from '@/engine/digest';
import type { Candidate, Draw } from '@/engine/election';
import type { Board, Contest } from '@/engine/solver/contest';
import { bestBoard } from '@/engine/solver/solver';

export const lotTicket = (seed: string, name: string): string =>
  digest([`${seed}\n${name.normalize('NFC')}`]);

/** The tied candidates in the order drawn; null if a typed order leaves one of them out. */
export function lotOrder(
  draw: Draw,
  candidates: readonly Candidate[],
  tied: readonly number[],
): number[] | null {
  if (draw.kind === 'seed') {
    const tickets = new Map(tied.map((index) => [index, lotTicket(draw.seed, candidates[index]!.name)]));
    return tied.toSorted((a, b) => compare(tickets.get(a)!, tickets.get(b)!));
  }
  const position = (index: number) => draw.order.indexOf(candidates[index]!.id);
  return tied.some((index) => position(index) < 0)
    ? null
    : tied.toSorted((a, b) => position(a) - position(b));
}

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
