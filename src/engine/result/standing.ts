import type { Bounds, Breach } from '@/engine/bounds';
import { isInPlace } from '@/engine/membership';
import { outsideOf, worsenedBreaches } from '@/engine/outside';
import { boardOf, quotaBreaches, withApprovals, type Board, type Contest } from '@/engine/solver/contest';
import { bestBoard } from '@/engine/solver/solver';
import { bestBoardOf, electedOf, tiedOf, type Outcome } from './outcome';

/** The candidate has more approvals than `rival`, who is elected, but swapping the two would cause `breach`. */
export interface Swap {
  rival: number;
  breach: Breach;
}

/** Where one candidate stands, and the first reason why. */
export type Standing =
  /** `shared`: level with a colleague, so that neither alone holds the cell's guaranteed seat. */
  | { fate: 'elected'; seat: 'guaranteed' | 'discretionary' | 'shared' }
  /** Where a full group is in the way, `withinGroup` is the swap with its own weakest winner, which fails too. */
  | ({ fate: 'blocked'; withinGroup?: Swap } & Swap)
  | { fate: 'outvoted' | 'tied' | 'lost-lot' | 'withdrawn' | 'open' };

/** Past this many weaker members of the board, only swaps within the cell are tried. */
const SWAPS_TRIED = 30;

const leastApproved = ({ candidates }: Contest, people: readonly number[]): number =>
  people.reduce((a, b) => (candidates[b]!.approvals < candidates[a]!.approvals ? b : a));

export function standings(
  contest: Contest,
  aims: Bounds,
  outcome: Outcome,
  guaranteed: readonly number[],
): Standing[] {
  const { candidates } = contest;
  const board = bestBoardOf(outcome);
  if (!board) return candidates.map(({ withdrawn }) => ({ fate: withdrawn ? 'withdrawn' : 'open' }));
  const elected = new Set(electedOf(outcome));
  const tied = new Set(tiedOf(outcome));
  const drawn = new Set(outcome.status === 'decided' ? outcome.lot : []);
  const rival = leastApproved(contest, board.elected);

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
      if (notBehind <= certain) return { fate: 'elected', seat: 'guaranteed' };
      return { fate: 'elected', seat: ahead >= certain ? 'discretionary' : 'shared' };
    }
    if (drawn.has(index)) return { fate: 'lost-lot' };
    if (approvals <= candidates[rival]!.approvals) return { fate: 'outvoted' };
    return { fate: 'blocked', ...obstacle(contest, aims, board, index, rival) };
  });
}

/** A swap that raises the total must break something: an extra rule, or a bound by more than the board does. */
function breachOfSwap(
  contest: Contest,
  aims: Bounds,
  board: Board,
  candidate: number,
  rival: number,
): Breach {
  const swapped = boardOf(
    contest,
    board.elected.map((seated) => (seated === rival ? candidate : seated)),
  );
  if (contest.quotas.length > 0) {
    const now = outsideOf(aims, board.seats);
    const { lines, cells } = outsideOf(aims, swapped.seats);
    const isFurtherOut = lines > now.lines || (lines === now.lines && cells > now.cells);
    if (!isFurtherOut) return quotaBreaches(contest, swapped)[0]!;
  }
  const broken = worsenedBreaches(aims, board.seats, swapped.seats);
  return broken.find(({ side }) => side === 'max') ?? broken[0]!;
}

function obstacle(
  contest: Contest,
  aims: Bounds,
  board: Board,
  candidate: number,
  weakest: number,
): Swap & { withinGroup?: Swap } {
  const { candidates, quotas } = contest;
  const { cell, approvals } = candidates[candidate]!;
  const swapWith = (rival: number) => ({
    rival,
    breach: breachOfSwap(contest, aims, board, candidate, rival),
  });
  const weaker = board.elected.filter((other) => candidates[other]!.approvals < approvals);
  // Where only an extra rule stops some swap, that rule is the cause.
  for (const rival of quotas.length > 0 ? weaker : []) {
    if (weaker.length > SWAPS_TRIED && rival !== weakest && candidates[rival]!.cell !== cell) continue;
    const swap = swapWith(rival);
    if (swap.breach.kind === 'quota') return swap;
  }
  const swap = swapWith(weakest);
  const holders = weaker.filter((other) => isInPlace(aims, candidates[other]!.cell, swap.breach));
  if (swap.breach.side === 'min' || holders.length === 0) return swap;
  return { ...swap, withinGroup: swapWith(leastApproved(contest, holders)) };
}

/** How the board changes if one candidate's fate is reversed. */
export interface Reversal {
  leave: number[];
  enter: number[];
  loss: number;
}

/** Among the best boards that reverse the candidate's fate, one that changes the fewest people. */
export function reversal(contest: Contest, board: Board, candidate: number): Reversal | null {
  const before = new Set(board.elected);
  const fixed = new Map([[candidate, !before.has(candidate)]]);
  const weighted = withApprovals(
    contest,
    (index) => contest.candidates[index]!.approvals * (before.size + 1) + (before.has(index) ? 1 : 0),
  );
  const other = bestBoard(weighted, fixed);
  if (!other) return null;
  const after = new Set(other.elected);
  return {
    leave: board.elected.filter((index) => !after.has(index)),
    enter: other.elected.filter((index) => !before.has(index)),
    loss: board.total - boardOf(contest, other.elected).total,
  };
}
