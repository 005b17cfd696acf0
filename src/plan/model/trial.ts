import type { Level } from '@/engine/bounds';
import type { Election } from '@/engine/election';
import { checkPlan } from './check';
import { InputError, LIMITS } from './limits';
import { readWhole } from '@/base/numbers';
import { addPeople, changePeople } from '@/plan/edits/people-edits';
import { nameOf, type Axis, type Named, type Plan } from './plan';
import { problemText } from './problems';
import { mergeLines } from '@/plan/edits/regroup';
import { refused, type Refusal } from '@/base/result';

/** Changes that are being tried, and are not in the plan. */
export interface Trial {
  seats?: string;
  level?: Level;
  merge?: { axis: Axis; kept: string; absorbed: string };
  withdrawn?: readonly string[];
  /** `approvals` are only supposed, and never go into the plan. */
  nominees?: readonly (Named & {
    row: string;
    column: string;
    values: readonly string[];
    approvals: number;
  })[];
}

function withTrial(
  plan: Plan,
  { seats = plan.seats, level = plan.level, merge, withdrawn = [], nominees = [] }: Trial,
): Plan {
  let tried: Plan = { ...plan, seats, level };
  if (withdrawn.length > 0) tried = changePeople('candidates', withdrawn, { withdrawn: true })(tried);
  if (nominees.length > 0) tried = addPeople('candidates', nominees)(tried);
  const names = merge ? [merge.kept, merge.absorbed].map((id) => nameOf(plan[merge.axis], id)) : [];
  if (!merge || merge.kept === merge.absorbed || names.includes('')) return tried;
  return mergeLines(merge.axis, merge.kept, merge.absorbed, names.join(' + '))(tried);
}

export type TrialResult = { ok: true; plan: Plan; election: Election } | Refusal;

export function tryOut(plan: Plan, trial: Trial): TrialResult {
  try {
    const tried = withTrial(plan, trial);
    const { election, problems } = checkPlan(tried);
    if (!election) return refused(problemText(problems[0]!));
    const supposed = new Map(trial.nominees?.map(({ id, approvals }) => [id, approvals]));
    const candidates = election.candidates.map((candidate) => ({
      ...candidate,
      approvals: supposed.get(candidate.id) ?? candidate.approvals,
    }));
    return { ok: true, plan: tried, election: { ...election, candidates } };
  } catch (error) {
    if (error instanceof InputError) return refused(error.message);
    throw error;
  }
}

export const isEmptyTrial = (
  plan: Plan,
  { seats = plan.seats, level = plan.level, merge, withdrawn = [], nominees = [] }: Trial,
): boolean =>
  seats === plan.seats && level === plan.level && !merge && withdrawn.length + nominees.length === 0;

export const readSupposedApprovals = (text: string) => readWhole(text || '0', 0, LIMITS.approvals);
