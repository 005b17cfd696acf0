import { useEffect, useState } from 'react';
import { useStore } from 'zustand';
import type { GalleryView } from '@/engine/cases/gallery';
import type { Plan } from '@/plan/model/plan';
import { createPlanStore } from '@/state/plan-store';
import { Workspace } from '@/state/workspace';
import { BallotPanel } from '@/components/ballot/BallotPanel';
import { Gallery } from '@/components/cases/Gallery';
import styles from './Tables.module.css';

const VIEW: GalleryView = { order: 'numbered', pins: [], dropped: false };

/** The planner's ballot panel and its cases, on a plan that the lesson holds. */
export default function LessonBallot({ plan, onChange }: { plan: Plan; onChange: (plan: Plan) => void }) {
  const [store] = useState(() => createPlanStore(plan));
  const election = useStore(store, (state) => state.election)!;
  useEffect(() => {
    if (store.getState().plan !== plan) store.getState().load(plan);
    return store.subscribe(
      (state) => state.plan !== plan && state.problems.length === 0 && onChange(state.plan),
    );
  }, [store, plan, onChange]);
  return (
    <Workspace store={store}>
      <div className={styles.beside}>
        <div className={`stack tight grow ${styles.ballot}`}>
          <BallotPanel />
        </div>
        <div className={styles.gallery}>
          <Gallery election={election} view={VIEW} size={10} />
        </div>
      </div>
    </Workspace>
  );
}
