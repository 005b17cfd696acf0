import { filled } from '@/base/arrays';
import type { Flow } from './flow';
import { PathSearch } from './paths';

/** Potentials are only a start. Past this size they are dropped, so that sums of them stay exact. */
const LARGEST_POTENTIAL = 2 ** 49;

/**
 * Makes a flow optimal again after its gains, bounds or penalties have changed. Each arc first takes the amount
 * that suits the old potentials; after a small change that leaves few units to send. False if no case is left.
 */
export function reoptimise(
  flow: Flow,
  search = new PathSearch(flow),
  balance = filled(flow.size, 0),
): boolean {
  const { height, width, size, low, high, amount, potential, raiseCost, lowerCost } = flow;
  for (let node = 0; node < size; node++) {
    balance[node] = 0;
    if (Math.abs(potential[node]!) > LARGEST_POTENTIAL) potential.fill(0);
  }
  for (let row = 0, arc = 0; row < height; row++) {
    for (let column = height; column < height + width; column++, arc++) {
      if (low[arc]! > high[arc]!) return false;
      const tension = potential[row]! - potential[column]!;
      let units = Math.max(low[arc]!, Math.min(high[arc]!, amount[arc]!));
      flow.set(arc, units);
      while (raiseCost[arc]! + tension < 0) flow.set(arc, ++units);
      while (lowerCost[arc]! - tension < 0) flow.set(arc, --units);
      balance[row]! -= units;
      balance[column]! += units;
    }
  }
  return search.settle(balance);
}
