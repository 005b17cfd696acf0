import { take } from '@/base/arrays';
import { admissibleBounds } from '@/engine/balance';
import { bestCases } from '@/engine/cases/ranked';
import type { Election } from '@/engine/election';
import { fingerprint } from '@/engine/fingerprint';
import { guaranteedSeats, possibleSeats } from '@/engine/flow/extremes';
import { outsideOf, type Outside } from '@/engine/outside';
import { diagnose, type Diagnosis } from '@/engine/slate/diagnosis';
import { shortfallOf, type Shortfall } from '@/engine/slate/shortfall';
import type { Board, Margin } from '@/engine/solver/contest';
import { decideAmong, withRealBoard } from './decide';
import { decidingContest, type DecidingContest } from './nearest';
import { bestBoardOf, drawnOf, tiedOf, type Outcome } from './outcome';
import { checkBoard, checkMargin } from './self-check';
import { standings, type Standing } from './standing';
import { margins } from '@/engine/solver/solver';

export const TIED_CASES_SHOWN = 12;

export interface Tally {
  outcome: Outcome;
  standings: Standing[];
  guaranteed: number[];
  /** Each cell's most seats over the admissible cases. Empty once there is a board. */
  possible: number[];
  /** Why no admissible board is elected, where the votes choose among the boards that come nearest. */
  shortfall: Shortfall | null;
  /** The seats that stay open. */
  open: number;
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

/** `onProgress` hears of the board as soon as it is proven and checked, and then of each margin. */
export function tally(election: Election, onProgress?: (sofar: Tally) => void): Tally {
  const contest = decidingContest(election);
  const found = decideAmong(election, contest);
  const board = bestBoardOf(found);
  if (board) checkBoard(election, contest, board);
  const outcome = withRealBoard(election, found);
  const admissible = admissibleBounds(election.membership, election.level);
  const result: Tally = {
    outcome,
    standings: standings(election, contest, outcome),
    guaranteed: guaranteedSeats(admissible),
    possible: board ? [] : possibleSeats(admissible),
    shortfall: contest.isNearest ? shortfallOf(election) : null,
    open: contest.open,
    outside: board && outsideOf(contest.aims, board.seats),
    winners: winnersOf(contest, outcome),
    margins: [],
    diagnosis: outcome.status === 'infeasible' ? diagnose(election) : null,
    fingerprint: fingerprint(election),
  };
  if (!board) return result;
  onProgress?.(result);
  const tied = new Set([...tiedOf(outcome), ...drawnOf(outcome)]);
  for (const margin of margins(contest, board)) {
    checkMargin(margin, tied.has(result.margins.length));
    // Any further margins are those of stand-ins.
    if (result.margins.push(margin) === election.candidates.length) break;
    onProgress?.(result);
  }
  return result;
}

function winnersOf(contest: DecidingContest, outcome: Outcome): Board[] {
  const board = bestBoardOf(outcome);
  if (!board) return [];
  // A board with open seats is in no one case.
  if (outcome.status !== 'tied' || contest.open > 0) return [board];
  return take(bestCases(contest), TIED_CASES_SHOWN, ({ total }) => total === board.total);
}
