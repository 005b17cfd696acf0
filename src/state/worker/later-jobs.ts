import { analyse, type Analysis, type AnalysisRequest } from '@/engine/analysis/analysis';
import type { Election } from '@/engine/election';
import { recruiting } from '@/engine/recruiting/recruiting';
import type { VoterModel } from '@/engine/simulation/voters';
import { madeUpBallots } from '@/plan/votes/made-up';
import type { Report } from './report';

let last: { key: string; analysis: Analysis } | undefined;

/** Several pages ask for the same analysis, one after the other. */
function rememberedAnalysis(request: AnalysisRequest, report: Report<Analysis>): Analysis {
  const key = JSON.stringify(request, (_, value: unknown) =>
    typeof value === 'bigint' ? String(value) : value,
  );
  if (last?.key !== key) last = { key, analysis: analyse(request, (sofar) => report(sofar, true)) };
  return last.analysis;
}

/** The work behind the advice and the Proposal. */
export const PLANNING_JOBS = {
  analysis: rememberedAnalysis,
  recruiting,
  madeUpBallots: ({ election, model }: { election: Election; model: VoterModel }) =>
    madeUpBallots(election, model),
};
