import type { Bounds, Range } from '@/engine/bounds';
import { PathSearch } from './paths';
import { anyFlow } from './solve';

function extremeSeats(bounds: Bounds, direction: 1 | -1): number[] {
  const flow = anyFlow(bounds);
  if (!flow) return bounds.cells.map(() => 0);
  const search = new PathSearch(flow);
  return bounds.cells.map((_, cell) => {
    const arc = flow.arcOf(cell);
    search.shiftToEnd(arc, direction);
    return flow.amount[arc]!;
  });
}

/** Each cell's least seats over all admissible cases. */
export const guaranteedSeats = (bounds: Bounds): number[] => extremeSeats(bounds, -1);

/** Each cell's most seats over all admissible cases. */
export const possibleSeats = (bounds: Bounds): number[] => extremeSeats(bounds, 1);

/** The least and the most seats that each row and each column has over all admissible cases. */
export function lineRanges(bounds: Bounds): Record<'rows' | 'columns', Range[]> {
  const flow = anyFlow(bounds);
  if (!flow) return { rows: [...bounds.rows], columns: [...bounds.columns] };
  const search = new PathSearch(flow);
  // A total's arc holds its negation, so its highest amount is the fewest seats.
  const seatsAtEnd = (arc: number, direction: 1 | -1) => {
    search.shiftToEnd(arc, direction);
    return 0 - flow.amount[arc]!;
  };
  const rangeOf = (arc: number) => ({ min: seatsAtEnd(arc, 1), max: seatsAtEnd(arc, -1) });
  return {
    rows: bounds.rows.map((_, row) => rangeOf(flow.rowTotalArc(row))),
    columns: bounds.columns.map((_, column) => rangeOf(flow.columnTotalArc(column))),
  };
}
