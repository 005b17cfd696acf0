import { sameItems } from '@/base/arrays';
import type { Case } from '@/engine/bounds';
import type { Flow } from './flow';
import { PathSearch } from './paths';

/**
 * The best case of a solved flow other than `known`, or null if there is no other. Any other case gives
 * some cell a seat more, so it is the cheapest cycle that raises a cell. The flow is used up.
 */
export function bestCaseUnlike(flow: Flow, known: Case): Case | null {
  const best = flow.seats();
  if (!sameItems(best, known)) return best;
  const search = new PathSearch(flow);
  const raises = best
    .map((_, cell) => {
      const arc = flow.arcOf(cell);
      const cost =
        flow.raiseCost[arc]! + flow.potential[flow.rowNode(arc)]! - flow.potential[flow.columnNode(arc)]!;
      return { arc, cost };
    })
    .filter(({ cost }) => cost < Infinity)
    .sort((a, b) => a.cost - b.cost);
  let cheapest = { arc: -1, cost: Infinity };
  for (const { arc, cost } of raises) {
    if (cost >= cheapest.cost) break;
    const cycle = cost + search.detour(flow.columnNode(arc), flow.rowNode(arc), cheapest.cost - cost);
    if (cycle < cheapest.cost) cheapest = { arc, cost: cycle };
  }
  return cheapest.arc >= 0 && search.shift(cheapest.arc, 1) ? flow.seats() : null;
}
