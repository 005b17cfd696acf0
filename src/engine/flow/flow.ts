import { filled } from '@/base/arrays';
import type { Bounds, Range } from '@/engine/bounds';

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
  /** What each seat outside the aims costs, in a cell and in a row or column. Never negative. */
  cellPenalty = 0;
  linePenalty = 0;
  private readonly gains: (readonly number[] | undefined)[];
  /** For each arc, the amounts that carry no penalty. */
  private readonly aims: Range[] | null = null;

  constructor(bounds: Bounds, gains: Gains, aims?: Bounds) {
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
      this.boundTotal(this.rowTotalArc(row), bounds.rows[row]!);
    }
    for (let column = 0; column < columns; column++)
      this.boundTotal(this.columnTotalArc(column), bounds.columns[column]!);
    if (aims) this.aims = this.byArc(aims);
  }

  private byArc({ seats, rows, columns, cells }: Bounds): Range[] {
    const ranges = filled(this.height * this.width, { min: seats, max: seats });
    const negated = ({ min, max }: Range) => ({ min: 0 - max, max: 0 - min });
    for (const [cell, range] of cells.entries()) ranges[this.arcOf(cell)] = range;
    for (const [row, range] of rows.entries()) ranges[this.rowTotalArc(row)] = negated(range);
    for (const [column, range] of columns.entries()) ranges[this.columnTotalArc(column)] = negated(range);
    return ranges;
  }

  rowTotalArc(row: number): number {
    return (row + 1) * this.width - 1;
  }

  columnTotalArc(column: number): number {
    return (this.height - 1) * this.width + column;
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
    if (amount >= this.high[arc]!) this.raiseCost[arc] = Infinity;
    else this.raiseCost[arc] = gains ? -gains[amount]! : 0;
    if (amount <= this.low[arc]!) this.lowerCost[arc] = Infinity;
    else this.lowerCost[arc] = gains ? gains[amount - 1]! : 0;
    if (this.aims) this.addPenalty(arc, this.aims[arc]!, gains ? this.cellPenalty : this.linePenalty);
  }

  private addPenalty(arc: number, { min, max }: Range, penalty: number): void {
    const amount = this.amount[arc]!;
    if (amount >= max) this.raiseCost[arc]! += penalty;
    else if (amount < min) this.raiseCost[arc]! -= penalty;
    if (amount <= min) this.lowerCost[arc]! += penalty;
    else if (amount > max) this.lowerCost[arc]! -= penalty;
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
