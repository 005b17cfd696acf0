import { useState } from 'react';
import { blankPlan } from '@/plan/model/plan';
import { usePlanStore } from '@/state/plan-store';
import { ScratchWorkspace } from '@/state/workspace';
import { openInPlanner } from '@/components/plans/open-in-planner';
import styles from './Learn.module.css';
import type { Lesson } from './lesson';
import { Predict } from './Predict';

function Figure({ lesson: { title, tryIt, plan, prediction, figure } }: { lesson: Lesson }) {
  const store = usePlanStore();
  const [resets, setResets] = useState(0);
  function reset() {
    if (plan) store.getState().load(plan());
    setResets(resets + 1);
  }
  return (
    <section aria-label="Figure" className={styles.figure}>
      <div className="row">
        <p className={styles.task}>
          <strong>Try it.</strong> {tryIt}
        </p>
        <button type="button" onClick={reset}>
          Reset
        </button>
        {plan && (
          <button
            type="button"
            onClick={() => openInPlanner({ ...store.getState().plan, name: `Lesson: ${title}` })}
          >
            Open in the planner
          </button>
        )}
      </div>
      <div key={resets} className={styles.parts}>
        {prediction && plan && <Predict prediction={prediction} start={plan} />}
        {figure}
      </div>
    </section>
  );
}

export const LessonBody = ({ lesson }: { lesson: Lesson }) => (
  <>
    <div className={styles.prose}>
      {lesson.paragraphs.map((text) => (
        <p key={text}>{text}</p>
      ))}
    </div>
    {lesson.figure && (
      <ScratchWorkspace plan={lesson.plan ?? blankPlan}>
        <Figure lesson={lesson} />
      </ScratchWorkspace>
    )}
    <p className="small muted">{lesson.source}</p>
  </>
);
