import type { Breach } from '../bounds';
import {
  boardBreaches,
  boardOf,
  withApprovals,
  type Board,
  type Contest,
  type Solver,
} from '../solver/contest';
import { bestBoardOf, electedOf, tiedOf, type Outcome } from './outcome';

/** Where one candidate stands, and the first reason why. */
export type Standing =
  /** `shared`: level with a colleague, so that neither alone holds the cell's guaranteed seat. */
  | { fate: 'elected'; seat: 'guaranteed' | 'discretionary' | 'shared' }
  /** Has more approvals than `rival`, who is seated; swapping the two would cause `breach`. */
  | { fate: 'blocked'; rival: number; breach: Breach }
  | { fate: 'outvoted' | 'tied' | 'lost-lot' | 'withdrawn' | 'open' };

/** Past this many weaker members of the board, only swaps within the cell are tried. */
const SWAPS_TRIED = 30;

export function standings(contest: Contest, outcome: Outcome, guaranteed: readonly number[]): Standing[] {
  const { candidates } = contest;
  const board = bestBoardOf(outcome);
  if (!board) return candidates.map(({ withdrawn }) => ({ fate: withdrawn ? 'withdrawn' : 'open' }));
  const elected = new Set(electedOf(outcome));
  const tied = new Set(tiedOf(outcome));
  const drawn = new Set(outcome.status === 'decided' ? outcome.lot : []);
  const rival = board.elected.reduce((a, b) => (candidates[b]!.approvals < candidates[a]!.approvals ? b : a));

  return candidates.map(({ cell, approvals, withdrawn }, index): Standing => {
    if (withdrawn) return { fate: 'withdrawn' };
    if (tied.has(index)) return { fate: 'tied' };
    if (elected.has(index)) {
      const colleagues = board.elected
        .map((other) => candidates[other]!)
        .filter((other) => other.cell === cell);
      const ahead = colleagues.filter((other) => other.approvals > approvals).length;
      const notBehind = colleagues.filter((other) => other.approvals >= approvals).length;
      const certain = guaranteed[cell]!;
      return {
        fate: 'elected',
        seat: notBehind <= certain ? 'guaranteed' : ahead >= certain ? 'discretionary' : 'shared',
      };
    }
    if (drawn.has(index)) return { fate: 'lost-lot' };
    if (approvals <= candidates[rival]!.approvals) return { fate: 'outvoted' };
    const swapWith = (other: number) => {
      const broken = boardBreaches(
        contest,
        boardOf(
          contest,
          board.elected.map((seated) => (seated === other ? index : seated)),
        ),
      );
      return { rival: other, broken };
    };
    // A swap that raises the total must break something. Where only an extra rule stops one, that is the cause.
    const weaker =
      contest.quotas.length === 0
        ? []
        : board.elected.filter((other) => candidates[other]!.approvals < approvals);
    const tried =
      weaker.length > SWAPS_TRIED ? weaker.filter((other) => candidates[other]!.cell === cell) : weaker;
    const swap = tried.map(swapWith).find(({ broken }) => broken[0]!.kind === 'quota') ?? swapWith(rival);
    return {
      fate: 'blocked',
      rival: swap.rival,
      breach: swap.broken.find(({ side }) => side === 'max') ?? swap.broken[0]!,
    };
  });
}

/** How the board changes if one candidate's fate is reversed. */
export interface Reversal {
  leave: number[];
  enter: number[];
  loss: number;
}

/** Among the best boards that reverse the candidate's fate, one that changes the fewest people. */
export function reversal(solver: Solver, contest: Contest, board: Board, candidate: number): Reversal | null {
  const before = new Set(board.elected);
  const fixed = new Map([[candidate, !before.has(candidate)]]);
  const weighted = withApprovals(
    contest,
    (index) => contest.candidates[index]!.approvals * (before.size + 1) + (before.has(index) ? 1 : 0),
  );
  const other = solver.bestBoard(weighted, fixed);
  if (!other) return null;
  const after = new Set(other.elected);
  return {
    leave: board.elected.filter((index) => !after.has(index)),
    enter: other.elected.filter((index) => !before.has(index)),
    loss: board.total - boardOf(contest, other.elected).total,
  };
}
