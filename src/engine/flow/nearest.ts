import { filled, times } from '@/base/arrays';
import type { Bounds, Range } from '@/engine/bounds';
import { Flow } from './flow';
import { reoptimise } from './reoptimise';

/**
 * Of the cases within `limits`, those that lie least outside `aims`, as bounds; null if `limits` admit none.
 *
 * Each seat outside an aim has a cost, and one in a row or column costs more than all the cells can save. The
 * cheapest flow's potentials then prove which amounts each arc may have in any cheapest flow: those that it
 * reaches at a reduced cost of zero (complementary slackness).
 *
 * Say that North and South should have one seat each, and that nobody stands in South. The cheapest flow gives North
 * both seats, at the cost of two seats outside, so the bounds become exactly 2 for North and 0 for South.
 */
export function nearestBounds(limits: Bounds, aims: Bounds): Bounds | null {
  const flow = new Flow(limits, filled(limits.cells.length, filled(limits.seats, 0)), aims);
  flow.cellPenalty = 1;
  flow.linePenalty = 2 * limits.seats + 1;
  if (!reoptimise(flow)) return null;

  const totalRange = (arc: number): Range => {
    const negated = freeRange(flow, arc);
    return { min: 0 - negated.max, max: 0 - negated.min };
  };
  return {
    seats: limits.seats,
    rows: times(limits.rows.length, (row) => totalRange(flow.rowTotalArc(row))),
    columns: times(limits.columns.length, (column) => totalRange(flow.columnTotalArc(column))),
    cells: times(limits.cells.length, (cell) => freeRange(flow, flow.arcOf(cell))),
  };
}

function freeRange(flow: Flow, arc: number): Range {
  const tension = flow.potential[flow.rowNode(arc)]! - flow.potential[flow.columnNode(arc)]!;
  while (flow.raiseCost[arc]! + tension === 0) flow.set(arc, flow.amount[arc]! + 1);
  const max = flow.amount[arc]!;
  while (flow.lowerCost[arc]! - tension === 0) flow.set(arc, flow.amount[arc]! - 1);
  return { min: flow.amount[arc]!, max };
}
