import { simulateDecade } from '@/engine/simulation/decade';
import { checkPlan } from '@/plan/model/check';
import { exampleSociety } from '@/plan/examples/example-society';
import { usualVoters } from '@/plan/votes/made-up';
import { rotationOf } from '@/plan/model/terms';
import type { Line } from '../line';
import { withinLine } from './lines';
import { once } from './timing';

/** The request that "Will it stay fair?" makes. It is timed once, with no warm-up, as a user meets it. */
export function decadeLine(): Line {
  const plan = exampleSociety();
  const { membership, level } = checkPlan(plan).election!;
  const rotation = rotationOf(plan, membership);
  const model = usualVoters(membership.members.length);
  const { ms } = once(() => simulateDecade({ membership, level, rotation, model, runs: 1000 }));
  return withinLine('1,000 runs of ten years for the example society', 3000, ms);
}
