import { filled } from '@/base/arrays';
import { FailedCheck } from '@/engine/failed-check';
import type { Board, Contest } from './contest';
import { OPEN } from './decisions';
import { Search } from './search';

const NO_BOARD = -1;

/**
 * Under extra rules: for each candidate, the most approvals of a board that reverses their fate on `best`.
 * Totals below `floor` are not sought, and are given as null.
 *
 * The questions share one search. Every board that it meets is a start for all whose fate that board reverses.
 */
export function reversedTotals(
  contest: Contest,
  best: Board,
  floor: number,
): (candidate: number) => number | null {
  const { candidates } = contest;
  const search = new Search(contest);
  const { decisions } = search;
  const isElected = filled(candidates.length, false);
  for (const candidate of best.elected) isElected[candidate] = true;
  const totals = filled(candidates.length, NO_BOARD);
  search.decideTheCertain(floor);
  const isProven = decisions.fate.map((fate) => fate !== OPEN);

  const lastSeenOn = filled<Board | null>(candidates.length, null);
  search.onBoard = (board) => {
    if (board.total > best.total) throw new FailedCheck('another board has more approvals');
    for (const candidate of board.elected) {
      lastSeenOn[candidate] = board;
      if (!isElected[candidate]) totals[candidate] = Math.max(totals[candidate]!, board.total);
    }
    for (const candidate of best.elected) {
      if (lastSeenOn[candidate] !== board) totals[candidate] = Math.max(totals[candidate]!, board.total);
    }
  };

  /**
   * A loser gets in either in the place of the next better candidate who is alike, which needs no search,
   * or together with all the better ones. The same holds, turned about, for leaving a winner off.
   */
  function prove(candidate: number, neighbour: number): void {
    if (neighbour >= 0) {
      const theirs = isElected[neighbour] === isElected[candidate] ? totals[neighbour]! : best.total;
      const gap = Math.abs(candidates[neighbour]!.approvals - candidates[candidate]!.approvals);
      totals[candidate] = Math.max(totals[candidate]!, theirs - gap);
    }
    isProven[candidate] = true;
    if (totals[candidate] === best.total) return;
    const { openCount } = decisions;
    decisions.decideWithAlike(candidate, !isElected[candidate]);
    search.bestBoard(Math.max(floor, totals[candidate]! + 1), best.total);
    decisions.reopen(openCount);
  }

  return (candidate) => {
    const next = isElected[candidate] ? decisions.worseAlike : decisions.betterAlike;
    const waiting: number[] = [];
    for (let other = candidate; other >= 0 && !isProven[other]; other = next[other]!) {
      if (isElected[other] !== isElected[candidate]) break;
      waiting.push(other);
    }
    for (const other of waiting.reverse()) prove(other, next[other]!);
    return totals[candidate]! < floor ? null : totals[candidate]!;
  };
}
