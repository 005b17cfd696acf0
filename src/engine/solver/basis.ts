import { filled } from '@/base/arrays';

/** Anything smaller is rounding error. */
const NEGLIGIBLE = 1e-10;

/**
 * The variables that the simplex method solves for, one in each place, with the inverse of their matrix. Each sum has
 * a variable of its own, numbered from `firstSum`. While that is in the basis the sum is loose, and its
 * column of the inverse is too plain to store. Most sums are loose.
 */
export class Basis {
  readonly variables: Int32Array;
  /** For each variable, or −1. */
  readonly placeOf: Int32Array;
  /** The squared length of each row of the inverse. */
  readonly lengths: Float64Array;
  /** The row that was read last, and the sums at which it is not zero. */
  readonly row: Float64Array;
  readonly rowSums: Int32Array;
  rowCount = 0;
  private readonly columns: (Float64Array | null)[];
  private readonly tight: number[] = [];
  private readonly spareColumns: Float64Array[] = [];
  private readonly changedPlaces: Int32Array;

  constructor(
    private readonly firstSum: number,
    private readonly size: number,
  ) {
    this.variables = new Int32Array(size);
    this.placeOf = new Int32Array(firstSum + size);
    this.lengths = new Float64Array(size);
    this.row = new Float64Array(size);
    this.rowSums = new Int32Array(size);
    this.changedPlaces = new Int32Array(size);
    this.columns = filled(size, null);
  }

  /** Makes every sum loose. */
  reset(): void {
    while (this.tight.length > 0) this.loosen(this.tight.at(-1)!);
    this.placeOf.fill(-1);
    this.lengths.fill(1);
    for (let sum = 0; sum < this.size; sum++) {
      this.variables[sum] = this.firstSum + sum;
      this.placeOf[this.firstSum + sum] = sum;
    }
  }

  /** Adds a multiple of one sum's column of the inverse to `target`. */
  addColumn(sum: number, factor: number, target: Float64Array): void {
    const column = this.columns[sum];
    if (!column) target[this.placeOf[this.firstSum + sum]!]! -= factor;
    else for (let place = 0; place < column.length; place++) target[place]! += factor * column[place]!;
  }

  readRow(place: number): void {
    const { row, rowSums, tight, columns } = this;
    for (let slot = 0; slot < this.rowCount; slot++) row[rowSums[slot]!] = 0;
    let count = 0;
    for (let slot = 0; slot < tight.length; slot++) {
      const sum = tight[slot]!;
      const entry = columns[sum]![place]!;
      if (Math.abs(entry) < NEGLIGIBLE) continue;
      row[sum] = entry;
      rowSums[count++] = sum;
    }
    const own = this.variables[place]! - this.firstSum;
    if (own >= 0) {
      row[own] = -1;
      rowSums[count++] = own;
    }
    this.rowCount = count;
  }

  /** Puts a variable in the place whose row was read last. `solved` is the inverse times the variable's terms. */
  exchange(place: number, entering: number, solved: Float64Array): void {
    const { row, rowSums, changedPlaces, lengths, firstSum } = this;
    const leaving = this.variables[place]!;
    if (leaving >= firstSum) this.tighten(leaving - firstSum, place);
    let changed = 0;
    for (let other = 0; other < solved.length; other++) {
      if (other !== place && Math.abs(solved[other]!) > NEGLIGIBLE) changedPlaces[changed++] = other;
    }
    let length = 0;
    for (let slot = 0; slot < this.rowCount; slot++) {
      const column = this.columns[rowSums[slot]!]!;
      const factor = row[rowSums[slot]!]! / solved[place]!;
      for (let index = 0; index < changed; index++) {
        const other = changedPlaces[index]!;
        const before = column[other]!;
        const after = before - factor * solved[other]!;
        column[other] = after;
        lengths[other]! += after * after - before * before;
      }
      column[place] = factor;
      length += factor * factor;
    }
    lengths[place] = length;
    if (entering >= firstSum) this.loosen(entering - firstSum);
    this.variables[place] = entering;
    this.placeOf[entering] = place;
    this.placeOf[leaving] = -1;
  }

  private tighten(sum: number, place: number): void {
    const column = this.spareColumns.pop()?.fill(0) ?? new Float64Array(this.size);
    column[place] = -1;
    this.columns[sum] = column;
    this.tight.push(sum);
  }

  private loosen(sum: number): void {
    const { tight } = this;
    this.spareColumns.push(this.columns[sum]!);
    this.columns[sum] = null;
    tight[tight.indexOf(sum)] = tight.at(-1)!;
    tight.pop();
  }
}
