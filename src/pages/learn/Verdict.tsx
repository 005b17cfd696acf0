import type { ReactNode } from 'react';
import styles from './Learn.module.css';

/** What the figure shows now, in a sentence. */
export const Verdict = ({ children }: { children: ReactNode }) => (
  <p role="status" className={styles.verdict}>
    {children}
  </p>
);
