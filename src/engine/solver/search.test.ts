import { afterEach, expect, it, vi } from 'vitest';
import { boardsLeft, enterBranch, inEveryCorner } from '@/engine/testing/corners';
import { Search } from './search';
import { Simplex } from './simplex';

afterEach(() => vi.restoreAllMocks());

function findsTheBest(trial) {
  const search = new Search(trial.contest);
  enterBranch(trial, search.decisions);
  const boards = boardsLeft(trial.boards, search.decisions);
  const allowed = new Set(boards.map(({ elected }) => elected.join()));
  search.onBoard = ({ elected }) => expect(allowed.has(elected.join())).toBe(true);
  const top = boards[0]?.total;
  expect(search.bestBoard(0, Infinity)?.total).toBe(top);
  if (top === undefined) return false;
  expect(search.bestBoard(top, top)?.total).toBe(top);
  expect(search.bestBoard(top + 1, Infinity)).toBeNull();
  return true;
}

it('finds the best board of a branch, even at its floor and its ceiling, and meets only allowed boards', () => {
  inEveryCorner(findsTheBest);
});

it('does so whatever the simplex method suggests', () => {
  const solve = vi.spyOn(Simplex.prototype, 'solve');
  inEveryCorner((trial) => {
    const { chance, pick, random } = trial.draw;
    solve.mockClear().mockImplementation(function () {
      for (const numbers of [this.values, this.prices, this.conflict])
        numbers.set(numbers.map(() => (chance(0.01) ? NaN : pick([0, 1, 0, 1, -1, 9 * random()]))));
      this.total = pick([0, -1, 1e12, NaN]);
      return chance(0.5);
    });
    return findsTheBest(trial);
  });
});

it('loses no board at or above a floor by deciding the certain', () => {
  inEveryCorner(({ contest, boards, draw }) => {
    if (boards.length === 0) return false;
    const floor = draw.pick(boards.slice(0, 3)).total;
    const wanted = boards.filter(({ total }) => total >= floor);
    const search = new Search(contest);
    search.decideTheCertain(floor);
    expect(boardsLeft(wanted, search.decisions)).toHaveLength(wanted.length);
    return boardsLeft(boards, search.decisions).length < boards.length;
  });
});
