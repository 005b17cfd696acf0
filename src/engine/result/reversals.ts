import type { Election } from '@/engine/election';
import { decidingContest } from './nearest';
import { bestBoardOf } from './outcome';
import { overtaken } from './overtaken';
import { reversal, type Reversal } from './standing';
import type { Tally } from './tally';

/** Each costs a solve of its own, so a long list is explained in full only at its head. */
const MOST_REVERSED = 30;

/** For the best supported of those who were overtaken, who would have to leave the board. */
export function reversalsOfOvertaken(
  election: Election,
  tally: Pick<Tally, 'standings' | 'outcome'>,
): Map<number, Reversal | null> {
  const board = bestBoardOf(tally.outcome);
  if (!board) return new Map();
  const contest = decidingContest(election);
  const explained = overtaken(election, tally).slice(0, MOST_REVERSED);
  return new Map(explained.map((index) => [index, reversal(contest, board, index)]));
}
