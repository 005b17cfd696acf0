import { bigSum, filled, toColumns, toRows } from './arrays';
import { fraction, type Fraction } from './fraction';

/** Target seats. All share one denominator, so numerators compare and add directly. */
export interface Targets {
  seats: number;
  cells: Fraction[];
  rows: Fraction[];
  columns: Fraction[];
  /** Cells whose continuing members already exceed their share of the whole board. */
  overfull: number[];
}

/** `members` must not be all zero. `continuing` counts the continuing members of each cell. */
export function computeTargets(
  members: readonly bigint[],
  width: number,
  seats: number,
  continuing: readonly number[] = filled(members.length, 0),
): Targets {
  const overfull = new Set<number>();
  for (;;) {
    const denominator = bigSum(members.filter((_, cell) => !overfull.has(cell)));
    const board = BigInt(
      continuing.reduce((size, held, cell) => size + (overfull.has(cell) ? 0 : held), seats),
    );
    const numerators = members.map((count, cell) =>
      overfull.has(cell) ? 0n : count * board - BigInt(continuing[cell]!) * denominator,
    );
    if (numerators.every((numerator) => numerator >= 0n)) {
      const lineTarget = (line: bigint[]) => fraction(bigSum(line), denominator);
      return {
        seats,
        cells: numerators.map((numerator) => fraction(numerator, denominator)),
        rows: toRows(numerators, width).map(lineTarget),
        columns: toColumns(numerators, width).map(lineTarget),
        overfull: [...overfull].sort((a, b) => a - b),
      };
    }
    numerators.forEach((numerator, cell) => numerator < 0n && overfull.add(cell));
  }
}
