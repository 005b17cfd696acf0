import { indices } from '@/base/arrays';
import { GROUPS, USUAL_VOTE, type SmallVote } from '@/engine/simulation/small-association';

/* The vote that each lesson opens with. The figures are chosen to tell its story, and the tests hold them to it. */

export const OPENING_VOTES = {
  problem: USUAL_VOTE,
  oldRule: { ...USUAL_VOTE, known: 3, loyalty: 20 },
  mend: USUAL_VOTE,
  method: { ...USUAL_VOTE, level: 2, mustFillBallot: false },
  sandbox: { ...USUAL_VOTE, level: 2, mustFillBallot: false, loyalty: 70 },
} satisfies Record<string, SmallVote>;

export const ENGINEERED_YEARS = 40;
export const TEACHER_CANDIDATES = GROUPS[0]!.nominees.length;

/** The committee puts little-known people in the last places of the teachers' slate. */
export const engineeredVote = (littleKnown: number): SmallVote => ({
  ...USUAL_VOTE,
  loyalty: 80,
  littleKnown: indices(TEACHER_CANDIDATES).slice(TEACHER_CANDIDATES - littleKnown),
});
