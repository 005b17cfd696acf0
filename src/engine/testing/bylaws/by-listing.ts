import { filled } from '@/base/arrays';
import type { Election } from '@/engine/election';
import type { Outside } from '@/engine/outside';
import { answerFrom, NO_BOARD, type Answer, type BestTotals } from './answer';
import { judge, placer } from './judge';
import { attemptsOf, compareDistances, standingOf } from './method';

function forEachSubset(items: readonly number[], size: number, visit: (subset: number[]) => void): void {
  const subset: number[] = [];
  function extend(from: number): void {
    if (subset.length === size) return visit(subset);
    for (let position = from; position < items.length; position++) {
      subset.push(items[position]!);
      extend(position + 1);
      subset.pop();
    }
  }
  extend(0);
}

/** Among the least outside of the boards with so many open seats. Null if there is none. */
function bestAmong(election: Election, open: number, isCutBack: boolean): Answer | null {
  const { candidates, membership } = election;
  const distanceOf = judge(election, isCutBack);
  let least: Outside | null = null;
  let totals: BestTotals[] = [];
  forEachSubset(standingOf(election), membership.targets.seats - open, (board) => {
    const distance = distanceOf(board);
    if (!distance) return;
    const order = least ? compareDistances(distance, least) : -1;
    if (order > 0) return;
    if (order < 0) totals = candidates.map(() => ({ with: -Infinity, without: -Infinity }));
    least = distance;
    const total = board.reduce((before, index) => before + candidates[index]!.approvals, 0);
    totals.forEach((best, index) => {
      if (board.includes(index)) best.with = Math.max(best.with, total);
      else best.without = Math.max(best.without, total);
    });
  });
  return least && answerFrom(totals, least, open);
}

export function byListing(election: Election): Answer {
  const { members, targets } = election.membership;
  for (const { open, isCutBack } of attemptsOf(election)) {
    const answer = bestAmong(election, open, isCutBack);
    if (!answer) continue;
    if (election.ifShort !== 'stop') return answer;
    const admissible = placer(election)(filled(members.length, 0), targets.seats)!;
    return compareDistances(answer.outside!, admissible) === 0 ? answer : NO_BOARD;
  }
  return NO_BOARD;
}
