import type { Election } from '@/engine/election';
import { boardOf, withApprovals, type Board } from '@/engine/solver/contest';
import { bestBoard } from '@/engine/solver/solver';
import { decidingContest } from './nearest';
import { withoutStandIns } from './open-seats';
import { overtaken } from './overtaken';
import type { Tally } from './tally';

/** How a best board that reverses one candidate's fate differs from the winning board. */
export interface Reversal {
  leave: number[];
  enter: number[];
  loss: number;
  /** No other board that reverses their fate has as many approvals. */
  isOnly: boolean;
}

/** Among the best boards that reverse the candidate's fate, one that changes the fewest people. */
export function reversal(
  election: Election,
  board: Board,
  candidate: number,
  contest = decidingContest(election),
): Reversal | null {
  const before = new Set(board.elected);
  const fixed = new Map([[candidate, !before.has(candidate)]]);
  /** One approval outweighs all the favours together, so they only choose among the best. */
  const bestFavouring = (isFavoured: (index: number) => boolean) => {
    const weightOf = (index: number) =>
      index < election.candidates.length
        ? contest.candidates[index]!.approvals * (before.size + 1) + Number(isFavoured(index))
        : 0;
    const found = bestBoard(withApprovals(contest, weightOf), fixed);
    return found && withoutStandIns(election, boardOf(contest, found.elected));
  };
  const other = bestFavouring((index) => before.has(index));
  if (!other) return null;
  const after = new Set(other.elected);
  return {
    leave: board.elected.filter((index) => !after.has(index)),
    enter: other.elected.filter((index) => !before.has(index)),
    loss: board.total - other.total,
    isOnly: bestFavouring((index) => !after.has(index))!.elected.every((index) => after.has(index)),
  };
}

/** Each costs solves of its own, so a long list is explained in full only at its head. */
const MOST_REVERSED = 30;

/** For the best supported of those who were overtaken, whom they would replace. */
export function reversalsOfOvertaken(
  election: Election,
  tally: Pick<Tally, 'standings' | 'outcome'>,
): Map<number, Reversal | null> {
  const { outcome } = tally;
  const explained = overtaken(election, tally).slice(0, MOST_REVERSED);
  if (outcome.status !== 'decided' || explained.length === 0) return new Map();
  const contest = decidingContest(election);
  return new Map(explained.map((index) => [index, reversal(election, outcome.board, index, contest)]));
}
