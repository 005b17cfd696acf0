import { filled, indicesWhere, times } from '@/base/arrays';
import { narrowCells, type Case } from '@/engine/bounds';
import { allDistances } from '@/engine/flow/paths';
import { bestCaseUnlike } from '@/engine/flow/runner-up';
import { solveFlow } from '@/engine/flow/solve';
import { boardOf, type Board, type Contest, type Fixed, type Margin } from './contest';

/** Each cell's contenders, best first and no more than it can seat, with the flow that picks among them. */
function solve(contest: Contest, fixed?: Fixed) {
  const { candidates } = contest;
  let { bounds } = contest;
  const ranked = times(bounds.cells.length, (): number[] => []);
  const gains = times(bounds.cells.length, (): number[] => []);
  for (let index = 0; index < candidates.length; index++) {
    const { cell, approvals, withdrawn } = candidates[index]!;
    const fate = fixed?.get(index);
    if (withdrawn && fate) return null;
    if (withdrawn || fate === false) continue;
    // Those who must be seated go first; the cell's minimum then keeps the flow from ever weighing them.
    const gain = fate ? Infinity : approvals;
    const worth = gains[cell]!;
    const names = ranked[cell]!;
    let slot = worth.length;
    if (slot >= bounds.cells[cell]!.max) {
      // The cell's list is full, so this candidate can only take the last place in it.
      if (slot === 0 || worth[slot - 1]! >= gain) continue;
      slot--;
    }
    for (; slot > 0 && worth[slot - 1]! < gain; slot--) {
      worth[slot] = worth[slot - 1]!;
      names[slot] = names[slot - 1]!;
    }
    worth[slot] = gain;
    names[slot] = index;
  }
  if (fixed) {
    const seated = filled(bounds.cells.length, 0);
    for (const [index, fate] of fixed) if (fate) seated[candidates[index]!.cell]!++;
    bounds = narrowCells(bounds, (cell) => ({ min: seated[cell]! }));
  }
  const flow = solveFlow(bounds, gains);
  return flow && { flow, ranked };
}

function seat(contest: Contest, ranked: number[][], seats: Case): Board {
  const elected: number[] = [];
  for (let cell = 0; cell < seats.length; cell++) {
    for (let rank = 0; rank < seats[cell]!; rank++) elected.push(ranked[cell]![rank]!);
  }
  return boardOf(contest, elected);
}

/**
 * Every margin from one flow, by its sensitivity analysis (Ahuja, Magnanti and Orlin, "Network Flows", 1993, chapter 9).
 * A candidate's fate is reversed either by a swap inside their cell, or by a seat more or less for the cell together with
 * the cheapest path of changes elsewhere that makes up for it. One table of distances holds all those paths.
 *
 * Say that North and South have one seat each. Ann (9 approvals) and Bo (8) stand in North, and Cy (5) in South. Bo can
 * get in only in Ann's place, so both have a margin of 1. No path can replace Cy, who therefore has none.
 */
function margins(contest: Contest): Margin[] {
  const solved = solve(contest);
  if (!solved) return contest.candidates.map(() => null);
  const { flow, ranked } = solved;
  const seats = flow.seats();
  const distance = allDistances(flow);
  const seated = filled(contest.candidates.length, false);
  for (const index of seat(contest, ranked, seats).elected) seated[index] = true;

  // What is given up to let someone in, and what is won back when someone leaves, in each cell.
  const entryPrice = filled(seats.length, Infinity);
  const exitRefund = filled(seats.length, -Infinity);
  seats.forEach((_, cell) => {
    const arc = flow.arcOf(cell);
    const row = flow.rowNode(arc);
    const column = flow.columnNode(arc);
    if (flow.raiseCost[arc]! < Infinity) entryPrice[cell] = distance[column * flow.size + row]!;
    if (flow.lowerCost[arc]! < Infinity) exitRefund[cell] = -distance[row * flow.size + column]!;
  });
  contest.candidates.forEach(({ cell, approvals, withdrawn }, index) => {
    if (seated[index]) entryPrice[cell] = Math.min(entryPrice[cell]!, approvals);
    else if (!withdrawn) exitRefund[cell] = Math.max(exitRefund[cell]!, approvals);
  });
  return contest.candidates.map(({ cell, approvals, withdrawn }, index) => {
    const margin = seated[index] ? approvals - exitRefund[cell]! : entryPrice[cell]! - approvals;
    return withdrawn || margin === Infinity ? null : margin;
  });
}

/** Exact for bounds on cells, rows and columns. It does not see quotas. */
export const flowSolver = {
  bestBoard(contest: Contest, fixed?: Fixed): Board | null {
    const solved = solve(contest, fixed);
    return solved && seat(contest, solved.ranked, solved.flow.seats());
  },
  runnerUp(contest: Contest, best: Board): Board | null {
    const solved = solve(contest);
    if (!solved) return null;
    const seats = bestCaseUnlike(solved.flow, best.seats);
    return seats && seat(contest, solved.ranked, seats);
  },
  tied: (contest: Contest): number[] => indicesWhere(margins(contest), (margin) => margin === 0),
  margins,
};
