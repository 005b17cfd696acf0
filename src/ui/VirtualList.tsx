import { useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useRef, type ReactNode } from 'react';

import { ArrowList } from './ArrowList';

interface Props {
  label: string;
  count: number;
  /** In rem, so that it follows the reader's text size. */
  rowHeight: number;
  rowsInView: number;
  /** A list that grows by one shows its new last row. */
  followsEnd?: boolean;
  children: (index: number) => ReactNode;
}

export const remInPixels = (): number => parseFloat(getComputedStyle(document.documentElement).fontSize);

/** Renders only the rows near the view. */
export function VirtualList({ label, count, rowHeight, rowsInView, followsEnd, children }: Props) {
  const scroller = useRef<HTMLDivElement>(null);
  const height = useRef(rowHeight * remInPixels()).current;
  const rows = useVirtualizer({
    count,
    getScrollElement: () => scroller.current,
    estimateSize: () => height,
    overscan: 8,
    useFlushSync: false,
  });
  const countBefore = useRef(count);
  useEffect(() => {
    if (followsEnd && count === countBefore.current + 1) rows.scrollToIndex(count - 1);
    countBefore.current = count;
  }, [count, followsEnd, rows]);
  return (
    <ArrowList count={count}>
      <div ref={scroller} style={{ maxHeight: rowsInView * height, overflow: 'auto' }}>
        <ul
          aria-label={label}
          style={{ position: 'relative', height: rows.getTotalSize(), padding: 0, listStyle: 'none' }}
        >
          {rows.getVirtualItems().map(({ index, start }) => (
            <li
              key={index}
              data-item
              aria-posinset={index + 1}
              aria-setsize={count}
              style={{ position: 'absolute', inset: `${start}px 0 auto`, height }}
            >
              {children(index)}
            </li>
          ))}
        </ul>
      </div>
    </ArrowList>
  );
}
