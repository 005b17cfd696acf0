import type { ComponentProps } from 'react';
import styles from './Scroller.module.css';

/** Lets a wide table scroll within the page, by keyboard too. */
export const Scroller = ({ label, ...rest }: { label: string } & ComponentProps<'div'>) => (
  <div className={`scrolls ${styles.scroller}`} role="group" aria-label={label} tabIndex={0} {...rest} />
);
