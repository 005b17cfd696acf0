import type { Candidate, Draw } from '@/engine/election';
import { lotOrder } from './lot-order';

export interface TermAwards {
  /** By candidate: the year in which the term ends. Those whose term waits on a lot are missing. */
  ends: Map<number, number>;
  /** Winners who are level in approvals, where that leaves their terms open or a lot has settled them. */
  tied: number[];
}

/** The longer terms go to the more approved. `ends` has a year for each seat, and open seats get the shortest. */
export function awardTerms(
  candidates: readonly Candidate[],
  elected: readonly number[],
  ends: readonly number[],
  draw: Draw | null,
): TermAwards {
  const longestFirst = ends.toSorted((a, b) => b - a).slice(0, elected.length);
  const approvalsOf = (index: number) => candidates[index]!.approvals;
  const ranked = elected.toSorted((a, b) => approvalsOf(b) - approvalsOf(a));
  const termsAtStake = (index: number) =>
    new Set(longestFirst.filter((_, rank) => approvalsOf(ranked[rank]!) === approvalsOf(index)));
  const tied = ranked.filter((index) => termsAtStake(index).size > 1);
  const drawn = draw && lotOrder(draw, candidates, tied);
  const order = drawn
    ? ranked.toSorted((a, b) => approvalsOf(b) - approvalsOf(a) || drawn.indexOf(a) - drawn.indexOf(b))
    : ranked;
  const awards = order.map((index, rank): [number, number] => [index, longestFirst[rank]!]);
  return { ends: new Map(awards.filter(([index]) => drawn || !tied.includes(index))), tied };
}
