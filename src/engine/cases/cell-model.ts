import { filled, sum, times, toColumns, toRows } from '@/base/arrays';
import type { Bounds, Range } from '@/engine/bounds';

/** Chances of 0, 1, 2, … seats. */
export type Odds = readonly number[];

/**
 * Independent cells that look like a random case: cell (i, j) takes x seats with odds proportional to
 * (rowRate[i] × columnRate[j])^x. It only guides the sampler, so a poor fit costs precision, not accuracy.
 */
export interface CellModel {
  rowRates: number[];
  columnRates: number[];
  cells: Odds[];
}

const FITTING_ROUNDS = 25;

function geometric(rate: number, cap: number): number[] {
  // Built from the likelier end, so that nothing overflows.
  const ratio = rate > 1 ? 1 / rate : rate;
  const odds = [1];
  for (let seats = 1; seats <= cap; seats++) odds.push(odds[seats - 1]! * ratio);
  if (rate > 1) odds.reverse();
  const total = sum(odds);
  return odds.map((chance) => chance / total);
}

function moments(odds: Odds): { mean: number; variance: number } {
  let mean = 0;
  let square = 0;
  odds.forEach((chance, seats) => {
    mean += chance * seats;
    square += chance * seats * seats;
  });
  return { mean, variance: square - mean * mean };
}

/** Line totals within their ranges that sum to the seats. */
function typicalTotals(lines: readonly Range[], seats: number): number[] {
  const spare = seats - sum(lines.map(({ min }) => min));
  const room = sum(lines.map(({ min, max }) => max - min));
  return lines.map(({ min, max }) => min + (room === 0 ? 0 : (spare * (max - min)) / room));
}

export function fitCellModel({ seats, rows, columns, cells }: Bounds): CellModel {
  const width = columns.length;
  const rowRates = filled(rows.length, 0.5);
  const columnRates = filled(width, 0.5);
  const cellOdds = () =>
    cells.map(({ max }, cell) =>
      geometric(rowRates[Math.floor(cell / width)]! * columnRates[cell % width]!, max),
    );
  const refit = (rates: number[], totals: number[], lines: Odds[][]) =>
    lines.forEach((line, index) => {
      const parts = line.map(moments);
      const step =
        (totals[index]! - sum(parts.map(({ mean }) => mean))) /
        (sum(parts.map(({ variance }) => variance)) + 0.1);
      // A damped Newton step on the rate's logarithm, in plain arithmetic so that all machines agree.
      const factor = 1 + Math.min(Math.abs(step), 0.5);
      rates[index]! *= step > 0 ? factor : 1 / factor;
    });
  for (let round = 0; round < FITTING_ROUNDS; round++) {
    refit(rowRates, typicalTotals(rows, seats), toRows(cellOdds(), width));
    refit(columnRates, typicalTotals(columns, seats), toColumns(cellOdds(), width));
  }
  return { rowRates, columnRates, cells: cellOdds() };
}

/** The odds of each sum, up to `most`, of the parts from each position on. */
export function suffixSums(parts: readonly Odds[], most: number): Odds[] {
  const sums = [times(most + 1, (total): number => (total === 0 ? 1 : 0))];
  for (const part of parts.toReversed()) {
    const rest = sums[0]!;
    sums.unshift(
      rest.map((_, total) => {
        let chance = 0;
        for (let own = Math.min(total, part.length - 1); own >= 0; own--)
          chance += part[own]! * rest[total - own]!;
        return chance;
      }),
    );
  }
  return sums;
}
