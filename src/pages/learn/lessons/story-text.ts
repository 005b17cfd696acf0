import { sum } from '@/base/arrays';
import {
  approvalsOfBoard,
  GROUPS,
  holdSmallVote,
  isBalancedBoard,
  type SmallResult,
  type SmallVote,
} from '@/engine/simulation/small-association';
import { candidateNames } from '@/text/places';
import { counted, listed } from '@/base/text';

const LOYALTIES = ['none', 'weak', 'moderate', 'strong', 'very strong'];

/** Loyalty, from 0 to 100, is a weight among others. Its number would be misread as a percentage of the voters. */
export const loyaltyText = (loyalty: number): string => LOYALTIES[Math.ceil(loyalty / 25)]!;

export const lotText = ({ wasTied }: SmallResult): string =>
  wasTied ? ' A lot decided a tie in the vote above.' : '';

export function boardText(result: SmallResult): string {
  const { seats, isBalanced, ballots } = result;
  if (ballots.length === 0) return 'Nobody votes, so a lot decides.';
  const lot = lotText(result);
  if (isBalanced) return `Every group is within one seat of its share.${lot}`;
  const sweeping = GROUPS.find((_, group) => seats[group] === sum(seats));
  if (sweeping)
    return `The ${sweeping.name.toLowerCase()} are ${sweeping.members} of the 100 members, and they take every seat.${lot}`;
  const leftOut = GROUPS.filter((_, group) => seats[group] === 0).map(({ name }) => name.toLowerCase());
  if (leftOut.length > 0) return `The ${listed(leftOut)} have no seat.${lot}`;
  return `Every group has a seat, but the board is not in balance.${lot}`;
}

export function mendingText(result: SmallResult, board: readonly number[], best: readonly number[]): string {
  const { election } = result;
  const { seats } = election.membership.targets;
  if (board.length !== seats)
    return board.length < seats
      ? `Elect ${counted(seats - board.length, 'more candidate')}.`
      : `Remove ${counted(board.length - seats, 'candidate')}: there are only ${seats} seats.`;
  if (!isBalancedBoard(election, board))
    return 'Not balanced: some group is a whole seat or more from its share.';
  const approvals = approvalsOfBoard(election, board);
  const short = approvalsOfBoard(election, best) - approvals;
  if (short > 0)
    return `Balanced, with ${approvals} approvals. But another balanced board has ${short} more, and its candidates will ask why you chose yours.`;
  const removed = result.elected.filter((index) => !board.includes(index));
  const praise = `Balanced, and no balanced board has more than its ${approvals} approvals.`;
  if (removed.length === 0) return praise;
  return `${praise} Now tell ${candidateNames(election, removed)} that you changed the result after the vote.`;
}

export function costText(vote: SmallVote, result: SmallResult): string {
  if (vote.level === 'none' || result.ballots.length === 0) return '';
  const plain = holdSmallVote({ ...vote, level: 'none' });
  const most = approvalsOfBoard(plain.election, plain.elected);
  const givenUp = most - approvalsOfBoard(result.election, result.elected);
  return givenUp === 0 ? 'The bounds cost nothing here.' : `That costs ${givenUp} of ${most} approvals.`;
}
