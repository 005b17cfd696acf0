import { breaches, type Breach } from '@/engine/bounds';
import { canBeElected, quotasOf, type Election } from '@/engine/election';
import { atPlace, totalsOf } from '@/engine/membership';
import { compareOutside, outsideOf, worsenedBreaches } from '@/engine/outside';
import { boardOf, quotaBreaches, type Board } from '@/engine/solver/contest';
import type { DecidingContest } from './nearest';
import { bestBoardOf, drawnOf, electedOf, tiedOf, type Outcome } from './outcome';

/** Putting the candidate in the place of `rival`, who is elected with fewer approvals, would cause `breach`. */
export interface Swap {
  rival: number;
  /** A rule that the swapped board breaks, or a bound that it misses by more than the winning board does. */
  breach: Breach;
  /** The breach is of a rule on a row or a column, and not of the level's bound. */
  isLineRule: boolean;
  /** The breach is of a group's maximum, and no allowed board gives that group more seats than it has now. */
  isFull: boolean;
}

/** Where one candidate stands. Each variant is a claim, which `standing.test.ts` holds to brute force. */
export type Standing =
  /** On no best board, though someone with fewer approvals is on one. `swap` needs one winning board. */
  | { fate: 'blocked'; swap: Swap | null }
  /** On no best board, and everyone who is on one has at least as many approvals. */
  | { fate: 'outvoted' }
  /** `unsupported`: below the least support. `open`: there is no board, or no vote yet. */
  | { fate: 'elected' | 'tied' | 'lost-lot' | 'withdrawn' | 'unsupported' | 'open' };

export function standings(election: Election, contest: DecidingContest, outcome: Outcome): Standing[] {
  const { candidates } = election;
  const elected = new Set(electedOf(outcome));
  const tied = new Set(tiedOf(outcome));
  const drawn = new Set(drawnOf(outcome));
  const fewest = Math.min(...[...elected, ...tied].map((index) => candidates[index]!.approvals));
  const swapOf = outcome.status === 'decided' ? swapFinder(election, contest, outcome.board) : () => null;
  return candidates.map((candidate, index): Standing => {
    if (candidate.withdrawn) return { fate: 'withdrawn' };
    if (!canBeElected(election, candidate)) return { fate: 'unsupported' };
    if (!bestBoardOf(outcome)) return { fate: 'open' };
    if (tied.has(index)) return { fate: 'tied' };
    if (elected.has(index)) return { fate: 'elected' };
    if (drawn.has(index)) return { fate: 'lost-lot' };
    return candidate.approvals <= fewest ? { fate: 'outvoted' } : { fate: 'blocked', swap: swapOf(index) };
  });
}

/** Answers the question that a loser asks first: why not me, in the place of the least approved winner? */
function swapFinder(election: Election, contest: DecidingContest, board: Board) {
  const { candidates, membership } = election;
  const rival = board.elected.reduce((a, b) => (candidates[b]!.approvals < candidates[a]!.approvals ? b : a));
  const table = { bounds: membership.limits, candidates, quotas: quotasOf(election) };
  const held = totalsOf(board.seats, membership.columns.length);
  const brokenAlready = new Set(quotaBreaches(table, board).map(({ index, value }) => `${index} ${value}`));
  const isFull = (breach: Breach) =>
    contest.open === 0 &&
    breach.side === 'max' &&
    atPlace(contest.bounds, breach).max <= atPlace(held, breach);
  // Open seats may yet meet a least or a bound, so on a short board only a rule's most is broken for certain.
  const isCertain = ({ side }: Breach) => contest.open === 0 || side === 'max';

  return (candidate: number): Swap | null => {
    const swapped = boardOf(table, board.elected.with(board.elected.indexOf(rival), candidate));
    const isFurtherOut =
      contest.open === 0 &&
      compareOutside(outsideOf(contest.aims, swapped.seats), outsideOf(contest.aims, board.seats)) > 0;
    const ofTable = (breach: Breach, isLineRule: boolean) => ({
      rival,
      breach,
      isLineRule,
      isFull: isFull(breach),
    });
    const swaps = [
      ...breaches(membership.limits, swapped.seats)
        .filter(isCertain)
        .map((breach) => ofTable(breach, true)),
      ...(isFurtherOut ? worsenedBreaches(contest.aims, board.seats, swapped.seats) : []).map((breach) =>
        ofTable(breach, false),
      ),
      ...quotaBreaches(table, swapped)
        .filter((breach) => isCertain(breach) && !brokenAlready.has(`${breach.index} ${breach.value}`))
        .map((breach) => ({ rival, breach, isLineRule: false, isFull: false })),
    ];
    // A whole row or column that is full says more than one of its cells.
    return swaps.findLast((swap) => swap.isFull) ?? swaps[0] ?? null;
  };
}
