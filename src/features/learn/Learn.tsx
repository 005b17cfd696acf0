import { useEffect, useRef, useState } from 'react';
import { usePlanStore } from '../../state/plan-store';
import { goTo } from '../../state/route';
import { ScratchWorkspace } from '../../state/workspace';
import { Icon } from '../../ui/Icon';
import { Select } from '../../ui/Select';
import { openInPlanner } from '../library/open-in-planner';
import styles from './Learn.module.css';
import { LESSONS, type Lesson } from './lessons';
import { Predict } from './Predict';
import { Reference, REFERENCE } from './Reference';

const PAGES = [...LESSONS, REFERENCE];

function LessonBody({ lesson }: { lesson: Lesson }) {
  const store = usePlanStore();
  const [resets, setResets] = useState(0);
  function reset() {
    store.getState().load(lesson.plan());
    setResets(resets + 1);
  }
  return (
    <>
      <div className={styles.prose}>
        {lesson.paragraphs.map((text) => (
          <p key={text}>{text}</p>
        ))}
      </div>
      <section aria-label="Figure" className={styles.figure}>
        <div className="row">
          <p className={styles.task}>
            <strong>Try it.</strong> {lesson.tryIt}
          </p>
          <button type="button" onClick={reset}>
            Reset
          </button>
          <button
            type="button"
            onClick={() => openInPlanner({ ...store.getState().plan, name: `Lesson: ${lesson.title}` })}
          >
            Open in the planner
          </button>
        </div>
        <div key={resets} className={styles.parts}>
          {lesson.prediction && <Predict prediction={lesson.prediction} start={lesson.plan} />}
          {lesson.figure}
        </div>
      </section>
    </>
  );
}

export default function Learn({ step }: { step: string }) {
  const position = Math.max(
    0,
    PAGES.findIndex(({ id }) => id === step),
  );
  const [previous, page, next] = [PAGES[position - 1], PAGES[position]!, PAGES[position + 1]];
  const lesson = LESSONS[position];
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    // A list that is being stepped through with the arrow keys keeps the focus.
    if (!(document.activeElement instanceof HTMLSelectElement))
      heading.current!.focus({ preventScroll: true });
  }, [page]);
  return (
    <div className={styles.learn}>
      <nav aria-label="Lessons" className={styles.contents}>
        <Select
          aria-label="Lesson"
          options={PAGES.map(({ id, title }, index) => ({ value: id, label: `${index + 1}. ${title}` }))}
          value={page.id}
          onChange={(id) => goTo(`learn/${id}`)}
        />
        <ol>
          {PAGES.map(({ id, title }) => (
            <li key={id}>
              <a href={`#/learn/${id}`} aria-current={id === page.id ? 'step' : undefined}>
                {title}
              </a>
            </li>
          ))}
        </ol>
      </nav>
      <article className="stack" style={{ gap: '1rem' }}>
        <h1 ref={heading} tabIndex={-1}>
          {page.title}
        </h1>
        {lesson ? (
          <ScratchWorkspace key={lesson.id} plan={lesson.plan}>
            <LessonBody lesson={lesson} />
          </ScratchWorkspace>
        ) : (
          <Reference />
        )}
        <div className="row spread">
          {previous ? (
            <a className="button" href={`#/learn/${previous.id}`}>
              <Icon name="left" /> Back
            </a>
          ) : (
            <span className="small muted">Nothing here touches your own plans.</span>
          )}
          {next ? (
            <a className="button primary" href={`#/learn/${next.id}`}>
              Next <Icon name="right" />
            </a>
          ) : (
            <a className="button primary" href="#/">
              To the planner
            </a>
          )}
        </div>
      </article>
    </div>
  );
}
