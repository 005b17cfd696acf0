import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import { paperExample } from '@/plan/examples/examples';
import type { Plan } from '@/plan/model/plan';
import { createPlanStore, PlanContext } from '@/state/plan-store';
import { useIsOnlyInBrowser } from './copies';

const Answer = () => String(useIsOnlyInBrowser());

const answerFor = (plan: Plan) =>
  renderToString(
    <PlanContext value={createPlanStore(plan)}>
      <Answer />
    </PlanContext>,
  );

test('votes are a count that needs a file only once the vote has started', () => {
  const example = paperExample();
  const trial = { ...example, batches: example.batches.map((batch) => ({ ...batch, isMadeUp: false })) };
  const vote = { startedAt: null, hasHadVotes: true, isAssumed: false };
  expect(answerFor(trial)).toBe('false');
  expect(answerFor({ ...trial, vote })).toBe('true');
  expect(answerFor({ ...trial, vote, batches: [] })).toBe('false');
});
