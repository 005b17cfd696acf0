import { filled, indices, times } from '@/base/arrays';
import type { Bounds, Range } from '@/engine/bounds';
import type { CaseIndex } from './case-index-type';
import { orderingAt, orderings } from './orderings';
import { stagesOf, type Stage } from './sweep-stages';

/*
 * Counts cases under any cell maximums. It is dynamic programming over the rows, as in Gail and Mantel, "Counting the
 * number of r × c contingency tables with fixed margins" (1977). After each row, all that matters is what each column
 * still needs: that is the state. Columns that need the same and have the same maximums left are interchangeable, so
 * one choice stands for all its arrangements among them.
 *
 * Say that three columns need a seat each, and that two rows take 2 seats and 1. The first row's only choice is
 * (1, 1, 0), which has 3 arrangements. Each leaves the state (0, 0, 1), which the second row fills in one way. So there
 * are 3 cases.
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

/** What a row may take from each column of a state. */
interface RowLimits {
  least: number[];
  most: number[];
  /** The same, added up from each column to the last. */
  leastFrom: number[];
  mostFrom: number[];
  /** Each column in the next state, if the row takes nothing from it. */
  untouched: number[];
  total: Range;
}

function limitsOfRow(
  { total, caps, roomAfter, totalAfter }: Stage,
  nextKinds: readonly number[],
  state: readonly number[],
): RowLimits {
  const width = state.length;
  const least = filled(width, 0);
  const most = filled(width, 0);
  const untouched = filled(width, 0);
  const leastFrom = filled(width + 1, 0);
  const mostFrom = filled(width + 1, 0);
  let needed = 0;
  for (let slot = width - 1; slot >= 0; slot--) {
    const need = state[slot]! % NEEDS;
    const kind = (state[slot]! - need) / NEEDS;
    needed += need;
    least[slot] = Math.max(0, need - roomAfter[kind]!);
    most[slot] = Math.min(need, caps[kind]!);
    untouched[slot] = nextKinds[kind]! * NEEDS + need;
    leastFrom[slot] = leastFrom[slot + 1]! + least[slot]!;
    mostFrom[slot] = mostFrom[slot + 1]! + most[slot]!;
  }
  const min = Math.max(total.min, needed - totalAfter.max);
  const max = Math.min(total.max, needed - totalAfter.min);
  return { least, most, leastFrom, mostFrom, untouched, total: { min, max } };
}

/** Writes into `next` the state after a row has taken its seats, sorted by insertion. */
function writeNextState(next: number[], untouched: readonly number[], taken: readonly number[]): void {
  for (let from = 0; from < next.length; from++) {
    const column = untouched[from]! - taken[from]!;
    let to = from;
    for (; to > 0 && next[to - 1]! > column; to--) next[to] = next[to - 1]!;
    next[to] = column;
  }
}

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
    const known = this.known[stage]!.get(key);
    if (known !== undefined) return known;
    let found = 0n;
    this.eachChoice(stage, state, (_, arrangements, rest) => {
      found += arrangements === 1 ? rest : rest * BigInt(arrangements);
      return false;
    });
    this.known[stage]!.set(key, found);
    return found;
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
    const { least, most, leastFrom, mostFrom, untouched, total } = limitsOfRow(
      this.stages[stage]!,
      this.stages[stage + 1]!.kinds,
      state,
    );
    const width = state.length;
    const taken = filled(width, 0);
    const next = filled(width, 0);

    // `peers` counts the equal columns so far, and `run` those of them that took the same as the last.
    const choose = (
      slot: number,
      sofar: number,
      arrangements: number,
      peers: number,
      run: number,
    ): boolean => {
      if (slot === width) {
        this.workLeft -= this.keysAreNumbers ? width : width * TEXT_KEY_COST;
        if (this.workLeft < 0) throw new OverBudget();
        writeNextState(next, untouched, taken);
        return visit(taken, arrangements, this.completions(stage + 1, next));
      }
      const isPeer = slot > 0 && state[slot] === state[slot - 1];
      const top = Math.min(isPeer ? taken[slot - 1]! : most[slot]!, total.max - sofar - leastFrom[slot + 1]!);
      const bottom = Math.max(least[slot]!, total.min - sofar - mostFrom[slot + 1]!);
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
