import { FailedCheck } from '@/engine/failed-check';
import { bestBoardOf, drawnOf, electedOf, tiedOf } from '@/engine/result/outcome';
import type { Tally } from '@/engine/result/tally';
import { type Recount } from './every-board';

export const SECOND_COUNT_FINDINGS = ['agrees', 'too large'] as const;
export type SecondCount = (typeof SECOND_COUNT_FINDINGS)[number];

export type FirstCount = Pick<Tally, 'outcome' | 'open' | 'outside'>;

function difference({ outcome, open, outside }: FirstCount, second: Recount | null): string | null {
  const board = bestBoardOf(outcome);
  if (!board || !second) return board === second ? null : 'whether any board is allowed';
  if (open !== second.open) return 'how many seats stay open';
  if (outside?.lines !== second.outside.lines || outside.cells !== second.outside.cells)
    return 'how near to its bounds a board can come';
  if (board.total !== second.total) return 'the approvals of the best board';
  const tied = [...tiedOf(outcome), ...drawnOf(outcome)];
  const certain = electedOf(outcome).filter((index) => !tied.includes(index));
  const areSame = (a: number[], b: number[]) =>
    a.length === b.length && a.every((index) => b.includes(index));
  return areSame(tied, second.tied) && areSame(certain, second.elected)
    ? null
    : 'who is elected and who is tied';
}

/** Sets the first count beside what `tryEveryBoard` found. Throws a `FailedCheck` if they differ. */
export function compareCounts(first: FirstCount, second: Recount | null | 'too large'): SecondCount {
  if (second === 'too large') return second;
  const subject = difference(first, second);
  if (subject) throw new FailedCheck(`a second count, which tries every board, disagrees about ${subject}`);
  return 'agrees';
}
