import { filled, indices, sum, toColumns, toRows } from '@/base/arrays';
import type { Bounds, Range } from '@/engine/bounds';
import { seededRandom, type Random } from '@/engine/random';
import { fitCellModel, suffixSums, type Odds } from './cell-model';
import { aboveMinimums } from './reduce';

/*
 * Estimates a count that is out of reach, by sequential importance sampling (Chen, Diaconis, Holmes and Liu, 2005). It
 * draws the totals and then a row at a time, and notes the chance of the table that it drew. On average, one over that
 * chance is the number of tables, whatever the chances are.
 *
 * Say that there are three tables, drawn with chances 1/2, 1/4 and 1/4. They count as 2, 4 and 4, and the mean is
 * 2/2 + 4/4 + 4/4 = 3. The nearer the chances are to equal, the fewer draws are needed.
 *
 * Only the four operations and square roots are used, which every machine rounds alike.
 */

/** `mantissa × 10^exponent`, with a 95% interval of that times `1 ± error`. */
export interface Estimate {
  mantissa: number;
  exponent: number;
  error: number;
}

const WORK_BUDGET = 120_000_000;
const BATCH = 200;
const LEAST_SAMPLES = 1000;
const WANTED_ERROR = 0.015;

/** A product too large for a double. */
class Magnitude {
  mantissa = 1;
  exponent = 0;

  multiply(factor: number): void {
    this.mantissa *= factor;
    while (this.mantissa >= 10 && this.mantissa < Infinity) {
      this.mantissa /= 10;
      this.exponent++;
    }
  }
}

/** Splits a total among parts, with odds proportional to the product of the parts' own. */
class Splitter {
  private readonly sums: Float64Array[];
  private parts: readonly ArrayLike<number>[] = [];
  private most: readonly number[] = [];
  private total = 0;
  work = 0;

  constructor(count: number, largestTotal: number) {
    this.sums = filled(count + 1, 0).map(() => new Float64Array(largestTotal + 1));
    this.sums[count]![0] = 1;
  }

  /** False if no split is possible. */
  prepare(parts: readonly ArrayLike<number>[], most: readonly number[], total: number): boolean {
    this.parts = parts;
    this.most = most;
    this.total = total;
    for (let index = parts.length - 1; index >= 0; index--) {
      const part = parts[index]!;
      const rest = this.sums[index + 1]!;
      const sums = this.sums[index]!;
      const top = most[index]!;
      for (let size = 0; size <= total; size++) {
        let chance = 0;
        for (let own = Math.min(size, top); own >= 0; own--) chance += part[own]! * rest[size - own]!;
        sums[size] = chance;
      }
      this.work += (total + 4) * (top + 2);
    }
    return this.sums[0]![total]! > 0;
  }

  /** Draws a split, and multiplies `weight` by one over its chance. */
  draw(random: Random, weight: Magnitude): number[] {
    let left = this.total;
    return this.parts.map((part, index) => {
      const rest = this.sums[index + 1]!;
      const all = this.sums[index]![left]!;
      let ticket = random() * all;
      let chosen = 0;
      let chance = all;
      for (let own = Math.min(left, this.most[index]!); own >= 0 && ticket >= 0; own--) {
        const odds = part[own]! * rest[left - own]!;
        if (odds === 0) continue;
        chosen = own;
        chance = odds;
        ticket -= odds;
      }
      weight.multiply(all / chance);
      left -= chosen;
      return chosen;
    });
  }
}

/** Draws line totals in proportion to the ways that each line alone could be filled. */
function totalsSampler(
  lines: readonly Range[],
  odds: readonly Odds[],
  rates: readonly number[],
  seats: number,
) {
  const spare = seats - sum(lines.map(({ min }) => min));
  const typicalRate = sum(rates) / rates.length;
  const parts = lines.map(({ min, max }, line) => {
    // The model favours each line by its own rate, which must not favour one total over another.
    let rateCorrection = 1;
    const ways = odds[line]!.slice(min, max + 1).map((chance) => {
      rateCorrection *= typicalRate / rates[line]!;
      return chance * rateCorrection;
    });
    const all = sum(ways);
    return ways.map((share) => share / all);
  });
  const splitter = new Splitter(lines.length, spare);
  splitter.prepare(
    parts,
    lines.map(({ min, max }) => max - min),
    spare,
  );
  return (random: Random, weight: Magnitude) =>
    splitter.draw(random, weight).map((extra, line) => lines[line]!.min + extra);
}

function tableSampler(unsorted: Bounds) {
  const width = unsorted.columns.length;
  const order = indices(unsorted.rows.length).sort((a, b) => unsorted.rows[b]!.min - unsorted.rows[a]!.min);
  const cellRows = toRows(unsorted.cells, width);
  const bounds = {
    ...unsorted,
    rows: order.map((row) => unsorted.rows[row]!),
    cells: order.flatMap((row) => cellRows[row]!),
  };
  const { seats, rows, columns } = bounds;
  const model = fitCellModel(bounds);
  const below = toColumns(model.cells, width).map((line, column) => suffixSums(line, columns[column]!.max));
  const rowOdds = toRows(model.cells, width).map((line, row) => suffixSums(line, rows[row]!.max)[0]!);
  const drawRowTotals = totalsSampler(rows, rowOdds, model.rowRates, seats);
  const drawColumnTotals = totalsSampler(
    columns,
    below.map((sums) => sums[0]!),
    model.columnRates,
    seats,
  );
  const splitter = new Splitter(width, seats);
  const parts = columns.map(({ max }) => new Float64Array(max + 1));
  const most = filled(width, 0);

  /** One over the chance of the table drawn; null at a dead end, which counts as 0. */
  const sample = (random: Random): Magnitude | null => {
    const weight = new Magnitude();
    const needs = drawColumnTotals(random, weight);
    for (const [row, total] of drawRowTotals(random, weight).entries()) {
      for (let column = 0; column < width; column++) {
        const own = model.cells[row * width + column]!;
        const rest = below[column]![row + 1]!;
        const need = needs[column]!;
        const scale = below[column]![row]![need]!;
        most[column] = Math.min(need, total, own.length - 1);
        for (let held = 0; held <= most[column]!; held++)
          parts[column]![held] = (own[held]! * rest[need - held]!) / scale;
      }
      if (!splitter.prepare(parts, most, total)) return null;
      splitter.draw(random, weight).forEach((held, column) => {
        needs[column]! -= held;
      });
    }
    return weight;
  };
  return { sample, work: () => splitter.work };
}

function summarise(weights: readonly Magnitude[], samples: number): Estimate {
  let exponent = weights.reduce((most, weight) => Math.max(most, weight.exponent), 0);
  const values = weights.map((weight) => weight.mantissa * Number(`1e${weight.exponent - exponent}`));
  let mantissa = sum(values) / samples;
  const variance = Math.max(0, sum(values.map((value) => value * value)) / samples - mantissa * mantissa);
  const error = (1.96 * Math.sqrt(variance / (samples - 1))) / mantissa;
  while (mantissa < 1) {
    mantissa *= 10;
    exponent--;
  }
  return { mantissa, exponent, error };
}

/** Null if no case was met. */
export function estimateCases(bounds: Bounds, seed = 'cases'): Estimate | null {
  const reduced = aboveMinimums(bounds);
  if (!reduced) return null;
  const { sample, work } = tableSampler(reduced);
  const random = seededRandom(seed);
  const weights: Magnitude[] = [];
  for (let samples = BATCH; ; samples += BATCH) {
    for (let drawn = 0; drawn < BATCH; drawn++) {
      const weight = sample(random);
      if (weight && weight.mantissa < Infinity) weights.push(weight);
    }
    const isSpent = work() > WORK_BUDGET;
    if (!isSpent && samples % LEAST_SAMPLES !== 0) continue;
    const estimate = weights.length > 0 ? summarise(weights, samples) : null;
    if (isSpent || (estimate && estimate.error <= WANTED_ERROR)) return estimate;
  }
}
