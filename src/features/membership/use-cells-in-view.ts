import { useState, type FocusEvent, type UIEvent } from 'react';
import { positionOf } from './matrix-keys';

/** Up to this many cells all have inputs. Past it, painting them would slow every keystroke. */
const MOST_INPUTS = 200;
const [ROWS_AHEAD, COLUMNS_AHEAD, BEHIND] = [16, 13, 2];

/** Which cells of a large table need an input: those near the view or the focus, and the edges, where Tab and Enter wrap to. */
export function useCellsInView(height: number, width: number) {
  const [corner, setCorner] = useState([0, 0]);
  const [focus, setFocus] = useState([0, 0]);
  const isLarge = height * width > MOST_INPUTS;
  const isNear = (index: number, start: number, ahead: number) =>
    index >= start - BEHIND && index < start + ahead;
  const [[top = 0, left = 0], [focusRow = 0, focusColumn = 0]] = [corner, focus];

  function hasInput(row: number, column: number): boolean {
    const [byRow, byColumn] = [Math.abs(row - focusRow) <= 1, Math.abs(column - focusColumn) <= 1];
    const isWrap = (byRow && column % (width - 1 || 1) === 0) || (byColumn && row % (height - 1 || 1) === 0);
    return (
      !isLarge ||
      (isNear(row, top, ROWS_AHEAD) && isNear(column, left, COLUMNS_AHEAD)) ||
      (byRow && byColumn) ||
      isWrap
    );
  }

  function onScroll({ currentTarget: { scrollTop, scrollHeight, scrollLeft, scrollWidth } }: UIEvent) {
    const next = [
      Math.floor((scrollTop / scrollHeight) * (height + 2)),
      Math.floor((scrollLeft / scrollWidth) * (width + 2)),
    ];
    if (isLarge && next.join() !== corner.join()) setCorner(next);
  }

  const onFocus = ({ target }: FocusEvent) => isLarge && setFocus(positionOf(target) ?? focus);
  return { hasInput, watch: { onScroll, onFocus } };
}
