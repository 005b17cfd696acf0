import type { ReactNode } from 'react';
import styles from './Lead.module.css';

/** The answer in a sentence. */
export const Lead = ({ children }: { children: ReactNode }) => (
  <p role="status" className={styles.lead} data-testid="answer">
    {children}
  </p>
);
