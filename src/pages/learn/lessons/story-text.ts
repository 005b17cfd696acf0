import { sum } from '@/base/arrays';
import { ranking } from '@/engine/election';
import {
  approvalsOfBoard,
  GROUPS,
  holdSmallVote,
  type SmallResult,
} from '@/engine/simulation/small-association';
import { listed } from '@/base/text';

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
  return `Every group has a seat, but the board is not balanced.${lot}`;
}

/** The weakest winner against the strongest loser. */
export function cutOffText({ election, elected }: SmallResult): string {
  const order = ranking(election);
  const last = election.candidates[order.findLast((index) => elected.includes(index))!]!;
  const next = election.candidates[order.find((index) => !elected.includes(index))!]!;
  return `Even ${last.name}, the last winner, has ${last.approvals} approvals to ${next.name}’s ${next.approvals}.`;
}

export function costText(result: SmallResult): string {
  const { vote } = result;
  if (vote.level === 'none' || result.ballots.length === 0) return '';
  const plain = holdSmallVote({ ...vote, level: 'none' });
  const most = approvalsOfBoard(plain.election, plain.elected);
  const givenUp = most - approvalsOfBoard(result.election, result.elected);
  return givenUp === 0
    ? ' The bounds cost nothing here.'
    : ` The bounds cost ${givenUp} of ${most} approvals.`;
}
