import { describe, expect, it } from 'vitest';
import { boardsLeft, enterBranch, inEveryCorner } from '@/engine/testing/corners';
import { Constraints } from './constraints';
import { Decisions } from './decisions';
import { PricedBound } from './priced-bound';
import { Simplex } from './simplex';

function inABranch(trial) {
  const constraints = new Constraints(trial.contest);
  const decisions = new Decisions(trial.contest, constraints);
  enterBranch(trial, decisions);
  const simplex = new Simplex(constraints, decisions);
  simplex.solve(-Infinity);
  const bound = new PricedBound(constraints, decisions);
  return { decisions, simplex, bound, boards: boardsLeft(trial.boards, decisions) };
}

/** The best prices leave a bound least room for error, and the others show that it does not rely on them. */
const PRICES = [
  { name: 'the best prices', alter: (price) => price },
  { name: 'prices a little off', alter: (price, { random }) => price + (random() - 0.5) / 4 },
  {
    name: 'prices of which some are absurd',
    alter: (price, { chance, pick }) =>
      chance(0.04) ? pick([0, -price, 1e17, -1e17, 1e300, Infinity, NaN]) : price,
  },
];

describe.for(PRICES)('at $name', ({ alter }) => {
  it('no board has more approvals than the ceiling', () => {
    inEveryCorner((trial) => {
      const { simplex, bound, boards } = inABranch(trial);
      if (boards.length === 0) return false;
      const ceiling = bound.ceiling(simplex.prices.map((price) => alter(price, trial.draw)));
      expect(ceiling).toBeGreaterThanOrEqual(boards[0].total);
      return ceiling === boards[0].total;
    });
  });

  it('deciding the costly loses no board that is needed', () => {
    inEveryCorner((trial) => {
      const { decisions, simplex, bound, boards } = inABranch(trial);
      if (boards.length === 0) return false;
      const needed = trial.draw.pick(boards.slice(0, 4)).total;
      const wanted = boards.filter(({ total }) => total >= needed);
      const { openCount } = decisions;
      bound.ceiling(simplex.prices.map((price) => alter(price, trial.draw)));
      bound.decideTheCostly(needed);
      expect(boardsLeft(wanted, decisions)).toHaveLength(wanted.length);
      return decisions.openCount < openCount;
    });
  });

  it('a conflict is proven only where no board is left', () => {
    inEveryCorner((trial) => {
      const { decisions, simplex, bound } = inABranch(trial);
      // One decision after another, so that the same prices are tried on both sides of the last board.
      const counts = [];
      while (simplex.solve(-Infinity) && decisions.openCount > 0) {
        counts.push(decisions.openCount);
        decisions.decide(decisions.order[0], trial.draw.chance(0.4));
      }
      const conflict = simplex.conflict.map((price) => alter(price, trial.draw));
      const proofs = [decisions.openCount, ...counts.toReversed()].map((openCount) => {
        decisions.reopen(openCount);
        const isProven = bound.provesConflict(conflict);
        if (isProven) expect(boardsLeft(trial.boards, decisions)).toEqual([]);
        return isProven;
      });
      return proofs.includes(true);
    });
  });
});

it('gives the ceiling of the example in its description', () => {
  const two = [{ min: 2, max: 2 }];
  const contest = {
    bounds: { seats: 2, rows: two, columns: two, cells: two },
    candidates: [9, 8, 5].map((approvals) => ({ cell: 0, approvals, withdrawn: false })),
    quotas: [{ min: 1, max: 2, candidates: [2] }],
  };
  const constraints = new Constraints(contest);
  const bound = new PricedBound(constraints, new Decisions(contest, constraints));
  expect(bound.ceiling(Float64Array.of(8, 0, 0, 0, -3))).toBe(14);
});
