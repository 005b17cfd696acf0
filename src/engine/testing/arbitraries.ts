import fc from 'fast-check';
import { LEVELS, type Bounds, type Range } from '@/engine/bounds';
import type { Election } from '@/engine/election';
import type { Rule } from '@/engine/rules';
import { add } from './brute-force';
import { electionOf, membershipOf, targetsOf } from './made-up';

/** Seeded, so that every run tries the same inputs. */
export function forAll<T>(inputs: fc.Arbitrary<T>, numRuns: number, check: (input: T) => void): void {
  fc.assert(fc.property(inputs, check), { seed: 1990, numRuns });
}

const between = (min: number, max: number) => fc.noBias(fc.integer({ min, max }));
const listOf = <T>(item: fc.Arbitrary<T>, length: number) =>
  fc.array(item, { minLength: length, maxLength: length });

const shapes = fc.noBias(
  fc.constantFrom<[number, number][]>([1, 1], [1, 3], [3, 1], [2, 2], [2, 3], [3, 2], [3, 3], [2, 4], [4, 2]),
);

/** Small counts, so that empty cells, empty lines, whole targets and ties are all common. */
const tables = shapes
  .chain(([height, width]) =>
    listOf(
      listOf(
        between(-1, 7).map((count) => Math.max(0, count)),
        width,
      ),
      height,
    ),
  )
  .filter((table) => add(table.flat()) > 0);

export const anyTargets = fc.tuple(tables, between(1, 6)).map(([table, seats]) => targetsOf(table, seats));

/** Ranges drawn around one table; now and then a cell is pinned without regard to it, which may leave no case. */
export const anyBounds = (cells: 'free' | 'bounded'): fc.Arbitrary<Bounds> =>
  fc.tuple(shapes, between(1, 6)).chain(([[height, width], seats]) =>
    listOf(between(0, height * width - 1), seats).chain((placed) => {
      const around = (length: number, lineOf: (cell: number) => number) =>
        listOf(fc.tuple(between(0, 2), between(0, 2)), length).map((slack) =>
          slack.map(([below, above], line): Range => {
            const held = placed.filter((cell) => lineOf(cell) === line).length;
            return { min: Math.max(0, held - below), max: Math.min(seats, held + above) };
          }),
        );
      const bounded = fc
        .tuple(
          around(height * width, (cell) => cell),
          between(0, 3 * height * width),
          between(0, 2),
        )
        .map(([ranges, pinned, at]) =>
          ranges.map((range, cell) => (cell === pinned ? { min: at, max: at } : range)),
        );
      return fc.record({
        seats: fc.constant(seats),
        rows: around(height, (cell) => Math.floor(cell / width)),
        columns: around(width, (cell) => cell % width),
        cells: cells === 'free' ? listOf(fc.constant({ min: 0, max: seats }), height * width) : bounded,
      });
    }),
  );

const value = fc.noBias(fc.constantFrom('a', 'b', 'c', ''));

const rule = fc
  .tuple(
    between(0, 1),
    value,
    fc.noBias(fc.constantFrom([1, null], [2, null], [null, 0], [null, 1], [null, 2], [1, 2])),
  )
  .map(([attribute, named, [min, max]]): Rule => ({ attribute, value: named || null, min, max }));

/** Up to `spare` candidates more than seats, and sometimes too few. */
const electionsWith = (ruleLists: fc.Arbitrary<Rule[]>, spare: number): fc.Arbitrary<Election> =>
  fc
    .tuple(tables, between(1, 4), between(-1, spare), between(0, 2))
    .chain(([table, seats, extra, staying]) => {
      const cell = between(0, table.flat().length - 1);
      const values = listOf(value, 3);
      const withdrawn = between(0, 11).map((draw) => draw === 0);
      return fc
        .tuple(
          listOf(fc.tuple(cell, values), staying),
          fc.noBias(fc.constantFrom(...LEVELS)),
          listOf(fc.tuple(cell, between(0, 5), values, withdrawn), seats + extra),
          ruleLists,
        )
        .map(([people, level, slate, rules]) => {
          const continuing = people.map(([cell, values], index) => ({
            name: `Member ${index}`,
            cell,
            values,
          }));
          return { ...electionOf(membershipOf(table, seats, continuing), level, slate), rules };
        });
    });

export const elections = electionsWith(fc.constant([]), 8);
export const electionsWithRules = electionsWith(fc.array(rule, { minLength: 1, maxLength: 2 }), 8);
