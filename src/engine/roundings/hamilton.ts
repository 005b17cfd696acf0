import { columnTotals, compare, indices, rowTotals, sameItems, sum } from '@/base/arrays';
import { floor, type Fraction } from '@/base/fraction';
import type { Targets } from '@/engine/targets';

/** Whole seats for a list of targets. Where `tied` is not empty, `seats` is only one of the ways. */
export interface Apportionment {
  seats: number[];
  tied: number[];
}

export interface LargestRemainders extends Apportionment {
  /** Who gets each seat left after rounding down, in turn. */
  extras: number[];
}

export function largestRemainders(targets: readonly Fraction[], total: number): LargestRemainders {
  const seats = targets.map(floor);
  const remainders = targets.map(({ numerator, denominator }) => numerator % denominator);
  const queue = indices(targets.length).sort((a, b) => compare(remainders[b]!, remainders[a]!));
  const extras = queue.slice(0, total - sum(seats));
  for (const index of extras) seats[index]!++;
  const last = extras.at(-1);
  const next = queue[extras.length];
  const isTie = last !== undefined && next !== undefined && remainders[last] === remainders[next];
  return {
    seats,
    extras,
    tied: isTie ? queue.filter((index) => remainders[index] === remainders[last]) : [],
  };
}

export interface Hamilton {
  cells: LargestRemainders;
  rows: LargestRemainders;
  columns: LargestRemainders;
  /** The cells add up to the row and column totals, with no tie, so that it is a controlled rounding. */
  agrees: boolean;
}

export function hamilton(targets: Targets): Hamilton {
  const cells = largestRemainders(targets.cells, targets.seats);
  const rows = largestRemainders(targets.rows, targets.seats);
  const columns = largestRemainders(targets.columns, targets.seats);
  const width = targets.columns.length;
  const agrees =
    [cells, rows, columns].every(({ tied }) => tied.length === 0) &&
    sameItems(rowTotals(cells.seats, width), rows.seats) &&
    sameItems(columnTotals(cells.seats, width), columns.seats);
  return { cells, rows, columns, agrees };
}
