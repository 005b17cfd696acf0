import type { Highs } from 'highs';
import type { Election } from '../election';
import type { Solver } from './contest';
import { flowSolver } from './flow-solver';
import { highsSolver } from './highs';
import { ruleSolver } from './rule-solver';

/** Picks the solver for an election. HiGHS is loaded once, and only when there are extra rules. */
export function solverChooser(loadHighs: () => Promise<Highs>): (election: Election) => Promise<Solver> {
  let loading: Promise<Solver> | undefined;
  return async ({ rules }) => {
    if (rules.length === 0) return flowSolver;
    loading ??= loadHighs().then(
      (highs) => ruleSolver(highsSolver(highs)),
      (error: unknown) => {
        // A failed download may work next time.
        loading = undefined;
        throw error;
      },
    );
    return loading;
  };
}
