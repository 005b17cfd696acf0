import type { ReactNode } from 'react';
import { times } from '@/base/arrays';
import { ArrowList } from '@/ui/ArrowList';
import { classes } from '@/ui/classes';
import styles from './Gallery.module.css';
import { GAP_REM, type CaseList } from './use-case-list';

interface Props {
  list: CaseList;
  /** In rem. Null where the list is shown whole. */
  scrollHeight: number | null;
  isOutdated: boolean;
  cardAt: (position: number) => ReactNode;
}

/** The rows of cards that are in view, each at its place in a box as tall as the whole list. */
export function CaseGrid({ list, scrollHeight, isOutdated, cardAt }: Props) {
  const { scroller, job, caseCount, perRow, rowPixels, height, drawn } = list;
  const scrolls = scrollHeight !== null;
  const columns = { gridTemplateColumns: `repeat(${perRow}, 1fr)`, gap: `${GAP_REM}rem` };
  return (
    <ArrowList count={caseCount} perRow={perRow}>
      <div
        ref={scroller}
        role="group"
        aria-label="Cases"
        aria-busy={!job.isCurrent}
        className={classes(scrolls && 'scrolls', styles.scroller, isOutdated && styles.outdated)}
        style={scrolls ? { maxHeight: `${scrollHeight}rem`, overflowY: 'auto' } : undefined}
      >
        <div style={{ position: 'relative', height }}>
          {drawn.map(({ index, start }) => (
            <div
              key={index}
              className={styles.cards}
              style={{ ...columns, top: start, height: `calc(${rowPixels}px - ${GAP_REM}rem)` }}
            >
              {times(perRow, (offset) => cardAt(index * perRow + offset))}
            </div>
          ))}
        </div>
      </div>
    </ArrowList>
  );
}
