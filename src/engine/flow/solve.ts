import { filled } from '@/base/arrays';
import type { Bounds, Case } from '@/engine/bounds';
import { Flow, type Gains } from './flow';
import { PathSearch } from './paths';

/*
 * The best case as a min-cost flow, found by successive shortest paths (Ahuja, Magnanti and Orlin, "Network Flows",
 * 1993, chapter 9). First every cell takes the seats that are worth most, whatever that does to the totals. Then seats
 * move one at a time from totals that are too high to totals that are too low, each by the way that loses least.
 *
 * Say that North and South must have one seat each. Ann (9 approvals) and Bo (8) stand in North, and Cy (5) in South.
 * The start seats Ann and Bo, so North has one too many and South one too few. The cheapest way to mend that gives up
 * Bo for Cy and loses 3, which leaves 14.
 */

/** The admissible case of greatest gain, or null if there is none. `price` only affects the speed. */
export function solveFlow(bounds: Bounds, gains: Gains, price = clearingPrice(bounds, gains)): Flow | null {
  const flow = new Flow(bounds, gains);
  const balance = startNearOptimum(flow, gains, price);
  return balance && new PathSearch(flow).settle(balance) ? flow : null;
}

/** Some admissible case, or null. */
export const anyFlow = (bounds: Bounds): Flow | null =>
  solveFlow(bounds, filled(bounds.cells.length, filled(bounds.seats, 0)), 0);

export function totalGain(gains: Gains, seats: Case): number {
  let total = 0;
  seats.forEach((held, cell) => {
    for (let seat = 0; seat < held; seat++) total += gains[cell]![seat]!;
  });
  return total;
}

/**
 * Gives every seat worth more than one common price. That is optimal for its own totals, so only the
 * rows and columns that miss their bounds are left to mend. Returns each node's surplus.
 */
function startNearOptimum(flow: Flow, gains: Gains, price: number): number[] | null {
  const { height, width, low, high, potential } = flow;
  for (let arc = 0; arc < low.length; arc++) if (low[arc]! > high[arc]!) return null;
  const balance = filled(flow.size, 0);
  const place = (row: number, column: number, wanted: number) => {
    const arc = row * width + column;
    const amount = Math.max(low[arc]!, Math.min(high[arc]!, wanted));
    flow.set(arc, amount);
    balance[row]! -= amount;
    balance[height + column]! += amount;
  };
  for (let row = 0, cell = 0; row < height - 1; row++) {
    for (let column = 0; column < width - 1; column++, cell++) {
      const worth = gains[cell]!;
      let seats = low[cell + row]!;
      while (seats < high[cell + row]! && worth[seats]! > price) seats++;
      place(row, column, seats);
    }
    place(row, width - 1, balance[row]!);
    potential[row] = price;
  }
  for (let column = 0; column < width; column++) place(height - 1, column, 0 - balance[height + column]!);
  potential[flow.size - 1] = price;
  return balance;
}

/** The gain of the best seat that would be left over if only cells were bounded. */
function clearingPrice(bounds: Bounds, gains: Gains): number {
  const optional: number[] = [];
  let free = bounds.seats;
  // The price is only a start, so a long run of seats need not be read to its end.
  const depth = 8 + 4 * Math.ceil(bounds.seats / gains.length);
  for (let cell = 0; cell < gains.length; cell++) {
    const { min, max } = bounds.cells[cell]!;
    const worth = gains[cell]!;
    free -= min;
    const end = Math.min(max, worth.length, min + depth);
    for (let seat = min; seat < end; seat++) optional.push(worth[seat]!);
  }
  return optional.length === 0 ? 0 : nthLargest(optional, Math.max(0, Math.min(free, optional.length - 1)));
}

/** Quickselect; reorders `values`. */
function nthLargest(values: number[], n: number): number {
  for (let first = 0, last = values.length - 1; first < last;) {
    const pivot = values[n]!;
    let left = first;
    let right = last;
    while (left <= right) {
      while (values[left]! > pivot) left++;
      while (values[right]! < pivot) right--;
      if (left > right) break;
      const held = values[left]!;
      values[left++] = values[right]!;
      values[right--] = held;
    }
    if (right < n) first = left;
    if (n < left) last = right;
  }
  return values[n]!;
}
