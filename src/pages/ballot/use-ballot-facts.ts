import { useSlateSentences } from '@/components/people/SlateCheck';
import type { Election } from '@/engine/election';
import { usePlan } from '@/state/plan-store';
import { electionRuleSentences } from '@/text/election-rules';

/** What voters are told beside the names: the bounds, the rules, and what no vote can change. Null until all is known. */
export function useBallotFacts(election: Election): string[] | null {
  const leastSupport = usePlan((state) => state.plan.leastSupport);
  const { job, sentences } = useSlateSentences();
  const settled =
    job.error === null ? sentences : ['Whether anyone is certain of a seat could not be worked out.'];
  if (!settled || (!job.isCurrent && job.error === null)) return null;
  return [...electionRuleSentences(election, leastSupport), ...settled];
}
