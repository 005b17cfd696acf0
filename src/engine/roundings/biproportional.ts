import { filled, indices, times } from '@/base/arrays';
import { exactly, type Case } from '@/engine/bounds';
import { solveFlow } from '@/engine/flow/solve';
import { approximate, compareFractions, fraction, multiply, type Fraction } from '@/base/fraction';
import type { Targets } from '@/engine/targets';

export type Biproportional =
  | { status: 'found'; seats: Case }
  | { status: 'tied'; among: 'rows' | 'columns' | 'cells' }
  /** The totals cannot be met without seats in empty cells. */
  | { status: 'impossible' };

/** The claim of a target on one seat more than it holds. */
const quotient = ({ numerator }: Fraction, held: number): Fraction =>
  fraction(numerator, BigInt(2 * held + 1));

/** Null where the last seat is tied. */
function sainteLague(targets: readonly Fraction[], total: number): number[] | null {
  const seats = filled(targets.length, 0);
  const claim = (line: number) => quotient(targets[line]!, seats[line]!);
  const strongest = () =>
    indices(seats.length).reduce((a, b) => (compareFractions(claim(b), claim(a)) > 0 ? b : a));
  let last = fraction(0n);
  for (let given = 0; given < total; given++) {
    const line = strongest();
    last = claim(line);
    seats[line]!++;
  }
  return compareFractions(claim(strongest()), last) === 0 ? null : seats;
}

/** A seat given to a cell (row to column) or taken from it, and what that does to the product of quotients. */
interface Move {
  from: number;
  to: number;
  cell: number;
  change: 1 | -1;
  factor: Fraction;
}

function movesOf(targets: Targets, seats: Case): Move[] {
  const width = targets.columns.length;
  return targets.cells.flatMap((target, cell) => {
    if (target.numerator === 0n) return [];
    const row = Math.floor(cell / width);
    const column = targets.rows.length + (cell % width);
    const moves: Move[] = [
      { from: row, to: column, cell, change: 1, factor: quotient(target, seats[cell]!) },
    ];
    const lost = quotient(target, seats[cell]! - 1);
    if (seats[cell]! > 0)
      moves.push({
        from: column,
        to: row,
        cell,
        change: -1,
        factor: fraction(lost.denominator, lost.numerator),
      });
    return moves;
  });
}

/** Bellman and Ford on exact products: either a cycle of moves that improves the table, or divisors that prove it. */
function improve(moves: readonly Move[], nodes: number): { cycle: Move[] } | { divisors: Fraction[] } {
  const divisors = filled(nodes, fraction(1n));
  const cameBy = filled<Move | undefined>(nodes, undefined);
  let changed = -1;
  for (let round = 0; round < nodes; round++) {
    changed = -1;
    for (const move of moves) {
      const through = multiply(divisors[move.from]!, move.factor);
      if (compareFractions(through, divisors[move.to]!) <= 0) continue;
      divisors[move.to] = through;
      cameBy[move.to] = move;
      changed = move.to;
    }
    if (changed < 0) return { divisors };
  }
  for (let step = 0; step < nodes; step++) changed = cameBy[changed]!.from;
  const cycle = [cameBy[changed]!];
  while (cycle.at(-1)!.from !== changed) cycle.push(cameBy[cycle.at(-1)!.from]!);
  return { cycle };
}

function hasCycle(moves: readonly Move[]): boolean {
  const starts = new Set(moves.map(({ from }) => from));
  const onward = moves.filter(({ to }) => starts.has(to));
  return onward.length === moves.length ? moves.length > 0 : hasCycle(onward);
}

/** The table with the Sainte-Laguë totals whose product of quotients is greatest is the divisors' table. */
export function biproportional(targets: Targets): Biproportional {
  const rows = sainteLague(targets.rows, targets.seats);
  if (!rows) return { status: 'tied', among: 'rows' };
  const columns = sainteLague(targets.columns, targets.seats);
  if (!columns) return { status: 'tied', among: 'columns' };

  // Logarithms only find a start; the exact search below corrects and proves it.
  const gains = targets.cells.map((target, cell) =>
    times(target.numerator === 0n ? 0 : columns[cell % columns.length]!, (held) =>
      Math.round(1e6 * Math.log(approximate(target) / (held + 0.5))),
    ),
  );
  const cells = filled(gains.length, { min: 0, max: targets.seats });
  const seats = solveFlow(
    { seats: targets.seats, rows: rows.map(exactly), columns: columns.map(exactly), cells },
    gains,
  )?.seats();
  if (!seats) return { status: 'impossible' };
  for (;;) {
    const moves = movesOf(targets, seats);
    const found = improve(moves, rows.length + columns.length);
    if ('divisors' in found) {
      const { divisors } = found;
      const free = moves.filter(
        ({ from, to, factor }) => compareFractions(multiply(divisors[from]!, factor), divisors[to]!) === 0,
      );
      return hasCycle(free) ? { status: 'tied', among: 'cells' } : { status: 'found', seats };
    }
    for (const { cell, change } of found.cycle) seats[cell]! += change;
  }
}
