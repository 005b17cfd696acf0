import { columnTotals, indicesWhere, rowTotals, sum } from '@/base/arrays';
import type { Bounds, Range } from '@/engine/bounds';

/** Narrows ranges that must add up to `total`. If 0–5 and 0–1 must make 4, the first is really 3–4. */
function tighten(ranges: readonly Range[], total: number): Range[] {
  const least = sum(ranges.map(({ min }) => min));
  const most = sum(ranges.map(({ max }) => max));
  return ranges.map(({ min, max }) => ({
    min: Math.max(min, total - most + max),
    max: Math.min(max, total - least + min),
  }));
}

/**
 * Takes every cell's minimum out of the table, since those seats are the same in every case. The cells then all start
 * at 0, which both ways of counting need. Each total is also narrowed to what its cells and the other totals allow.
 * Null if that alone shows that there is no case.
 */
export function aboveMinimums(bounds: Bounds): Bounds | null {
  const width = bounds.columns.length;
  const base = bounds.cells.map(({ min }) => min);
  const room = bounds.cells.map(({ min, max }) => max - min);
  const seats = bounds.seats - sum(base);
  const lines = (ranges: readonly Range[], totalsOf: typeof rowTotals) => {
    const held = totalsOf(base, width);
    const free = totalsOf(room, width);
    const left = ranges.map(({ min, max }, line) => ({
      min: Math.max(0, min - held[line]!),
      max: Math.min(free[line]!, max - held[line]!),
    }));
    return tighten(left, seats);
  };
  const rows = lines(bounds.rows, rowTotals);
  const columns = lines(bounds.columns, columnTotals);
  if (room.some((free) => free < 0) || [...rows, ...columns].some(({ min, max }) => min > max)) return null;
  const cells = room.map((free, cell) => ({ min: 0, max: Math.min(free, reachOf(rows, columns, cell)) }));
  return { seats, rows, columns, cells };
}

/** The table without the lines that can hold no seat, and which of the given cells are `kept`. */
export function withoutEmptyLines({ seats, rows, columns, cells }: Bounds): {
  bounds: Bounds;
  kept: number[];
} {
  const open = (lines: readonly Range[]) => indicesWhere(lines, ({ max }) => max > 0);
  const pick = (ranges: readonly Range[], chosen: number[]) => chosen.map((index) => ranges[index]!);
  const openRows = open(rows);
  const openColumns = open(columns);
  const kept = openRows.flatMap((row) => openColumns.map((column) => row * columns.length + column));
  return {
    bounds: {
      seats,
      rows: pick(rows, openRows),
      columns: pick(columns, openColumns),
      cells: pick(cells, kept),
    },
    kept,
  };
}

/** The most seats that a cell's row and column allow it. */
export const reachOf = (rows: readonly Range[], columns: readonly Range[], cell: number): number =>
  Math.min(rows[Math.floor(cell / columns.length)]!.max, columns[cell % columns.length]!.max);
