import { overLimit, TABLE_LIMITS } from '@/files/import/tables/table-limits';
import { cellName, type SheetGrid } from './sheet-grid';

/** Lines count from 1 and columns from 0. Both ends belong to the range. */
export interface MergedRange {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

function checkRange(grid: SheetGrid, { top, bottom, left, right }: MergedRange): void {
  const place = () => `${grid.place(top)}, in the merged range from ${cellName(top, left)}`;
  if (right >= TABLE_LIMITS.columns) throw overLimit('columns', place());
  if (bottom > TABLE_LIMITS.sheetRows) throw overLimit('sheetRows', place());
  grid.usage.mergedCells += (bottom - top + 1) * (right - left + 1);
  if (grid.usage.mergedCells > TABLE_LIMITS.workbookCells) throw overLimit('workbookCells', place());
}

/** The first line with text in each column, and the lines that have one text only. */
function outlineOf(grid: SheetGrid) {
  const firstLines: number[] = [];
  const loneLines = new Set<number>();
  grid.rows.forEach((cells, line) => {
    let count = 0;
    cells?.forEach((_, column) => {
      firstLines[column] ??= line;
      count++;
    });
    if (count === 1) loneLines.add(line);
  });
  return { firstLines, loneLines };
}

/** A title or a note is alone in its row. A heading has a column under it that has had no text yet. */
function isTitleOrHeading(
  range: MergedRange,
  { firstLines, loneLines }: ReturnType<typeof outlineOf>,
): boolean {
  let isUnderHeadings = true;
  for (let column = range.left; column <= range.right; column++)
    isUnderHeadings &&= (firstLines[column] ?? Infinity) < range.top;
  const isAlone = loneLines.has(range.top);
  return range.top === range.bottom ? isAlone || !isUnderHeadings : isAlone && !isUnderHeadings;
}

/**
 * Gives the text of each range to the cells that it covers; a title or heading stays in its first column.
 * A row with nothing of its own stays empty, or a ballot drawn two rows high would count twice.
 */
export function spreadMergedCells(grid: SheetGrid, ranges: readonly MergedRange[]): void {
  if (ranges.length === 0) return;
  for (const range of ranges) checkRange(grid, range);
  const outline = outlineOf(grid);
  for (const range of ranges) {
    const text = grid.rows[range.top]?.[range.left];
    if (!text) continue;
    const right = isTitleOrHeading(range, outline) ? range.left : range.right;
    grid.grow(range.top, right + 1, 0);
    for (let line = range.top; line <= range.bottom; line++) {
      const cells = grid.rows[line];
      if (!cells) continue;
      grid.countCharacters(line, text.length * (right - range.left + 1));
      for (let column = range.left; column <= right; column++) cells[column] = text;
    }
  }
}
