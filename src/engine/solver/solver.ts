import { indicesWhere } from '@/base/arrays';
import { narrowCells } from '@/engine/bounds';
import { FailedCheck } from '@/engine/failed-check';
import { Constraints } from './constraints';
import { keepsRules, type Board, type Contest, type Fixed, type Margin } from './contest';
import { OPEN } from './decisions';
import { flowSolver } from './flow-solver';
import { reversedTotals } from './reversed-totals';
import { Search } from './search';

/*
 * The one way that the rest of the product asks about boards. The flow goes first: where its board keeps the
 * extra rules, no other can be better. Otherwise the search takes over.
 */

const isFlowEnough = ({ quotas, leeway }: Contest) => quotas.length === 0 && !leeway;

export function bestBoard(contest: Contest, fixed?: Fixed, floor = 0): Board | null {
  const relaxed = flowSolver.bestBoard(contest, fixed);
  if (!relaxed || relaxed.total < floor) return null;
  if (keepsRules(contest, relaxed)) return relaxed;
  const search = new Search(contest);
  for (const [candidate, isSeated] of fixed ?? []) {
    if (search.decisions.fate[candidate] === OPEN) search.decisions.decide(candidate, isSeated);
  }
  return search.bestBoard(floor, relaxed.total);
}

/** The best board in any other case than that of `best`. Such a case gives some cell a seat more. */
export function runnerUp(contest: Contest, best: Board): Board | null {
  const relaxed = flowSolver.runnerUp(contest, best);
  if (!relaxed || keepsRules(contest, relaxed)) return relaxed;
  const constraints = new Constraints(contest, true);
  const search = new Search(contest, constraints);
  let found: Board | null = null;
  for (const grown of best.seats.keys()) {
    const { cells } = narrowCells(contest.bounds, (cell) => {
      if (cell > grown) return undefined;
      return cell === grown ? { min: best.seats[cell]! + 1 } : { max: best.seats[cell]! };
    });
    constraints.boundCells(cells);
    found = search.bestBoard(found ? found.total + 1 : 0, relaxed.total) ?? found;
  }
  return found;
}

/** The flow finds ties and margins from a best board of its own, which must be no better than the one given. */
function flowSolverFrom(contest: Contest, best: Board): typeof flowSolver {
  if (bestBoard(contest, undefined, best.total + 1))
    throw new FailedCheck('another board has more approvals');
  return flowSolver;
}

/** Those on some best boards but not on all. */
export function tiedCandidates(contest: Contest, best: Board): number[] {
  if (isFlowEnough(contest)) return flowSolverFrom(contest, best).tied(contest);
  const reversedTotal = reversedTotals(contest, best, best.total);
  return indicesWhere(contest.candidates, (_, candidate) => reversedTotal(candidate) !== null);
}

/** Each candidate's margin in turn, worked out as it is asked for. */
export function* margins(contest: Contest, best: Board): Generator<Margin> {
  if (isFlowEnough(contest)) return yield* flowSolverFrom(contest, best).margins(contest);
  const reversedTotal = reversedTotals(contest, best, 0);
  for (const candidate of contest.candidates.keys()) {
    const total = reversedTotal(candidate);
    yield total === null ? null : best.total - total;
  }
}
