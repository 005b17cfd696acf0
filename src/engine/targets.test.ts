import { expect, it } from 'vitest';
import { bigSum } from '@/base/arrays';
import { boundsOf, LEVELS } from './bounds';
import { fractionText } from '@/base/fraction';
import { computeTargets } from './targets';
import { elections, forAll } from './testing/arbitraries';
import { levelBounds } from './testing/brute-force';

it('takes overfull cells out, again and again, until no target is negative', () => {
  // The second cell is overfull only once the first has left with its seats.
  const { cells, overfull } = computeTargets([1n, 1n, 1n, 1n], 2, 2, [8, 2, 0, 0]);
  expect(overfull).toEqual([0, 1]);
  expect(cells.map(fractionText)).toEqual(['0', '0', '1', '1']);
});

it('gives targets that are never negative and sum to the seats', () => {
  forAll(elections, 300, ({ membership: { targets } }) => {
    for (const part of [targets.cells, targets.rows, targets.columns]) {
      expect(part.every(({ numerator }) => numerator >= 0n)).toBe(true);
      expect(bigSum(part.map(({ numerator }) => numerator))).toBe(
        BigInt(targets.seats) * part[0]!.denominator,
      );
    }
  });
});

it('bounds each level as the method defines it', () => {
  forAll(elections, 200, ({ membership }) => {
    for (const level of LEVELS)
      expect(boundsOf(membership.targets, level)).toEqual(levelBounds({ membership, level }));
  });
});

it('tells a whole target from one that a double could not', () => {
  const big = 10n ** 20n;
  expect(boundsOf(computeTargets([big, big], 2, 2), 3).cells[0]).toEqual({ min: 1, max: 1 });
  expect(boundsOf(computeTargets([big + 1n, big], 2, 2), 3).cells[0]).toEqual({ min: 1, max: 2 });
});
