import { columnTotals, compare, indices, rowTotals } from '@/base/arrays';
import type { Case, Place } from '@/engine/bounds';
import type { Fraction } from '@/base/fraction';
import type { Targets } from '@/engine/targets';

/** `smaller` has the smaller target of the two, yet more seats. */
export interface Inversion {
  kind: Place['kind'];
  smaller: number;
  larger: number;
}

function inversionAmong(
  kind: Place['kind'],
  targets: readonly Fraction[],
  seats: readonly number[],
): Inversion | null {
  // Equal targets are put in order of seats, so any fall in seats is a true inversion.
  const order = indices(targets.length).sort(
    (a, b) => compare(targets[a]!.numerator, targets[b]!.numerator) || seats[a]! - seats[b]!,
  );
  const fall = order.findIndex(
    (index, position) => position > 0 && seats[index]! < seats[order[position - 1]!]!,
  );
  return fall < 0 ? null : { kind, smaller: order[fall - 1]!, larger: order[fall]! };
}

/** Null for a consistent case. Cells are looked at first, so any other kind means it is cell-consistent. */
export function findInversion(targets: Targets, seats: Case): Inversion | null {
  const width = targets.columns.length;
  return (
    inversionAmong('cell', targets.cells, seats) ??
    inversionAmong('row', targets.rows, rowTotals(seats, width)) ??
    inversionAmong('column', targets.columns, columnTotals(seats, width))
  );
}
