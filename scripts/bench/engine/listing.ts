import { filled, sum } from '@/base/arrays';
import type { Bounds } from '@/engine/bounds';

/**
 * The baseline: visits every case, cell by cell, and keeps none. A branch is cut as soon as a line passes its
 * maximum or the seats left cannot bring the rows, or the columns, up to their minimums.
 */
export function countByListing({ seats, rows, columns, cells }: Bounds): bigint {
  const width = columns.length;
  const inRow = filled(rows.length, 0);
  const inColumn = filled(width, 0);
  const visit = (cell: number, left: number, rowsNeed: number, columnsNeed: number): number => {
    if (cell === cells.length) return left === 0 ? 1 : 0;
    const row = Math.floor(cell / width);
    const column = cell % width;
    const rowNeed = Math.max(0, rows[row]!.min - inRow[row]!);
    const columnNeed = Math.max(0, columns[column]!.min - inColumn[column]!);
    const least = Math.max(
      cells[cell]!.min,
      column === width - 1 ? rowNeed : 0,
      row === rows.length - 1 ? columnNeed : 0,
      cell === cells.length - 1 ? left : 0,
    );
    const most = Math.min(
      cells[cell]!.max,
      rows[row]!.max - inRow[row]!,
      columns[column]!.max - inColumn[column]!,
      left - rowsNeed + rowNeed,
      left - columnsNeed + columnNeed,
    );
    let found = 0;
    for (let held = least; held <= most; held++) {
      inRow[row]! += held;
      inColumn[column]! += held;
      found += visit(
        cell + 1,
        left - held,
        rowsNeed - Math.min(held, rowNeed),
        columnsNeed - Math.min(held, columnNeed),
      );
      inRow[row]! -= held;
      inColumn[column]! -= held;
    }
    return found;
  };
  return BigInt(visit(0, seats, sum(rows.map(({ min }) => min)), sum(columns.map(({ min }) => min))));
}
