import { filled, indices, times } from '../arrays';
import type { Bounds } from '../bounds';
import type { CaseIndex } from './case-index';
import { stagesOf, type Stage } from './sweep-stages';

/*
 * Counts cases under any cell maximums, a row at a time, over what each column still needs. Columns whose
 * remaining maximums agree are interchangeable, so they are sorted into one state and their ways multiplied.
 */

/** Choices of a row tried, times the number of columns. */
const WORK_BUDGET = 30_000_000;
/** States too large for a number are slower to look up, and seldom few enough to finish. */
const TEXT_KEY_COST = 4;

class OverBudget extends Error {}

/** A state lists its columns as `kind × NEEDS + need`, sorted. A kind is the number of a column of that kind. */
const NEEDS = 1024;
/** So that a column fits one character of a key. */
const MOST_KINDS = 2 ** 16 / NEEDS;

class Sweep {
  private readonly known: Map<number | string, bigint>[];
  private readonly radix: number;
  private readonly keysAreNumbers: boolean;

  constructor(
    readonly stages: readonly Stage[],
    needs: readonly number[],
    private workLeft: number,
  ) {
    this.known = stages.map(() => new Map<number | string, bigint>());
    this.radix = Math.max(...needs) + 1;
    this.keysAreNumbers = BigInt(this.radix) ** BigInt(needs.length) <= Number.MAX_SAFE_INTEGER;
  }

  /** Ways to finish the table from this state. */
  completions(stage: number, state: readonly number[]): bigint {
    if (stage === this.stages.length - 1) return 1n;
    const key = this.keyOf(state);
    let total = this.known[stage]!.get(key);
    if (total !== undefined) return total;
    let found = 0n;
    this.eachChoice(stage, state, (_, arrangements, rest) => {
      found += arrangements === 1 ? rest : rest * BigInt(arrangements);
      return false;
    });
    total = found;
    this.known[stage]!.set(key, total);
    return total;
  }

  /** Once all is counted, finding a case only retraces known states. */
  liftBudget(): void {
    this.workLeft = Infinity;
  }

  private keyOf(state: readonly number[]): number | string {
    if (!this.keysAreNumbers) return String.fromCharCode(...state);
    let key = 0;
    for (const column of state) key = key * this.radix + (column % NEEDS);
    return key;
  }

  /** Visits each way to fill a row, never rising among equal columns, until `visit` returns true. */
  eachChoice(
    stage: number,
    state: readonly number[],
    visit: (taken: number[], arrangements: number, rest: bigint) => boolean,
  ): void {
    const { total, caps, roomAfter, totalAfter } = this.stages[stage]!;
    const { kinds } = this.stages[stage + 1]!;
    const width = state.length;
    const [least, most, untouched] = [filled(width, 0), filled(width, 0), filled(width, 0)];
    const [leastFrom, mostFrom] = [filled(width + 1, 0), filled(width + 1, 0)];
    let needed = 0;
    for (let slot = width - 1; slot >= 0; slot--) {
      const need = state[slot]! % NEEDS;
      const kind = (state[slot]! - need) / NEEDS;
      needed += need;
      least[slot] = Math.max(0, need - roomAfter[kind]!);
      most[slot] = Math.min(need, caps[kind]!);
      untouched[slot] = kinds[kind]! * NEEDS + need;
      leastFrom[slot] = leastFrom[slot + 1]! + least[slot]!;
      mostFrom[slot] = mostFrom[slot + 1]! + most[slot]!;
    }
    const lowest = Math.max(total.min, needed - totalAfter.max);
    const highest = Math.min(total.max, needed - totalAfter.min);
    const taken = filled(width, 0);
    const next = filled(width, 0);

    const choose = (
      slot: number,
      sofar: number,
      arrangements: number,
      peers: number,
      run: number,
    ): boolean => {
      if (slot === width) {
        if ((this.workLeft -= this.keysAreNumbers ? width : width * TEXT_KEY_COST) < 0)
          throw new OverBudget();
        for (let from = 0; from < width; from++) {
          const column = untouched[from]! - taken[from]!;
          let to = from;
          for (; to > 0 && next[to - 1]! > column; to--) next[to] = next[to - 1]!;
          next[to] = column;
        }
        return visit(taken, arrangements, this.completions(stage + 1, next));
      }
      const isPeer = slot > 0 && state[slot] === state[slot - 1];
      const top = Math.min(isPeer ? taken[slot - 1]! : most[slot]!, highest - sofar - leastFrom[slot + 1]!);
      const bottom = Math.max(least[slot]!, lowest - sofar - mostFrom[slot + 1]!);
      const group = isPeer ? peers + 1 : 1;
      if (arrangements * group > Number.MAX_SAFE_INTEGER) throw new OverBudget();
      for (let seats = top; seats >= bottom; seats--) {
        const repeats = isPeer && seats === taken[slot - 1] ? run + 1 : 1;
        taken[slot] = seats;
        if (choose(slot + 1, sofar + seats, (arrangements * group) / repeats, group, repeats)) return true;
      }
      return false;
    };
    choose(0, 0, 1, 0, 0);
  }
}

const factorial = (n: number): bigint => (n < 2 ? 1n : BigInt(n) * factorial(n - 1));

const orderings = (values: readonly number[]): bigint =>
  [...new Set(values)].reduce(
    (ways, value) => ways / factorial(values.filter((other) => other === value).length),
    factorial(values.length),
  );

/** The distinct ordering of `values` that has this position. */
function orderingAt(values: readonly number[], position: bigint): number[] {
  if (position === 0n) return [...values];
  for (const value of new Set(values)) {
    const rest = values.toSpliced(values.indexOf(value), 1);
    const ways = orderings(rest);
    if (position < ways) return [value, ...orderingAt(rest, position)];
    position -= ways;
  }
  throw new RangeError('There is no ordering at that position.');
}

function caseAt(sweep: Sweep, bounds: Bounds, position: bigint): number[] {
  const table = filled(bounds.cells.length, 0);
  const needs = bounds.columns.map(({ max }) => max);
  sweep.liftBudget();
  sweep.stages.slice(0, -1).forEach(({ row, kinds }, stage) => {
    const codes = needs.map((need, column) => kinds[column]! * NEEDS + need);
    const columns = indices(needs.length).sort((a, b) => codes[a]! - codes[b]!);
    const state = columns.map((column) => codes[column]!);
    sweep.eachChoice(stage, state, (taken, arrangements, rest) => {
      const ways = rest * BigInt(arrangements);
      if (position >= ways) {
        position -= ways;
        return false;
      }
      let arrangement = position / rest;
      position %= rest;
      for (const code of new Set(state)) {
        const start = state.indexOf(code);
        const values = taken.slice(start, state.lastIndexOf(code) + 1);
        const count = orderings(values);
        orderingAt(values, arrangement % count).forEach((seats, offset) => {
          const column = columns[start + offset]!;
          needs[column]! -= seats;
          if (row >= 0) table[row * needs.length + column] = seats;
        });
        arrangement /= count;
      }
      return true;
    });
  });
  return table;
}

/** Every cell's minimum must be 0. */
export function sweepIndex(bounds: Bounds, effort: number): CaseIndex | null {
  const stages = stagesOf(bounds);
  const needs = bounds.columns.map(({ max }) => max);
  if (needs.length > MOST_KINDS || needs.some((need) => need >= NEEDS)) return null;
  const sweep = new Sweep(stages, needs, effort * WORK_BUDGET);
  const start = times(needs.length, (column) => stages[0]!.kinds[column]! * NEEDS + needs[column]!).sort(
    (a, b) => a - b,
  );
  try {
    return { count: sweep.completions(0, start), at: (position) => caseAt(sweep, bounds, position) };
  } catch (error) {
    if (error instanceof OverBudget) return null;
    throw error;
  }
}
