import loadHighs from 'highs';
import { flowSolver } from '../solver/flow-solver';
import type { Solver } from '../solver/contest';
import { highsSolver } from '../solver/highs';
import { ruleSolver } from '../solver/rule-solver';
import { elections, electionsWithRules } from './arbitraries';

export const highs = await loadHighs();
export const withRules = ruleSolver(highsSolver(highs));

/** Each solver with inputs that suit it, so that one property holds both to the same standard. */
export const SETTINGS = [
  { name: 'without rules', solver: flowSolver as Solver, inputs: elections, runs: 300 },
  { name: 'with extra rules', solver: withRules, inputs: electionsWithRules, runs: 100 },
];
