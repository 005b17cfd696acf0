import type { Level } from '@/engine/bounds';
import { withoutSlate, type Election, type IfShort } from '@/engine/election';
import { withTargets, type Membership, type Person } from '@/engine/membership';
import { decidingContest, type DecidingContest } from '@/engine/result/nearest';
import type { Rule } from '@/engine/rules';
import { withApprovals } from '@/engine/solver/contest';
import { bestBoard } from '@/engine/solver/solver';
import type { MadeUpSlates } from './made-up-slate';
import type { Rotation } from './rotation';
import { randomForRun, type Marking } from './voters';

export const YEARS = 10;

/** A way to elect the board. */
export interface System {
  level: Level;
  rules: readonly Rule[];
  lineRules: Membership['lineRules'];
  marking: Marking;
  /** Under `stop` the committee finds the candidates that the bounds lack. Otherwise the bounds give way. */
  ifShort: IfShort;
}

export const mostVotesWin = (marking: Marking): System => ({
  level: 'none',
  rules: [],
  lineRules: [],
  marking,
  ifShort: 'fill',
});

export interface MadeUpVote {
  /** Its candidates are in order of approvals, and any recruits follow. */
  election: Election;
  contest: DecidingContest;
  /** Most approved first. */
  elected: number[];
  recruits: number;
}

export interface Year {
  /** The whole board, after that year's election. */
  board: Person[];
  /** Null in a year in which no term ends. */
  vote: MadeUpVote | null;
}

/** Equal approvals go by the slate's order, which among them is a random one. */
function winnersOf({ candidates, membership }: Election, contest: DecidingContest): number[] {
  const scale = candidates.length * membership.targets.seats + 1;
  const weightOf = (index: number) =>
    index < candidates.length ? candidates[index]!.approvals * scale + candidates.length - index : 0;
  return (bestBoard(withApprovals(contest, weightOf))?.elected ?? [])
    .filter((index) => index < candidates.length)
    .sort((a, b) => weightOf(b) - weightOf(a));
}

/** One board, followed through ten years. In the same run, every system meets the same candidates and voters. */
export function* tenYears(
  slates: MadeUpSlates,
  rotation: Rotation,
  { level, rules, lineRules, marking, ifShort }: System,
  run: number,
): Generator<Year> {
  const random = randomForRun(slates.model, run);
  // Recruits have a stream of their own, so that they do not change next year's slate.
  const recruiting = randomForRun(slates.model, -1 - run);
  const seats: { holder: Person | null; ends: number }[] = [
    ...slates.membership.continuing.map((holder, index) => ({ holder, ends: rotation.continuing[index]! })),
    ...rotation.elected.map((ends) => ({ holder: null, ends })),
  ];
  const sitting = () => seats.flatMap(({ holder }) => holder ?? []);

  function holdVote(due: number): MadeUpVote {
    // A seat that stayed open is filled at the next election, for the rest of its term.
    const vacant = seats.filter(({ holder }) => !holder).sort((a, b) => b.ends - a.ends);
    const membership = withTargets({ ...slates.membership, continuing: sitting(), lineRules }, vacant.length);
    const slate = slates.draw(due, marking, random);
    const recruits = ifShort === 'stop' ? slates.recruit(slate, membership, level, recruiting) : [];
    const election: Election = {
      ...withoutSlate(membership, level),
      ifShort: 'fill',
      rules,
      candidates: [...slate, ...recruits],
      ballots: slates.model.voters,
      hasVotes: true,
    };
    const contest = decidingContest(election);
    const elected = winnersOf(election, contest);
    for (const [rank, index] of elected.entries()) vacant[rank]!.holder = election.candidates[index]!;
    return { election, contest, elected, recruits: recruits.length };
  }

  for (let year = 0; year < YEARS; year++) {
    const ending = seats.filter(({ ends }) => ends === year);
    for (const seat of ending) Object.assign(seat, { holder: null, ends: year + rotation.termLength });
    const due = year === 0 ? rotation.elected.length : ending.length;
    const vote = due > 0 ? holdVote(due) : null;
    yield { board: sitting(), vote };
  }
}
