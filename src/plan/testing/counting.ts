import { tally } from '@/engine/result/tally';
import { checkPlan } from '@/plan/model/check';
import type { Edit, Plan } from '@/plan/model/plan';
import { startVote } from '@/plan/model/stage';
import type { Batch } from '@/plan/votes/batches';
import { closeCount } from '@/plan/votes/closing';
import { planWith } from './votes';

/** The same plan in Voting, where these batches are real. */
export const votingWith = (batches: readonly Batch[] = [], rest: Partial<Plan> = {}): Plan => ({
  ...startVote(planWith([], rest)),
  batches,
});

export function countOf(plan: Plan) {
  const election = checkPlan(plan).election!;
  return { election, tally: tally(election) };
}

export const SIGNING = { date: '2031-05-04', tellers: ['Eli Voss'], acknowledgesQuorum: false };

export const close =
  (signing = SIGNING): Edit =>
  (plan) =>
    closeCount(signing, countOf(plan), 'agrees')(plan);
