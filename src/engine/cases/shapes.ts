import { filled, times } from '@/base/arrays';

/** Pairs of shapes, the larger having one box more in a given row, ordered by the larger one's size. */
interface Steps {
  smaller: number[];
  larger: number[];
  /** Where the pairs whose larger shape has each size begin. */
  start: number[];
}

/** The partitions of 0 … `largest` into at most `depth` parts, numbered by size. */
export class Shapes {
  /** How many shapes of each size have at most so many parts: `counts[parts][size]`. */
  private readonly counts: number[][];
  /** The number of the first shape of each size. */
  readonly first: number[] = [0];

  constructor(
    readonly largest: number,
    readonly depth: number,
  ) {
    this.counts = [times(largest + 1, (size) => (size === 0 ? 1 : 0))];
    for (let parts = 1; parts <= depth; parts++) {
      const counts = [...this.counts[parts - 1]!];
      for (let size = parts; size <= largest; size++) counts[size]! += counts[size - parts]!;
      this.counts.push(counts);
    }
    for (const count of this.counts[depth]!) this.first.push(this.first.at(-1)! + count);
  }

  numberOf(shape: readonly number[], size: number): number {
    let number = this.first[size]!;
    for (let row = this.depth, below = 0; row > 0; below = shape[--row]!) {
      const counts = this.counts[row]!;
      const rest = size - row * (shape[row - 1]! - below);
      number += counts[size]! - counts[rest]!;
      size = rest;
    }
    return number;
  }

  /** Visits the shapes of one size in the order of their numbers. The array is reused. */
  each(size: number, visit: (shape: number[]) => void): void {
    const shape = filled(this.depth, 0);
    const fill = (row: number, below: number, left: number) => {
      if (row === 1) {
        shape[0] = below + left;
        visit(shape);
        return;
      }
      for (let extra = 0; extra * row <= left; extra++) {
        shape[row - 1] = below + extra;
        fill(row - 1, below + extra, left - extra * row);
      }
    };
    fill(this.depth, 0, size);
  }

  /** The shape of this size with this number. */
  shapeOf(number: number, size: number): number[] {
    const shape = filled(this.depth, 0);
    let skip = number - this.first[size]!;
    for (let row = this.depth, length = 0; row > 0; row--) {
      for (; skip >= this.counts[row - 1]![size]!; size -= row, length++)
        skip -= this.counts[row - 1]![size]!;
      shape[row - 1] = length;
    }
    return shape;
  }

  stepsByRow(): Steps[] {
    const steps = times(this.depth, (): Steps => ({ smaller: [], larger: [], start: [0] }));
    let number = 0;
    for (let size = 0; size <= this.largest; size++) {
      this.each(size, (shape) => {
        for (let row = 0; row < this.depth; row++) {
          if (shape[row] === (row + 1 < this.depth ? shape[row + 1] : 0)) continue;
          shape[row]!--;
          steps[row]!.smaller.push(this.numberOf(shape, size - 1));
          steps[row]!.larger.push(number);
          shape[row]!++;
        }
        number++;
      });
      for (const { start, larger } of steps) start.push(larger.length);
    }
    return steps;
  }
}
