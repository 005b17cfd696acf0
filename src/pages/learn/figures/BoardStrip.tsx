import type { SmallResult } from '@/engine/simulation/small-association';
import styles from './Story.module.css';

/** A box for each of many elections, with the three groups' seats. A balanced board's box is filled. */
export const BoardStrip = ({ results, current }: { results: readonly SmallResult[]; current?: number }) => (
  <div className={styles.boards} style={{ '--boards': String(results.length) }} aria-hidden>
    {results.map(({ seats, isBalanced }, index) => (
      <span key={index} data-balanced={isBalanced || undefined} data-current={index === current || undefined}>
        {seats.join('·')}
      </span>
    ))}
  </div>
);
