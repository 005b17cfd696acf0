import { useState, type FocusEvent, type UIEvent } from 'react';
import { positionOf, type Position } from './matrix-keys';

/** Up to this many cells all have inputs. Past it, painting them would slow every keystroke. */
const MOST_INPUTS = 200;
const ROWS_AHEAD = 16;
const COLUMNS_AHEAD = 13;
const LINES_BEHIND = 2;

const isNear = (index: number, firstInView: number, linesAhead: number) =>
  index >= firstInView - LINES_BEHIND && index < firstInView + linesAhead;

const isFirstOrLast = (index: number, count: number) => index === 0 || index === count - 1;

/** Which cells of a large table need an input: those near the view or the focus, and the edges, where Tab and Enter wrap to. */
export function useCellsInView(height: number, width: number) {
  const [topLeft, setTopLeft] = useState<Position>({ row: 0, column: 0 });
  const [focus, setFocus] = useState<Position>({ row: 0, column: 0 });
  const isLarge = height * width > MOST_INPUTS;

  function hasInput(row: number, column: number): boolean {
    if (!isLarge) return true;
    if (isNear(row, topLeft.row, ROWS_AHEAD) && isNear(column, topLeft.column, COLUMNS_AHEAD)) return true;
    const isByFocusedRow = Math.abs(row - focus.row) <= 1;
    const isByFocusedColumn = Math.abs(column - focus.column) <= 1;
    return (
      (isByFocusedRow && isByFocusedColumn) ||
      (isByFocusedRow && isFirstOrLast(column, width)) ||
      (isByFocusedColumn && isFirstOrLast(row, height))
    );
  }

  function onScroll({ currentTarget: { scrollTop, scrollHeight, scrollLeft, scrollWidth } }: UIEvent) {
    // The names and the totals add two lines each way.
    const row = Math.floor((scrollTop / scrollHeight) * (height + 2));
    const column = Math.floor((scrollLeft / scrollWidth) * (width + 2));
    if (isLarge && (row !== topLeft.row || column !== topLeft.column)) setTopLeft({ row, column });
  }

  function onFocus({ target }: FocusEvent) {
    if (isLarge) setFocus(positionOf(target) ?? focus);
  }

  return { hasInput, frameHandlers: { onScroll, onFocus } };
}
