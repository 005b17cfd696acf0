import { useMemo } from 'react';
import { withoutSlate, type Candidate, type Election } from '@/engine/election';
import { usePlan } from '@/state/plan-store';
import { useJob, type Job } from '@/state/worker/use-job';
import { analysisRequest } from './analysis-request';

/** The one source of the figures on the Advice tab and in the Proposal. Choosing another level does not start it again. */
export function useAnalysis(election: Election, isWanted = true): Job<'analysis'> {
  const { assumptions, rows, columns, terms, continuing, seats } = usePlan(({ plan }) => plan);
  const { membership, rules, ifShort } = election;
  // Every edit gives the election a new list of candidates, so the list is compared as text.
  const slate = JSON.stringify(election.candidates);
  const request = useMemo(
    () =>
      analysisRequest(
        { assumptions, rows, columns, terms, continuing, seats },
        { ...withoutSlate(membership, 'none'), candidates: JSON.parse(slate) as Candidate[], rules, ifShort },
      ),
    [assumptions, rows, columns, terms, continuing, seats, membership, slate, rules, ifShort],
  );
  return useJob('analysis', isWanted ? request : null);
}
