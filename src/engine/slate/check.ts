import { indices } from '@/base/arrays';
import type { Election } from '@/engine/election';
import { decidingContest } from '@/engine/result/nearest';
import { withoutVotes } from '@/engine/solver/contest';
import { bestBoard, tiedCandidates } from '@/engine/solver/solver';
import { givingWay, type GivingWay } from './giving-way';

/** What the slate settles before anyone votes. */
export interface SlateCheck {
  /** On every possible board, so that if one of them withdrew, a bound would have to give way. */
  certain: number[];
  /** Standing, but on no possible board. */
  hopeless: number[];
  /** Null unless the slate can fill no admissible case and the nearest board will be elected. */
  givingWay: GivingWay | null;
}

export function checkSlate(election: Election): SlateCheck {
  const deciding = decidingContest(election);
  const contest = withoutVotes(deciding);
  const board = bestBoard(contest);
  if (!board) return { certain: [], hopeless: [], givingWay: null };
  // With no votes every board is a best board, so the untied are those whose fate no vote can change.
  const open = new Set(tiedCandidates(contest, board));
  const settled = indices(contest.candidates.length).filter(
    (index) => !open.has(index) && !contest.candidates[index]!.withdrawn,
  );
  const seated = new Set(board.elected);
  return {
    certain: settled.filter((index) => seated.has(index)),
    hopeless: settled.filter((index) => !seated.has(index)),
    givingWay: deciding.isNearest ? givingWay(election, contest, board) : null,
  };
}
