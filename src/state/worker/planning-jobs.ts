import type { Election } from '@/engine/election';
import { adviseOnLevel } from '@/engine/level-advice';
import { recruiting } from '@/engine/recruiting/recruiting';
import { simulateDecade } from '@/engine/simulation/decade';
import { proposalFacts } from '@/engine/simulation/proposal';
import { simulate, type Simulation } from '@/engine/simulation/simulate';
import type { VoterModel } from '@/engine/simulation/voters';
import { madeUpBallots } from '@/plan/votes/made-up';
import type { Report } from './report';

interface Voting {
  election: Election;
  model: VoterModel;
}

/** The work behind the committee's questions and the proposal. */
export const PLANNING_JOBS = {
  recruiting,
  levelAdvice: adviseOnLevel,
  proposalFacts,
  decade: simulateDecade,
  simulation: ({ election, model, rounds }: Voting & { rounds: number }, report: Report<Simulation>) =>
    simulate(election, model, rounds, report),
  madeUpBallots: ({ election, model }: Voting) => madeUpBallots(election, model),
};
