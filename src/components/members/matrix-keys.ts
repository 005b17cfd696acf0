import type { FocusEvent, KeyboardEvent } from 'react';

/** The rows' names lie in column −1, and the columns' names in row −1. */
export interface Position {
  row: number;
  column: number;
}

/** The table's inputs carry `data-at="row,column"`. */
export function positionOf(target: EventTarget): Position | null {
  if (!(target instanceof HTMLElement) || target.dataset.at === undefined) return null;
  const [row, column] = target.dataset.at.split(',');
  return { row: Number(row), column: Number(column) };
}

export function selectOnFocus({ target }: FocusEvent): void {
  if (positionOf(target)) (target as HTMLInputElement | HTMLTextAreaElement).select();
}

/** Sideways arrows stay in a text until the caret reaches its edge. */
function afterArrow({ key, target }: KeyboardEvent, { row, column }: Position): Position | null {
  const { selectionStart, selectionEnd, value } = target as HTMLInputElement;
  if (key === 'ArrowUp') return { row: row - 1, column };
  if (key === 'ArrowDown') return { row: row + 1, column };
  if (key === 'ArrowLeft' && selectionStart === 0) return { row, column: column - 1 };
  if (key === 'ArrowRight' && selectionEnd === value.length) return { row, column: column + 1 };
  return null;
}

/** Tab goes through the numbers row by row, and Enter column by column. With Shift they go backwards. */
function afterKey(event: KeyboardEvent, from: Position, height: number, width: number): Position | null {
  const { row, column } = from;
  const step = event.shiftKey ? -1 : 1;
  const isName = row < 0 || column < 0;
  if (event.key === 'Tab') {
    const index = row * width + column + step;
    return isName || index < 0 ? null : { row: Math.floor(index / width), column: index % width };
  }
  if (event.key === 'Enter') {
    if (isName) return { row: row + step, column };
    const index = column * height + row + step;
    return index < 0 ? null : { row: index % height, column: Math.floor(index / height) };
  }
  return event.shiftKey ? null : afterArrow(event, from);
}

/** Moves the focus with the arrows, Tab and Enter, as in a spreadsheet. */
export function moveInMatrix(event: KeyboardEvent<HTMLElement>, height: number, width: number): void {
  if (event.altKey || event.ctrlKey || event.metaKey || event.nativeEvent.isComposing) return;
  const from = positionOf(event.target);
  const to = from && afterKey(event, from, height, width);
  const input = to && event.currentTarget.querySelector<HTMLElement>(`[data-at="${to.row},${to.column}"]`);
  if (!input) return;
  event.preventDefault();
  input.focus();
}
