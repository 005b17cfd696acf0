import type { AnalysisRequest, PresentSystem } from '@/engine/analysis/analysis';
import { beforeTheVote, type Election } from '@/engine/election';
import { USUAL_CANDIDATES_PER_SEAT } from '@/engine/simulation/made-up-slate';
import type { Assumptions } from '@/plan/model/assumptions';
import type { Plan } from '@/plan/model/plan';
import { rotationOf } from '@/plan/model/terms';
import { voterModelOf } from './voter-model';

/** The usual one is that of the paper's association. */
export const presentSystemIn = ({
  markingToday = 'exactly',
  keepsRulesToday = false,
}: Assumptions): PresentSystem => ({
  marking: markingToday,
  keepsRules: keepsRulesToday,
});

type Analysed = Pick<Plan, 'assumptions' | 'rows' | 'columns' | 'terms' | 'continuing' | 'seats'>;

/** While an entry about the made-up voters cannot be read, the usual voters stand in. */
export function analysisRequest(plan: Analysed, election: Election): AnalysisRequest {
  const { membership } = election;
  const own = voterModelOf(plan, membership);
  const model = own.ok ? own : voterModelOf({ ...plan, assumptions: {} }, membership);
  if (!model.ok) throw new Error(model.problem);
  return {
    election: beforeTheVote(election),
    rotation: rotationOf(plan, membership),
    model: model.value,
    candidatesPerSeat: plan.assumptions.candidatesPerSeat ?? USUAL_CANDIDATES_PER_SEAT,
    today: presentSystemIn(plan.assumptions),
  };
}
