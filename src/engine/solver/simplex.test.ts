import loadHighs from 'highs';
import { expect, it } from 'vitest';
import { linearModel } from '../../../scripts/bench/engine/highs';
import { boardProgram } from '../../../scripts/bench/engine/program';
import { openOf } from '@/engine/testing/corners';
import { drawing } from '@/engine/testing/drawing';
import { tightContest } from '@/engine/testing/tight-contests';
import { Constraints } from './constraints';
import { Decisions } from './decisions';
import { PricedBound } from './priced-bound';
import { Simplex } from './simplex';

const highs = await loadHighs();

function bestInFractions(contest, fixed) {
  return highs.withModel(linearModel(highs, boardProgram(contest, fixed)), (model) => {
    model.options.set({ output_flag: false });
    model.run();
    if (model.getModelStatus() === highs.constants.modelStatus.infeasible) return null;
    const shares = model.getSolution().colValue;
    return contest.candidates.reduce((total, { approvals }, index) => total + approvals * shares[index], 0);
  });
}

// No answer rests on the method, so no other test would notice if it merely suggested poor prices.
it('suggests prices as good as those of HiGHS, and conflicts that can be proven, from one branch to the next', () => {
  const seen = { solved: 0, conflicts: 0 };
  for (let seed = 0; seed < 150; seed++) {
    const contest = tightContest(seed);
    const constraints = new Constraints(contest);
    const decisions = new Decisions(contest, constraints);
    if (constraints.quotas.some(({ min, max }) => min > max)) continue;
    const simplex = new Simplex(constraints, decisions);
    const bound = new PricedBound(constraints, decisions);
    const { shuffled, chance } = drawing(`branches ${seed}`);
    const open = openOf(decisions);
    for (const count of [0, 2, 1, 3]) {
      decisions.reopen(open.length);
      const fixed = new Map(
        shuffled(open)
          .slice(0, count)
          .map((candidate) => [candidate, chance(0.4)]),
      );
      for (const [candidate, isSeated] of fixed) decisions.decide(candidate, isSeated);
      const best = bestInFractions(contest, fixed);
      expect(simplex.solve(-Infinity)).toBe(best !== null);
      if (best === null) expect(bound.provesConflict(simplex.conflict)).toBe(true);
      else expect(bound.ceiling(simplex.prices)).toBeLessThan(best + 0.5);
      seen[best === null ? 'conflicts' : 'solved']++;
    }
  }
  expect(Math.min(seen.solved, seen.conflicts)).toBeGreaterThan(100);
});

it('solves a contest in which a row should have more seats than there are to fill', () => {
  const any = { min: 0, max: 2 };
  const bounds = { seats: 2, rows: [any, any], columns: [any], cells: [any, any] };
  const contest = {
    bounds,
    candidates: [0, 0, 1, 1].map((cell, index) => ({ cell, approvals: 10 * index, withdrawn: false })),
    quotas: [],
    leeway: { aims: { ...bounds, rows: [{ min: 3, max: 2 }, any] }, lines: 2, cells: 0 },
  };
  const constraints = new Constraints(contest);
  const decisions = new Decisions(contest, constraints);
  const simplex = new Simplex(constraints, decisions);
  expect(simplex.solve(-Infinity)).toBe(true);
  expect(new PricedBound(constraints, decisions).ceiling(simplex.prices)).toBe(40);
  expect(Array.from(simplex.values.slice(0, 4))).toEqual([0, 1, 0, 1]);
});
