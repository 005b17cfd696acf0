import { indices, indicesWhere, sameItems } from '../arrays';
import type { Case } from '../bounds';
import {
  boardBreaches,
  boardOf,
  quotaBreaches,
  type Board,
  type Contest,
  type Fixed,
  type Quota,
  type Solver,
} from './contest';
import { flowSolver } from './flow-solver';
import { Unproven } from './highs';
import { boardProgram, type ProgramSolver } from './program';

/** Exact for quotas too. The flow goes first: where its board meets the quotas, no other can be better. */
export function ruleSolver(solveProgram: ProgramSolver): Solver {
  function settle(relaxed: Board | null, contest: Contest, fixed?: Fixed, unlike?: Case): Board | null {
    if (!relaxed || quotaBreaches(contest, relaxed).length === 0) return relaxed;
    const chosen = solveProgram(boardProgram(contest, fixed, unlike));
    if (!chosen) return null;
    const board = boardOf(
      contest,
      chosen.filter((variable) => variable < contest.candidates.length),
    );
    const sound =
      board.elected.length === contest.bounds.seats &&
      boardBreaches(contest, board).length === 0 &&
      board.elected.every((index) => !contest.candidates[index]!.withdrawn) &&
      [...(fixed ?? [])].every(([index, fate]) => board.elected.includes(index) === fate) &&
      !(unlike && sameItems(unlike, board.seats));
    if (!sound)
      throw new Unproven('The solver gave a board that fails the check in whole numbers, so none is shown.');
    return board;
  }

  const bestBoard = (contest: Contest, fixed?: Fixed) =>
    settle(flowSolver.bestBoard(contest, fixed), contest, fixed);

  return {
    bestBoard,
    runnerUp: (contest, best) => settle(flowSolver.runnerUp(contest, best), contest, undefined, best.seats),

    tied(contest, best) {
      if (flowSolver.bestBoard(contest)?.total === best.total && flowSolver.tied(contest).length === 0)
        return [];
      const always = new Set(best.elected);
      const never = new Set(indicesWhere(contest.candidates, (_, index) => !always.has(index)));
      const findAnother = (quota: Quota): boolean => {
        const other = bestBoard({ ...contest, quotas: [...contest.quotas, quota] });
        if (other?.total !== best.total) return false;
        const elected = new Set(other.elected);
        for (const index of always) if (!elected.has(index)) always.delete(index);
        for (const index of elected) never.delete(index);
        return true;
      };
      while (findAnother({ candidates: [...always], min: 0, max: always.size - 1 }));
      const isTie = always.size < best.elected.length;
      if (isTie) while (findAnother({ candidates: [...never], min: 1, max: contest.bounds.seats }));
      return indices(contest.candidates.length).filter((index) => !always.has(index) && !never.has(index));
    },

    *margins(contest, best) {
      const elected = new Set(best.elected);
      for (const index of contest.candidates.keys()) {
        const other = bestBoard(contest, new Map([[index, !elected.has(index)]]));
        yield other && best.total - other.total;
      }
    },
  };
}
