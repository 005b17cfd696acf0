import { defaultRangeExtractor, useVirtualizer, type Range } from '@tanstack/react-virtual';
import { useCallback, useEffect, useRef, useState, type KeyboardEvent } from 'react';
import { clamp } from '@/ui/clamp';
import { controlsIn, moveOf } from './grid-keys';
import type { TableRow } from './use-rows';

const USUAL_ROW_HEIGHT = 37;

/**
 * Chooses the rows to draw, and moves the focus among them by keyboard.
 * The active row is the one that last had the focus. It is always drawn, so that scrolling never drops the focus.
 */
export function useVisibleRows(rows: readonly TableRow[]) {
  const [activeId, setActiveId] = useState('');
  const foundIndex = rows.findIndex(({ id }) => id === activeId);
  const activeIndex = Math.max(0, foundIndex);
  const scroller = useRef<HTMLDivElement>(null);
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    getItemKey: useCallback((index: number) => rows[index]!.id, [rows]),
    estimateSize: () => USUAL_ROW_HEIGHT,
    overscan: 8,
    useFlushSync: false,
    rangeExtractor: useCallback(
      (range: Range) => [...new Set([...defaultRangeExtractor(range), activeIndex])].sort((a, b) => a - b),
      [activeIndex],
    ),
  });

  // A row that a key moves to may not be drawn yet, so its control is focused after the next render.
  const controlToFocus = useRef<number | null>(null);
  useEffect(() => {
    if (controlToFocus.current === null) return;
    const controls = controlsIn(scroller.current!.querySelector(`[data-index="${activeIndex}"]`));
    (controls[controlToFocus.current] ?? controls[0])?.focus();
    controlToFocus.current = null;
  }, [activeIndex]);

  function onKeyDown(event: KeyboardEvent) {
    const move = moveOf(event);
    if (!move) return;
    event.preventDefault();
    const target = event.target as HTMLElement;
    const controls = controlsIn(target.closest('tr'));
    const position = controls.indexOf(target);
    const nextIndex = clamp(activeIndex + move.down, 0, rows.length - 1);
    if (nextIndex === activeIndex) return controls[position + move.across]?.focus();
    controlToFocus.current = position;
    setActiveId(rows[nextIndex]!.id);
  }

  return { scroller, virtualizer, activeIndex, setActiveId, onKeyDown };
}
