import { take } from '../arrays';
import { bestCases } from '../cases/ranked';
import { contestOf, type Election } from '../election';
import { fingerprint } from '../fingerprint';
import { guaranteedSeats } from '../flow/extremes';
import { diagnose, type Diagnosis } from '../slate/diagnosis';
import type { Board, Margin, Solver } from '../solver/contest';
import { bestBoardOf, decide, type Outcome } from './outcome';
import { standings, type Standing } from './standing';

export const TIED_CASES_SHOWN = 12;

export interface Tally {
  outcome: Outcome;
  standings: Standing[];
  guaranteed: number[];
  /** The winning board, or a best board in each of the first tied cases. */
  winners: Board[];
  /** In the candidates' order; shorter than the slate while they are still being worked out. */
  margins: Margin[];
  /** Why there is no board, where there is none. */
  diagnosis: Diagnosis | null;
  fingerprint: string;
}

/** `onProgress` hears of the board as soon as it is proven, and then of each margin. */
export function tally(solver: Solver, election: Election, onProgress?: (sofar: Tally) => void): Tally {
  const contest = contestOf(election);
  const outcome = decide(solver, election);
  const board = bestBoardOf(outcome);
  const guaranteed = guaranteedSeats(contest.bounds);
  const winners =
    outcome.status === 'tied'
      ? take(bestCases(solver, contest), TIED_CASES_SHOWN, ({ total }) => total === outcome.board.total)
      : board
        ? [board]
        : [];
  const result: Tally = {
    outcome,
    standings: standings(contest, outcome, guaranteed),
    guaranteed,
    winners,
    margins: [],
    diagnosis: outcome.status === 'infeasible' ? diagnose(solver, election) : null,
    fingerprint: fingerprint(election),
  };
  if (!board) return result;
  onProgress?.(result);
  for (const margin of solver.margins(contest, board)) {
    result.margins.push(margin);
    onProgress?.(result);
  }
  return result;
}
