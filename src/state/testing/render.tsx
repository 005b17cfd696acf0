import { cleanup, configure, render } from '@testing-library/react';
import { StrictMode, type ReactNode } from 'react';
import { afterEach } from 'vitest';
import type { Plan } from '@/plan/model/plan';
import { createPlanStore } from '@/state/plan-store';
import { Workspace } from '@/state/workspace';

afterEach(cleanup);
// Only a test that fails waits this long, and a busy machine must not make one fail.
configure({ asyncUtilTimeout: 20_000 });

/** Draws a component over a plan of its own. The test must mock `worker/spawn` with `worker-in-page`. */
export function renderWithPlan(plan: Plan, component: ReactNode) {
  const store = createPlanStore(plan);
  render(
    <StrictMode>
      <Workspace store={store}>{component}</Workspace>
    </StrictMode>,
  );
  return store;
}
