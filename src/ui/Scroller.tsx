import type { ReactNode } from 'react';
import styles from './Scroller.module.css';

/** Lets a wide table scroll within the page, by keyboard too. */
export const Scroller = ({ label, children }: { label: string; children: ReactNode }) => (
  <div className={styles.scroller} role="group" aria-label={label} tabIndex={0}>
    {children}
  </div>
);
