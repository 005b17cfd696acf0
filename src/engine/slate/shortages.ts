import { filled, indices, indicesWhere, sum, times, toColumns, toRows } from '@/base/arrays';
import { narrowCells, type Bounds } from '@/engine/bounds';
import { guaranteedSeats } from '@/engine/flow/extremes';
import { anyFlow, solveFlow } from '@/engine/flow/solve';
import { minimalConflict } from './conflict';

/** Cells that must hold `needed` seats between them in every case, where the slate can fill only `available`. */
export interface Shortage {
  kind: 'cell' | 'row' | 'column' | 'group' | 'board';
  cells: number[];
  needed: number;
  available: number;
}

/** The plainest shortages first; then, if those do not account for it, a least group of cells. */
export function findShortages(bounds: Bounds, standing: readonly number[]): Shortage[] {
  const all = indices(standing.length);
  const usable = standing.map((count, cell) => Math.min(count, bounds.cells[cell]!.max));
  const found: Shortage[] = [];
  const deficit = ({ needed, available }: Shortage) => needed - available;
  const consider = (kind: Shortage['kind'], cells: number[], needed: number) => {
    const shortage = { kind, cells, needed, available: sum(cells.map((cell) => usable[cell]!)) };
    const inside =
      kind === 'cell'
        ? []
        : found.filter((other) => other.kind === 'cell' && cells.includes(other.cells[0]!));
    if (deficit(shortage) > sum(inside.map(deficit))) found.push(shortage);
  };

  guaranteedSeats(bounds).forEach((needed, cell) => consider('cell', [cell], needed));
  toRows(all, bounds.columns.length).forEach((cells, row) => consider('row', cells, bounds.rows[row]!.min));
  toColumns(all, bounds.columns.length).forEach((cells, column) =>
    consider('column', cells, bounds.columns[column]!.min),
  );
  consider('board', all, bounds.seats);

  const named = new Set(found.flatMap(({ cells }) => cells));
  const thin = indicesWhere(standing, (count, cell) => !named.has(cell) && count < bounds.cells[cell]!.max);
  const fallShort = (cells: readonly number[]) => {
    const capped = new Set(cells);
    return !anyFlow(narrowCells(bounds, (cell) => (capped.has(cell) ? { max: standing[cell]! } : undefined)));
  };
  if (fallShort(thin)) {
    const cells = minimalConflict(thin, fallShort);
    const forced = seatsBeyond(
      bounds,
      all.map((cell) => (cells.includes(cell) ? 0 : bounds.seats)),
    );
    consider('group', cells, sum(forced));
  }
  return found;
}

/** In the case that needs the fewest seats beyond `allowance`, how many those are in each cell. */
export function seatsBeyond(bounds: Bounds, allowance: readonly number[]): number[] {
  const gains = allowance.map((free, cell) =>
    times(bounds.cells[cell]!.max, (seat) => (seat < free ? 0 : -1)),
  );
  const seats = solveFlow(bounds, gains)?.seats() ?? filled(allowance.length, 0);
  return seats.map((held, cell) => Math.max(0, held - allowance[cell]!));
}
