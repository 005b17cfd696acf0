import { bigSum, filled, indicesWhere, sum, toColumns, toRows } from '@/base/arrays';
import { fraction, type Fraction } from '@/base/fraction';

/*
 * A target is what Brams calls a target election figure ("Constrained Approval Voting", Interfaces 20(5), 1990, under
 * "The Representation Problem"). The paper allows for continuing members, but does not say what follows where they
 * exceed a share: the two balances are ours.
 */

/** Target seats. All share one denominator, so numerators compare and add directly. */
export interface Targets {
  seats: number;
  cells: Fraction[];
  rows: Fraction[];
  columns: Fraction[];
  /** Cells that left the calculation, because their continuing members already exceed their share. */
  overfull: number[];
}

/** What continuing members do to the targets: see docs/method.md. */
export const BALANCES = ['whole', 'new'] as const;
export type Balance = (typeof BALANCES)[number];

function targetsFrom(
  numerators: readonly bigint[],
  denominator: bigint,
  width: number,
  seats: number,
): Targets {
  const lineTarget = (line: bigint[]) => fraction(bigSum(line), denominator);
  return {
    seats,
    cells: numerators.map((numerator) => fraction(numerator, denominator)),
    rows: toRows(numerators, width).map(lineTarget),
    columns: toColumns(numerators, width).map(lineTarget),
    overfull: [],
  };
}

/** Each share of the whole board, less the continuing members who count towards it. That may be negative. */
export function wholeBoardTargets(
  members: readonly bigint[],
  width: number,
  seats: number,
  continuing: readonly number[],
): Targets {
  const denominator = bigSum(members);
  const board = BigInt(seats + sum(continuing));
  const numerators = members.map((count, cell) => count * board - BigInt(continuing[cell]!) * denominator);
  return targetsFrom(numerators, denominator, width, seats);
}

/**
 * Targets for the new seats alone, none of them negative: a cell that would be leaves the calculation.
 * `members` must not be all zero. `continuing` counts the continuing members of each cell.
 */
export function computeTargets(
  members: readonly bigint[],
  width: number,
  seats: number,
  continuing: readonly number[] = filled(members.length, 0),
): Targets {
  const overfull = new Set<number>();
  for (;;) {
    const targets = wholeBoardTargets(
      members.map((count, cell) => (overfull.has(cell) ? 0n : count)),
      width,
      seats,
      continuing.map((held, cell) => (overfull.has(cell) ? 0 : held)),
    );
    const negative = indicesWhere(targets.cells, ({ numerator }) => numerator < 0n);
    if (negative.length === 0) return { ...targets, overfull: [...overfull].sort((a, b) => a - b) };
    for (const cell of negative) overfull.add(cell);
  }
}
