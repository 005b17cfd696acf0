import { useId, type ReactNode } from 'react';
import styles from './Panel.module.css';

interface Props {
  step?: number;
  title: string;
  /** Beside the title. */
  extra?: ReactNode;
  children: ReactNode;
}

export function Panel({ step, title, extra, children }: Props) {
  const id = useId();
  return (
    <section className={`card ${styles.panel}`} aria-labelledby={id}>
      <div className={styles.head}>
        {step && (
          <span className={styles.step} aria-hidden>
            {step}
          </span>
        )}
        <h2 id={id}>{title}</h2>
        {extra}
      </div>
      {children}
    </section>
  );
}
