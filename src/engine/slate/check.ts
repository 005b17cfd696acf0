import { indicesWhere } from '@/base/arrays';
import { beforeTheVote, type Election } from '@/engine/election';
import { outsideOf } from '@/engine/outside';
import { decidingContest } from '@/engine/result/nearest';
import { bestBoard, tiedCandidates } from '@/engine/solver/solver';
import { givingWay, type GivingWay } from './giving-way';

/** What the slate settles before anyone votes. */
export interface SlateCheck {
  /** On every board that the votes can choose. With a least support they must still reach it. */
  certain: number[];
  /** Standing, but on none of those boards. With a least support, one may open if someone else misses it. */
  hopeless: number[];
  /** Seats that stay open whatever the vote. */
  open: number;
  hasBoard: boolean;
  /** Null unless there is no admissible board, and a full board that comes nearest will be elected. */
  givingWay: GivingWay | null;
}

export function checkSlate(counted: Election): SlateCheck {
  const election = beforeTheVote(counted);
  const contest = decidingContest(election);
  const board = bestBoard(contest);
  if (!board) return { certain: [], hopeless: [], open: 0, hasBoard: false, givingWay: null };
  // With no votes every board is a best board, so the untied are those whose fate no vote can change.
  const undecided = new Set(tiedCandidates(contest, board));
  const settled = indicesWhere(
    election.candidates,
    ({ withdrawn }, index) => !withdrawn && !undecided.has(index),
  );
  const seated = new Set(board.elected);
  const { lines, cells } = outsideOf(contest.aims, board.seats);
  const givesWay = contest.isNearest && contest.open === 0 && lines + cells > 0;
  return {
    certain: settled.filter((index) => seated.has(index)),
    hopeless: settled.filter((index) => !seated.has(index)),
    open: contest.open,
    hasBoard: true,
    givingWay: givesWay ? givingWay(election, contest, board) : null,
  };
}
