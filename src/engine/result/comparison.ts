import { compare, columnTotals, rowTotals } from '@/base/arrays';
import { LEVELS, type Case, type Level } from '@/engine/bounds';
import type { Election } from '@/engine/election';
import { fraction, type Fraction } from '@/base/fraction';
import type { Targets } from '@/engine/targets';
import { decide } from './decide';
import type { Outcome } from './outcome';

export interface LevelOutcome {
  level: Level;
  outcome: Outcome;
}

/** The same ballots under every level, loosest first. */
export const compareLevels = (election: Election): LevelOutcome[] =>
  LEVELS.map((level) => ({ level, outcome: decide({ ...election, level }) }));

/** Seats less target. */
export interface Gap {
  sign: -1 | 0 | 1;
  size: Fraction;
  /** A whole seat or more away, and so not the target rounded either way. */
  outside: boolean;
}

function gap(seats: number, { numerator, denominator }: Fraction): Gap {
  const difference = BigInt(seats) * denominator - numerator;
  const size = difference < 0n ? -difference : difference;
  return {
    sign: compare(difference, 0n),
    size: fraction(size, denominator),
    outside: size >= denominator,
  };
}

export function gaps(targets: Targets, seats: Case): Record<'rows' | 'columns' | 'cells', Gap[]> {
  const width = targets.columns.length;
  return {
    rows: rowTotals(seats, width).map((total, row) => gap(total, targets.rows[row]!)),
    columns: columnTotals(seats, width).map((total, column) => gap(total, targets.columns[column]!)),
    cells: seats.map((held, cell) => gap(held, targets.cells[cell]!)),
  };
}

/** The sum over cells of the distance between seats and target. */
export const distanceFromTargets = (targets: Targets, seats: Case): Fraction =>
  fraction(
    seats.reduce((total, held, cell) => total + gap(held, targets.cells[cell]!).size.numerator, 0n),
    targets.cells[0]!.denominator,
  );
