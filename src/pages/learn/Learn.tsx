import { useEffect, useRef } from 'react';
import { goTo, useRoute } from '@/state/route';
import { classes } from '@/ui/classes';
import { Icon } from '@/ui/Icon';
import { CHAPTERS, LISTED_PAGES, pageAt } from './contents';
import styles from './Learn.module.css';

/** One line above the lesson, so that the figure has the height of the screen. */
function Contents({ current }: { current: string }) {
  return (
    <nav aria-label="Lessons" className={`${styles.contents} screen-only`}>
      <ol>
        {CHAPTERS.map(({ title, pages }) => (
          <li key={title}>
            <a
              href={`#/learn/${pages[0]!.id}`}
              aria-current={pages.some(({ id }) => id === current) || undefined}
            >
              {title}
            </a>
          </li>
        ))}
      </ol>
      <select aria-label="Lesson" value={current} onChange={({ target }) => goTo(`learn/${target.value}`)}>
        {CHAPTERS.map(({ title, pages }) => (
          <optgroup key={title} label={title}>
            {pages.map((page) => (
              <option key={page.id} value={page.id}>
                {page.title}
              </option>
            ))}
          </optgroup>
        ))}
      </select>
    </nav>
  );
}

function BackAndNext({ position, isPrimary }: { position: number; isPrimary: boolean }) {
  const previous = LISTED_PAGES[position - 1];
  const next = LISTED_PAGES[position + 1];
  return (
    <div className={`row screen-only ${styles.backAndNext}`}>
      {previous ? (
        <a className="button" href={`#/learn/${previous.id}`}>
          <Icon name="left" /> Back
        </a>
      ) : (
        <span className="small muted">Your plans are not touched.</span>
      )}
      <span className={`${styles.progress} small muted`}>
        {position + 1} of {LISTED_PAGES.length}
      </span>
      {next ? (
        <a className={classes('button', isPrimary && 'primary')} href={`#/learn/${next.id}`}>
          Next <Icon name="right" />
        </a>
      ) : (
        <a className="button primary" href="#/">
          To the planner
        </a>
      )}
    </div>
  );
}

export default function Learn() {
  const { step } = useRoute();
  const { page, position } = pageAt(step);
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    // A list that is being stepped through with the arrow keys keeps the focus, as does a field that took it.
    if (!document.activeElement?.matches('select, article input'))
      heading.current!.focus({ preventScroll: true });
  }, [page]);
  return (
    <div className={styles.learn}>
      <Contents current={LISTED_PAGES[position]!.id} />
      <article className={classes(styles.page, page.layout && styles[page.layout])}>
        <h1 ref={heading} tabIndex={-1}>
          {page.title}
        </h1>
        {page.body}
        <BackAndNext position={position} isPrimary={page.id !== 'class'} />
      </article>
    </div>
  );
}
