import { afterEach, expect, it, vi } from 'vitest';
import { indices } from '@/base/arrays';
import { bestOf } from '@/engine/testing/brute-force';
import { inEveryCorner } from '@/engine/testing/corners';
import { reversedTotals } from './reversed-totals';
import { Search } from './search';

afterEach(() => vi.restoreAllMocks());

/** Asks from any best board, in any order. Gives each question that was put to the search, with its answer. */
function askAll({ contest, boards, draw }, floor) {
  const searches = vi.spyOn(Search.prototype, 'bestBoard').mockClear();
  const best = draw.pick(bestOf(boards));
  const reversedTotal = reversedTotals(contest, best, floor);
  return draw.shuffled(indices(contest.candidates.length)).map((candidate) => {
    const isElected = best.elected.includes(candidate);
    const reversed = boards.find(({ elected }) => elected.includes(candidate) !== isElected);
    searches.mockClear();
    const total = reversedTotal(candidate);
    expect(total).toBe(reversed && reversed.total >= floor ? reversed.total : null);
    return { total, found: searches.mock.results.map(({ value }) => value) };
  });
}

it('is right where a board met earlier, or a swap with the next alike, leaves the search nothing to find', () => {
  inEveryCorner(
    (trial) =>
      trial.boards.length > 0 &&
      askAll(trial, 0).some(({ total, found }) => total !== null && found.at(-1) === null),
  );
});

it('is right where it does not search at all', () => {
  inEveryCorner(
    (trial) =>
      trial.boards.length > 0 &&
      askAll(trial, 0).some(({ total, found }) => total !== null && found.length === 0),
  );
});

it('gives every total from the floor up, and none below', () => {
  inEveryCorner((trial) => {
    if (trial.boards.length === 0) return false;
    const floor = trial.draw.pick(trial.boards.slice(0, 3)).total;
    askAll(trial, floor);
    return trial.boards.at(-1).total < floor;
  });
});
