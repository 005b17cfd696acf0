import { indicesWhere } from '@/base/arrays';
import { admissibleBounds, aimsOf } from '@/engine/balance';
import type { Election } from '@/engine/election';
import { anyFlow } from '@/engine/flow/solve';
import { compareOutside, outsideOf } from '@/engine/outside';
import type { DecidingContest } from '@/engine/result/nearest';
import { withoutVotes } from '@/engine/solver/contest';
import { bestBoard, tiedCandidates } from '@/engine/solver/solver';

/** What a slate settles, whatever the vote. */
export interface Settled {
  certain: number[];
  hopeless: number[];
  open: number;
  /** The board lies further outside its bounds than it would with other candidates. */
  givesWay: boolean;
}

function leastOutside({ membership, level }: Election) {
  return outsideOf(aimsOf(membership, level), anyFlow(admissibleBounds(membership, level))!.seats());
}

/** Null where nobody can be elected. It leaves out which bounds give way, and so is quick enough to simulate. */
export function settledBy(election: Election, deciding: DecidingContest): Settled | null {
  const contest = withoutVotes(deciding);
  const board = bestBoard(contest);
  if (!board) return null;
  // With no votes every board is a best board, so the untied are those whose fate no vote can change.
  const undecided = new Set(tiedCandidates(contest, board));
  const settled = indicesWhere(
    election.candidates,
    ({ withdrawn }, index) => !withdrawn && !undecided.has(index),
  );
  return {
    certain: settled.filter((index) => board.elected.includes(index)),
    hopeless: settled.filter((index) => !board.elected.includes(index)),
    open: deciding.open,
    givesWay:
      deciding.isNearest && compareOutside(outsideOf(deciding.aims, board.seats), leastOutside(election)) > 0,
  };
}
