import { take } from '@/base/arrays';
import { admissibleBounds, aimsOf } from '@/engine/balance';
import { bestCases } from '@/engine/cases/ranked';
import type { Election } from '@/engine/election';
import { fingerprint } from '@/engine/fingerprint';
import { guaranteedSeats, possibleSeats } from '@/engine/flow/extremes';
import { outsideOf, type Outside } from '@/engine/outside';
import { diagnose, type Diagnosis } from '@/engine/slate/diagnosis';
import type { Board, Margin } from '@/engine/solver/contest';
import { decidingContest } from './nearest';
import { decide } from './decide';
import { bestBoardOf, type Outcome } from './outcome';
import { standings, type Standing } from './standing';
import { margins } from '@/engine/solver/solver';

export const TIED_CASES_SHOWN = 12;

export interface Tally {
  outcome: Outcome;
  standings: Standing[];
  guaranteed: number[];
  /** Each cell's most seats over the admissible cases. Empty once there is a board. */
  possible: number[];
  /** The slate can fill no admissible case, so the votes choose among the boards that come nearest. */
  isNearest: boolean;
  /** How far a best board lies outside its bounds; null where there is none. */
  outside: Outside | null;
  /** The winning board, or a best board in each of the first tied cases. */
  winners: Board[];
  /** In the candidates' order; shorter than the slate while they are still being worked out. */
  margins: Margin[];
  /** Why there is no board, where there is none. */
  diagnosis: Diagnosis | null;
  fingerprint: string;
}

/** `onProgress` hears of the board as soon as it is proven, and then of each margin. */
export function tally(election: Election, onProgress?: (sofar: Tally) => void): Tally {
  const contest = decidingContest(election);
  const aims = aimsOf(election.membership, election.level);
  const outcome = decide(election, contest);
  const board = bestBoardOf(outcome);
  const admissible = admissibleBounds(election.membership, election.level);
  const guaranteed = guaranteedSeats(admissible);
  const decidedBoards = board ? [board] : [];
  const winners =
    outcome.status === 'tied'
      ? take(bestCases(contest), TIED_CASES_SHOWN, ({ total }) => total === outcome.board.total)
      : decidedBoards;
  const result: Tally = {
    outcome,
    standings: standings(contest, aims, outcome, guaranteed),
    guaranteed,
    possible: board ? [] : possibleSeats(admissible),
    isNearest: contest.isNearest,
    outside: board && outsideOf(aims, board.seats),
    winners,
    margins: [],
    diagnosis: outcome.status === 'infeasible' ? diagnose(election) : null,
    fingerprint: fingerprint(election),
  };
  if (!board) return result;
  onProgress?.(result);
  for (const margin of margins(contest, board)) {
    result.margins.push(margin);
    onProgress?.(result);
  }
  return result;
}
