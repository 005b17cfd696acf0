import type { Election } from '@/engine/election';
import { fingerprint } from '@/engine/fingerprint';
import type { Contest } from '@/engine/solver/contest';
import { settleByLot } from './lot';
import { lotOrder } from './lot-order';
import { decidingContest } from './nearest';
import { withoutStandIns } from './open-seats';
import type { Outcome } from './outcome';
import { bestBoard, tiedCandidates } from '@/engine/solver/solver';
import { checkBoard } from './self-check';

/** The outcome among a contest's boards. Where seats stay open, its board still holds the stand-ins. */
export function decideAmong(election: Election, contest: Contest): Outcome {
  const board = bestBoard(contest);
  if (!board) return { status: 'infeasible' };
  if (!election.hasVotes) return { status: 'awaiting-votes' };
  const isReal = (index: number) => index < election.candidates.length;
  const tied = tiedCandidates(contest, board).filter(isReal);
  if (tied.length === 0) return { status: 'decided', board, lot: [] };
  const { lot } = election;
  const order = lot && lot.fingerprint === fingerprint(election) && lotOrder(lot, election.candidates, tied);
  if (order) return { status: 'decided', board: settleByLot(contest, board, order), lot: order };
  const contested = new Set(tied);
  const elected = board.elected.filter((index) => isReal(index) && !contested.has(index));
  return { status: 'tied', board, elected, tied };
}

export const withRealBoard = (election: Election, outcome: Outcome): Outcome =>
  'board' in outcome ? { ...outcome, board: withoutStandIns(election, outcome.board) } : outcome;

/** The outcome alone, without margins or reasons. Like every result, it has checked itself. */
export function decide(election: Election, contest = decidingContest(election)): Outcome {
  const outcome = decideAmong(election, contest);
  if ('board' in outcome) checkBoard(election, contest, outcome.board);
  return withRealBoard(election, outcome);
}
