import { filled } from '../arrays';
import type { Bounds, Range } from '../bounds';

/**
 * What each further seat of a cell is worth, in whole numbers, never rising past the cell's minimum.
 * A cell holds no more seats than it has gains.
 */
export type Gains = readonly (readonly number[])[];

/**
 * A seat table as a min-cost circulation.
 *
 * The table gets one more row and column, holding the negated totals, so that every line must sum to
 * zero. Each entry is then an arc from its row's node to its column's node, and the bounds on cells, rows
 * and columns are all bounds on arcs. Row nodes come first, then column nodes.
 */
export class Flow {
  readonly height: number;
  readonly width: number;
  readonly size: number;
  readonly amount: number[];
  readonly low: number[];
  readonly high: number[];
  /** The cost of one unit more, and of one unit less, on each arc; Infinity at a bound. */
  readonly raiseCost: number[];
  readonly lowerCost: number[];
  /** Keeps every reduced cost non-negative, which proves the flow optimal. */
  readonly potential: number[];
  private readonly gains: (readonly number[] | undefined)[];

  constructor(bounds: Bounds, gains: Gains) {
    const rows = bounds.rows.length;
    const columns = bounds.columns.length;
    this.height = rows + 1;
    this.width = columns + 1;
    this.size = this.height + this.width;
    const arcs = this.height * this.width;
    this.amount = filled(arcs, 0);
    this.low = filled(arcs, bounds.seats);
    this.high = filled(arcs, bounds.seats);
    this.raiseCost = filled(arcs, Infinity);
    this.lowerCost = filled(arcs, Infinity);
    this.potential = filled(this.size, 0);
    this.gains = filled(arcs, undefined);
    for (let row = 0, cell = 0; row < rows; row++) {
      for (let column = 0; column < columns; column++, cell++) {
        const arc = cell + row;
        this.gains[arc] = gains[cell];
        this.low[arc] = bounds.cells[cell]!.min;
        this.high[arc] = Math.min(bounds.cells[cell]!.max, gains[cell]!.length);
      }
      this.boundTotal(row * this.width + columns, bounds.rows[row]!);
    }
    for (let column = 0; column < columns; column++)
      this.boundTotal(rows * this.width + column, bounds.columns[column]!);
  }

  private boundTotal(arc: number, { min, max }: Range): void {
    this.low[arc] = 0 - max;
    this.high[arc] = 0 - min;
  }

  arcOf(cell: number): number {
    return cell + Math.floor(cell / (this.width - 1));
  }

  rowNode(arc: number): number {
    return Math.floor(arc / this.width);
  }

  columnNode(arc: number): number {
    return this.height + (arc % this.width);
  }

  arcBetween(from: number, to: number): number {
    return from < to ? from * this.width + to - this.height : to * this.width + from - this.height;
  }

  set(arc: number, amount: number): void {
    const gains = this.gains[arc];
    this.amount[arc] = amount;
    this.raiseCost[arc] = amount >= this.high[arc]! ? Infinity : gains ? -gains[amount]! : 0;
    this.lowerCost[arc] = amount <= this.low[arc]! ? Infinity : gains ? gains[amount - 1]! : 0;
  }

  /** How many units a node can still send to its neighbour. */
  room(from: number, to: number): number {
    const arc = this.arcBetween(from, to);
    return from < to ? this.high[arc]! - this.amount[arc]! : this.amount[arc]! - this.low[arc]!;
  }

  push(from: number, to: number, units = 1): void {
    const arc = this.arcBetween(from, to);
    this.set(arc, this.amount[arc]! + (from < to ? units : -units));
  }

  seats(): number[] {
    const seats: number[] = [];
    for (let row = 0; row < this.height - 1; row++) {
      for (let column = 0; column < this.width - 1; column++)
        seats.push(this.amount[row * this.width + column]!);
    }
    return seats;
  }
}
