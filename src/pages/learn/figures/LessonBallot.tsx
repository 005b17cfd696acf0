import { useEffect, useState } from 'react';
import type { Plan } from '@/plan/model/plan';
import { createPlanStore } from '@/state/plan-store';
import { Workspace } from '@/state/workspace';
import { BallotPanel } from '@/components/ballot/BallotPanel';

/** The planner's ballot panel, on a plan that the lesson holds. */
export default function LessonBallot({ plan, onChange }: { plan: Plan; onChange: (plan: Plan) => void }) {
  const [store] = useState(() => createPlanStore(plan));
  useEffect(() => {
    if (store.getState().plan !== plan) store.getState().load(plan);
    return store.subscribe(
      (state) => state.plan !== plan && state.problems.length === 0 && onChange(state.plan),
    );
  }, [store, plan, onChange]);
  return (
    <Workspace store={store}>
      <BallotPanel />
    </Workspace>
  );
}
