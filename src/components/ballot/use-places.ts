import { useMemo } from 'react';
import { hasTable } from '@/engine/membership';
import { usePlan } from '@/state/plan-store';
import { useResult } from '@/state/workspace';
import { cellName } from '@/text/places';

/** By id, what the rules see in each candidate: their cell, or without a table the values that a rule counts. */
export function usePlaces(): Map<string, string> {
  const election = useResult()?.election;
  const candidates = usePlan((state) => state.plan.candidates);
  const attributes = usePlan((state) => state.plan.attributes);
  const rules = usePlan((state) => state.plan.rules);
  return useMemo(() => {
    if (election && hasTable(election.membership))
      return new Map(election.candidates.map(({ id, cell }) => [id, cellName(election.membership, cell)]));
    const isCounted = attributes.map(({ id }) => rules.some(({ attribute }) => attribute === id));
    const countedValues = (values: readonly (readonly string[])[]) =>
      values.flatMap((held, index) => (isCounted[index] ? held : [])).join(' · ');
    return new Map(candidates.map(({ id, values }) => [id, countedValues(values)]));
  }, [election, candidates, attributes, rules]);
}
