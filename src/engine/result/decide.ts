import type { Election } from '@/engine/election';
import { fingerprint } from '@/engine/fingerprint';
import type { Contest } from '@/engine/solver/contest';
import { lotOrder, settleByLot } from './lot';
import { decidingContest } from './nearest';
import type { Outcome } from './outcome';
import { bestBoard, tiedCandidates } from '@/engine/solver/solver';

export function decide(election: Election, contest: Contest = decidingContest(election)): Outcome {
  const board = bestBoard(contest);
  if (!board) return { status: 'infeasible' };
  if (!election.hasVotes) return { status: 'awaiting-votes' };
  const tied = tiedCandidates(contest, board);
  if (tied.length === 0) return { status: 'decided', board, lot: [] };
  const { lot } = election;
  const order = lot && lot.fingerprint === fingerprint(election) && lotOrder(lot, election.candidates, tied);
  if (order) return { status: 'decided', board: settleByLot(contest, board, order), lot: order };
  const contested = new Set(tied);
  return { status: 'tied', board, elected: board.elected.filter((index) => !contested.has(index)), tied };
}
