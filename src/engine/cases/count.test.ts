import { expect, it } from 'vitest';
import { times } from '@/base/arrays';
import { boundsOf, narrowCells, type Bounds } from '@/engine/bounds';
import { madeUpTable, membershipOf, targetsOf } from '@/engine/testing/made-up';
import { indexCases } from './case-index';
import { countCases, countLevels } from './count';
import { estimateCases } from './estimate';

const targets = targetsOf(madeUpTable(4, 4), 12);
const capped = narrowCells(boundsOf(targets, 1), (cell) => ({ max: 1 + (cell % 3) }));

it.for<[string, Bounds]>([
  ['level 1', boundsOf(targets, 1)],
  ['level 2', boundsOf(targets, 2)],
  ['level 3', boundsOf(targets, 3)],
  ['a thin slate', capped],
])('covers the exact count with about 19 intervals in 20, for %s', ([, bounds]) => {
  const exact = Number(indexCases(bounds)!.count);
  const estimates = times(40, (seed) => estimateCases(bounds, `seed ${seed}`)!);
  const misses = estimates.map(
    ({ mantissa, exponent, error }) => Math.abs(exact / (mantissa * 10 ** exponent) - 1) / error,
  );
  expect(misses.filter((miss) => miss <= 1).length).toBeGreaterThanOrEqual(35);
  // Intervals that were merely too wide would pass the line above.
  expect(misses.filter((miss) => miss <= 0.5).length).toBeLessThan(35);
  expect(Math.max(...estimates.map(({ error }) => error))).toBeLessThan(0.05);
});

it('gives the same estimate every time, and marks it as one', () => {
  const count = countCases(capped, 0);
  expect(count.kind).toBe('estimate');
  expect(countCases(capped, 0)).toEqual(count);
});

it('reports a cheap level before the costly ones', () => {
  const heard: string[] = [];
  const counts = countLevels(membershipOf(madeUpTable(11, 7), 80), (sofar) =>
    heard.push(Object.keys(sofar).join('')),
  );
  expect(heard).toEqual(['3', '13', '123']);
  expect(Object.values(counts).map(({ kind }) => kind)).toEqual(['estimate', 'estimate', 'exact']);
});
