import type { Bounds, Case, Range } from '@/engine/bounds';
import type { Contest } from '@/engine/solver/contest';
import { add, admits, inRange, type Listed } from './brute-force';

/* Every board of a contest, by listing. It shares no code with the solver. */

export function seatsOutside(
  { rows, columns, cells }: Bounds,
  seats: Case,
): { lines: number; cells: number } {
  const missed = (ranges: readonly Range[], groupOf: (cell: number) => number) =>
    add(
      ranges.map(({ min, max }, group) => {
        const held = add(seats.filter((_, cell) => groupOf(cell) === group));
        return Math.max(0, held - max, min - held);
      }),
    );
  return {
    lines:
      missed(rows, (cell) => Math.floor(cell / columns.length)) +
      missed(columns, (cell) => cell % columns.length),
    cells: missed(cells, (cell) => cell),
  };
}

/** Most approvals first. */
export function everyContestBoard({ bounds, candidates, quotas, leeway }: Contest): Listed[] {
  const boards: Listed[] = [];
  function consider(elected: number[]): void {
    const heldOf = (covered: readonly number[]) => elected.filter((index) => covered.includes(index)).length;
    if (!quotas.every((quota) => inRange(heldOf(quota.candidates), quota))) return;
    const seats = bounds.cells.map(
      (_, cell) => elected.filter((index) => candidates[index]!.cell === cell).length,
    );
    if (!admits(bounds, seats)) return;
    const outside = leeway && seatsOutside(leeway.aims, seats);
    if (outside && (outside.lines > leeway.lines || outside.cells > leeway.cells)) return;
    boards.push({ elected, seats, total: add(elected.map((index) => candidates[index]!.approvals)) });
  }
  function extend(elected: number[], from: number): void {
    if (elected.length === bounds.seats) return consider(elected);
    for (let index = from; index < candidates.length; index++) {
      if (!candidates[index]!.withdrawn) extend([...elected, index], index + 1);
    }
  }
  extend([], 0);
  return boards.sort((a, b) => b.total - a.total);
}
