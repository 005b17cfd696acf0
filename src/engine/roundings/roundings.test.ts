import { describe, expect, it } from 'vitest';
import { columnTotals, rowTotals, times } from '@/base/arrays';
import { boundsOf, type Case } from '@/engine/bounds';
import { approximate, type Fraction } from '@/base/fraction';
import { anyTargets, forAll } from '@/engine/testing/arbitraries';
import { add, admits, everyCase, everyTable } from '@/engine/testing/brute-force';
import { targetsOf } from '@/engine/testing/made-up';
import { EXAMPLE } from '@/engine/testing/paper';
import { biproportional } from './biproportional';
import { largestRemainders } from './hamilton';
import { surveyConsistency } from './survey';
import { unbiasedRounding } from './unbiased';

/** The inputs are small enough that unequal scores differ by far more than the tolerance. */
function highest(tables: readonly Case[], score: (seats: Case) => number): Case[] {
  const top = Math.max(...tables.map(score));
  return tables.filter((seats) => score(seats) > top - 1e-9);
}

/** Divisors with standard rounding maximise the product of the quotients seated. */
const byDivisors = (targets: readonly Fraction[], tables: readonly Case[]) =>
  highest(tables, (seats) =>
    add(
      seats.flatMap((held, part) =>
        times(held, (seat) => Math.log(approximate(targets[part]!) / (seat + 0.5))),
      ),
    ),
  );

it("gives Hamilton's seats, the nearest to the targets, and names those tied for the last", () => {
  forAll(anyTargets, 150, ({ cells, seats: total }) => {
    const nearest = highest(
      everyTable(cells.length, total),
      (seats) => -add(seats.map((held, cell) => (held - approximate(cells[cell]!)) ** 2)),
    );
    const { seats, tied } = largestRemainders(cells, total);
    expect(nearest).toContainEqual(seats);
    expect(tied).toEqual(
      [...cells.keys()].filter((cell) => nearest.some((other) => other[cell] !== seats[cell])),
    );
  });
});

it('finds the consistent roundings', () => {
  forAll(anyTargets, 150, (targets) => {
    const inStep = (parts: readonly Fraction[], seats: Case) =>
      parts.every((a, i) => parts.every((b, j) => a.numerator >= b.numerator || seats[i]! <= seats[j]!));
    const width = targets.columns.length;
    const cases = everyCase(boundsOf(targets, 3));
    const cellConsistent = cases.filter((seats) => inStep(targets.cells, seats));
    const consistent = cellConsistent.filter(
      (seats) =>
        inStep(targets.rows, rowTotals(seats, width)) && inStep(targets.columns, columnTotals(seats, width)),
    );
    expect(surveyConsistency(targets)).toEqual({ searched: cases.length, cellConsistent, consistent });
  });
});

describe('the biproportional table', () => {
  it('is the one that divisors give', () => {
    forAll(anyTargets, 300, (targets) => {
      const width = targets.columns.length;
      const [rows, columns] = [targets.rows, targets.columns].map((lines) =>
        byDivisors(lines, everyTable(lines.length, targets.seats)),
      );
      const tables = byDivisors(
        targets.cells,
        everyTable(targets.cells.length, targets.seats).filter(
          (seats) =>
            String(rowTotals(seats, width)) === String(rows![0]) &&
            String(columnTotals(seats, width)) === String(columns![0]),
        ),
      );
      const among = (['rows', 'columns', 'cells'] as const)[
        [rows!, columns!, tables].findIndex(({ length }) => length > 1)
      ];
      expect(biproportional(targets)).toEqual(
        among
          ? { status: 'tied', among }
          : tables[0]
            ? { status: 'found', seats: tables[0] }
            : { status: 'impossible' },
      );
    });
  });

  it('can tie among cells', () => {
    expect(
      biproportional(
        targetsOf(
          [
            [1, 1],
            [1, 1],
          ],
          2,
        ),
      ),
    ).toEqual({ status: 'tied', among: 'cells' });
  });

  it.for([
    [1, [1, 0, 0, 1]],
    [-1, [0, 1, 1, 0]],
  ] as const)('sees a lead of %i in a trillion', ([lead, seats]) => {
    expect(
      biproportional(
        targetsOf(
          [
            [1e12 + lead, 1e12],
            [1e12, 1e12],
          ],
          2,
        ),
      ),
    ).toEqual({ status: 'found', seats });
  });

  it('does not exist where the totals need a seat in an empty cell', () => {
    expect(
      biproportional(
        targetsOf(
          [
            [3, 3, 0],
            [0, 0, 4],
          ],
          1,
        ),
      ),
    ).toEqual({ status: 'impossible' });
  });
});

describe('the unbiased rounding', () => {
  it('is a controlled rounding that its seed repeats', () => {
    forAll(anyTargets, 300, (targets) => {
      const seats = unbiasedRounding(targets, 'seed');
      expect(admits(boundsOf(targets, 3), seats)).toBe(true);
      expect(unbiasedRounding(targets, 'seed')).toEqual(seats);
    });
  });

  it('has the targets as its mean', () => {
    const draws = times(10_000, (seed) => unbiasedRounding(EXAMPLE.targets, String(seed)));
    EXAMPLE.targets.cells.forEach((target, cell) => {
      const mean = add(draws.map((seats) => seats[cell]!)) / draws.length;
      // Three standard errors.
      expect(Math.abs(mean - approximate(target))).toBeLessThan(0.015);
    });
  });
});
