import { describe, expect, it } from 'vitest';
import { filled, times } from '@/base/arrays';
import { boundsOf, exactly, type Bounds } from '@/engine/bounds';
import { anyBounds, forAll } from '@/engine/testing/arbitraries';
import { admits, everyCase } from '@/engine/testing/brute-force';
import { madeUpTable, targetsOf } from '@/engine/testing/made-up';
import { allCases, indexCases } from './case-index';
import { aboveMinimums } from './reduce';
import { sweepIndex } from './sweep';
import { tableauIndex } from './tableaux';

const square = (size: number, line: number, cap: number): Bounds => ({
  seats: size * line,
  rows: filled(size, exactly(line)),
  columns: filled(size, exactly(line)),
  cells: filled(size * size, { min: 0, max: cap }),
});

it.for(['free', 'bounded'] as const)('numbers every case once, with %s cells', (cells) => {
  forAll(anyBounds(cells), 250, (bounds) => {
    expect(allCases(indexCases(bounds)!).map(String)).toEqual(everyCase(bounds).map(String));
  });
});

describe('past the reach of listing', () => {
  it('matches known counts of squares with equal line sums', () => {
    expect(indexCases(square(6, 3, 3))?.count).toBe(20_933_840n);
    expect(indexCases(square(6, 3, 1))?.count).toBe(297_200n);
    expect(indexCases(square(20, 1, 1))?.count).toBe(2_432_902_008_176_640_000n);
  });

  it.for([1, 2] as const)('gets one count from the tableaux and the sweep at level %i', (level) => {
    const bounds = aboveMinimums(boundsOf(targetsOf(madeUpTable(7, 5), 22), level))!;
    expect(tableauIndex(bounds, 1)!.count).toBe(sweepIndex(bounds, 1)!.count);
  });

  it.for([
    [8, 6, 24, 1],
    [8, 6, 24, 2],
    [7, 11, 80, 3],
    [40, 40, 6, 3],
  ] as const)(
    'finds distinct admissible cases throughout %i×%i with %i seats at level %i',
    ([height, width, seats, level]) => {
      const bounds = boundsOf(targetsOf(madeUpTable(height, width), seats), level);
      const index = indexCases(bounds)!;
      const cases = times(21, (step) => index.at(((index.count - 1n) * BigInt(step)) / 20n));
      expect(cases.every((seats) => admits(bounds, seats))).toBe(true);
      expect(new Set(cases.map(String)).size).toBe(cases.length);
    },
  );

  it.for([1, 3] as const)('gives up at its budget at level %i', (level) => {
    expect(indexCases(boundsOf(targetsOf(madeUpTable(20, 20), 100), level), 0.01)).toBeNull();
  });
});
