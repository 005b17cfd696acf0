import { analysisRequest } from '@/components/advice/analysis-request';
import { analyse } from '@/engine/analysis/analysis';
import { exampleSociety } from '@/plan/examples/example-society';
import { checkPlan } from '@/plan/model/check';
import type { Line } from '../line';
import { withinLine } from './lines';
import { once } from './timing';

/** The request that the Advice tab and the Proposal make. It is timed once, with no warm-up, as a user meets it. */
export function decadeLine(): Line {
  const plan = exampleSociety();
  const request = analysisRequest(plan, checkPlan(plan).election!);
  const { ms } = once(() => analyse(request));
  return withinLine(
    'The analysis of the example society: 100 runs of ten years under five systems',
    3000,
    ms,
  );
}
