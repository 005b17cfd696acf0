import { filled } from '@/base/arrays';
import type { Flow } from './flow';

/** Dijkstra's search over a flow's residual graph, by reduced costs. One instance serves many searches. */
export class PathSearch {
  readonly distance: number[];
  private readonly previous: number[];
  /** Reached but not settled. */
  private readonly frontier: number[];

  constructor(private readonly flow: Flow) {
    this.distance = filled(flow.size, Infinity);
    this.previous = filled(flow.size, -1);
    this.frontier = filled(flow.size, 0);
  }

  /** The nearest node with a negative balance, or −1 if there is none nearer than `cutoff`. */
  nearest(start: number, balance: readonly number[], bannedArc = -1, cutoff = Infinity): number {
    const { height, width, size, potential, raiseCost, lowerCost } = this.flow;
    const { distance, previous, frontier } = this;
    for (let node = 0; node < size; node++) distance[node] = Infinity;
    distance[start] = 0;
    previous[start] = -1;
    let waiting = 0;
    let found = -1;
    for (let node = start; ;) {
      const isRow = node < height;
      const costs = isRow ? raiseCost : lowerCost;
      const step = isRow ? 1 : width;
      const end = isRow ? size : height;
      const base = distance[node]! + potential[node]!;
      let arc = isRow ? node * width : node - height;
      for (let next = isRow ? height : 0; next < end; next++, arc += step) {
        const through = base + costs[arc]! - potential[next]!;
        if (through >= cutoff || through >= distance[next]! || arc === bannedArc) continue;
        if (balance[next]! < 0) {
          found = next;
          cutoff = through;
        } else if (distance[next] === Infinity) frontier[waiting++] = next;
        distance[next] = through;
        previous[next] = node;
      }
      let best = -1;
      let least = cutoff;
      for (let slot = 0; slot < waiting; slot++) {
        const reach = distance[frontier[slot]!]!;
        if (reach < least) {
          least = reach;
          best = slot;
        }
      }
      if (best < 0) return found;
      node = frontier[best]!;
      frontier[best] = frontier[--waiting]!;
    }
  }

  /** Sends one unit along the path just found, and moves the potentials so that the flow stays optimal. */
  augment(end: number): void {
    const { flow, distance, previous } = this;
    const length = distance[end]!;
    for (let node = 0; node < flow.size; node++) {
      if (distance[node]! < length) flow.potential[node]! += distance[node]! - length;
    }
    for (let node = end; previous[node]! >= 0; node = previous[node]!) flow.push(previous[node]!, node);
  }

  /** Sends every node's surplus to the nodes that lack it, at least cost. False if some cannot be sent. */
  settle(balance: number[]): boolean {
    for (let node = 0; node < this.flow.size; node++) {
      for (; balance[node]! > 0; balance[node]!--) {
        const end = this.nearest(node, balance);
        if (end < 0) return false;
        this.augment(end);
        balance[end]!++;
      }
    }
    return true;
  }

  /** The reduced cost of the cheapest way from one node to another without their own arc. */
  detour(from: number, to: number, cutoff = Infinity): number {
    const balance = filled(this.flow.size, 0);
    balance[to] = -1;
    return this.nearest(from, balance, this.flow.arcBetween(from, to), cutoff) < 0
      ? Infinity
      : this.distance[to]!;
  }

  /** Raising an arc sends a unit from its row to its column, and that unit must find its way back. */
  private wayBack(arc: number, by: 1 | -1): { from: number; to: number } {
    const row = this.flow.rowNode(arc);
    const column = this.flow.columnNode(arc);
    return by > 0 ? { from: column, to: row } : { from: row, to: column };
  }

  /** Moves an arc by one unit and rebalances the rest at least cost. False if nothing can. */
  shift(arc: number, by: 1 | -1): boolean {
    const { flow } = this;
    if ((by > 0 ? flow.raiseCost : flow.lowerCost)[arc] === Infinity) return false;
    const { from, to } = this.wayBack(arc, by);
    if (this.detour(from, to) === Infinity) return false;
    this.augment(to);
    flow.push(to, from);
    return true;
  }

  /** Moves an arc as far as it can go. Only for flows in which nothing has a cost. */
  shiftToEnd(arc: number, by: 1 | -1): void {
    const { flow, previous } = this;
    const { from: start, to: end } = this.wayBack(arc, by);
    while (this.shift(arc, by)) {
      const cycle: [from: number, to: number][] = [[end, start]];
      for (let node = end; node !== start; node = previous[node]!) cycle.push([previous[node]!, node]);
      const room = Math.min(...cycle.map(([from, to]) => flow.room(from, to)));
      for (const [from, to] of cycle) flow.push(from, to, room);
    }
  }
}

/** The true cost of the cheapest residual path between every two nodes (Floyd and Warshall). */
export function allDistances(
  flow: Flow,
  distance: Float64Array = new Float64Array(flow.size ** 2),
): Float64Array {
  const { size, height } = flow;
  distance.fill(Infinity);
  for (let row = 0, arc = 0; row < height; row++) {
    for (let column = height; column < size; column++, arc++) {
      distance[row * size + column] = flow.raiseCost[arc]!;
      distance[column * size + row] = flow.lowerCost[arc]!;
    }
  }
  for (let via = 0; via < size; via++) {
    for (let from = 0; from < size; from++) {
      const first = distance[from * size + via]!;
      if (first === Infinity) continue;
      for (let to = 0; to < size; to++) {
        const through = first + distance[via * size + to]!;
        if (through < distance[from * size + to]!) distance[from * size + to] = through;
      }
    }
  }
  return distance;
}
