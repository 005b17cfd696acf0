import { analyse, type Analysis, type AnalysisRequest } from '@/engine/analysis/analysis';
import type { Election } from '@/engine/election';
import { recruiting } from '@/engine/recruiting/recruiting';
import type { Membership } from '@/engine/membership';
import { compareLevels } from '@/engine/result/comparison';
import { nextInLine } from '@/engine/result/next-in-line';
import { reversal, reversalsOfOvertaken } from '@/engine/result/reversals';
import type { Tally } from '@/engine/result/tally';
import { roundingsOf, surveyConsistency } from '@/engine/roundings/survey';
import { unbiasedRounding } from '@/engine/roundings/unbiased';
import { checkSlate } from '@/engine/slate/check';
import type { Board } from '@/engine/solver/contest';
import type { Targets } from '@/engine/targets';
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

/** The work that the first screen does not need. */
export const LATER_JOBS = {
  analysis: rememberedAnalysis,
  recruiting,
  madeUpBallots: ({ election, model }: { election: Election; model: VoterModel }) =>
    madeUpBallots(election, model),

  reversal: ({ election, board, candidate }: { election: Election; board: Board; candidate: number }) =>
    reversal(election, board, candidate),

  reversalsOfOvertaken: ({
    election,
    ...result
  }: { election: Election } & Pick<Tally, 'standings' | 'outcome'>) => reversalsOfOvertaken(election, result),

  slateCheck: checkSlate,

  nextInLine: ({
    election,
    elected,
    declined,
  }: {
    election: Election;
    elected: number[];
    declined: number[];
  }) => nextInLine(election, elected, declined),

  comparison: compareLevels,

  roundings: ({ targets }: Membership) => ({ ...roundingsOf(targets), survey: surveyConsistency(targets) }),

  unbiased: ({ targets, seed }: { targets: Targets; seed: string }) => unbiasedRounding(targets, seed),
};
