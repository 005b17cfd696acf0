import { expect, it } from 'vitest';
import { anyBounds, forAll } from '@/engine/testing/arbitraries';
import { everyCase } from '@/engine/testing/brute-force';
import { guaranteedSeats, possibleSeats } from './extremes';

it.for(['free', 'bounded'] as const)("finds each cell's least and most seats, with %s cells", (cells) => {
  forAll(anyBounds(cells), 150, (bounds) => {
    const cases = everyCase(bounds);
    if (cases.length === 0) {
      // Rules on rows and columns can leave no case, and then no seat is promised to anyone.
      const none = bounds.cells.map(() => 0);
      expect([guaranteedSeats(bounds), possibleSeats(bounds)]).toEqual([none, none]);
      return;
    }
    const byCell = bounds.cells.map((_, cell) => cases.map((seats) => seats[cell]!));
    expect(guaranteedSeats(bounds)).toEqual(byCell.map((held) => Math.min(...held)));
    expect(possibleSeats(bounds)).toEqual(byCell.map((held) => Math.max(...held)));
  });
});
