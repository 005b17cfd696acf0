import type { Election } from '@/engine/election';
import { decide } from '@/engine/result/decide';
import type { Outcome } from '@/engine/result/outcome';
import { standings, type Standing } from '@/engine/result/standing';
import type { MadeUpSlates } from '@/engine/simulation/made-up-slate';
import type { Rotation } from '@/engine/simulation/rotation';
import { tenYears, type MadeUpVote, type System } from '@/engine/simulation/ten-years';

/** Its candidates are made up, and have no names. */
export interface WorkedExample {
  election: Election;
  outcome: Outcome;
  standings: Standing[];
}

const MOST_TRIED = 40;

/** Lower is plainer to follow: no tie, a full board, and one winner from outside the most approved, not far down. */
function obscurityOf({ election, contest, elected }: MadeUpVote): number {
  const { seats } = election.membership.targets;
  const { candidates } = election;
  const isTied = candidates[seats - 1]?.approvals === candidates[seats]?.approvals;
  if (isTied || decide(election, contest).status !== 'decided') return Infinity;
  const lifted = elected.filter((index) => index >= seats).length;
  const furthestDown = Math.max(0, ...elected) / candidates.length;
  return (lifted === 0 ? seats + 1 : lifted) + contest.open * seats + furthestDown;
}

/** This year's election from one of the first runs: the one that shows most plainly what the system does. */
export function workedExample(
  slates: MadeUpSlates,
  rotation: Rotation,
  system: System,
  runs: number,
): WorkedExample {
  const votes = Array.from({ length: Math.min(runs, MOST_TRIED) }, (_, run) => {
    const [first] = tenYears(slates, rotation, system, run);
    return { ...first!.vote!, obscurity: obscurityOf(first!.vote!) };
  });
  const { election, contest } = votes.reduce((best, vote) => (vote.obscurity < best.obscurity ? vote : best));
  const outcome = decide(election, contest);
  return { election, outcome, standings: standings(election, contest, outcome) };
}
