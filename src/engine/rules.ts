import type { Fraction } from '@/base/fraction';
import type { Bounds, Range } from './bounds';

/** A part of the whole board or of the ballots, with the way it was written: "40%", "1/3". */
export interface Share extends Fraction {
  text: string;
}

/** In seats of the whole board. Null where there is no such bound. */
export interface RuleBounds {
  min: number | null;
  max: number | null;
  /** Where a bound was given as a share, which `min` rounds up and `max` down. */
  shares?: Partial<Record<'min' | 'max', Share>>;
}

/** Bounds the people on the whole board with one value of an attribute, or (null) with each value. */
export interface Rule extends RuleBounds {
  attribute: number;
  value: string | null;
}

/** Bounds the seats of one row or column, or (null) of each. */
export interface LineRule extends RuleBounds {
  kind: 'row' | 'column';
  index: number | null;
}

/** Continuing members can put a bound out of reach. A least is then all the seats, and a most is none. */
export function withinReach({ min, max }: Range, seats: number): Range {
  const reachable = (bound: number) => Math.max(0, Math.min(seats, bound));
  return { min: reachable(min), max: reachable(max) };
}

/** What the rules on rows and columns ask of the new seats. `held` counts the continuing members. */
export function limitsOf(
  rules: readonly LineRule[],
  held: Record<'rows' | 'columns' | 'cells', readonly number[]>,
  seats: number,
): Bounds {
  const lines = (kind: LineRule['kind']) =>
    held[`${kind}s`].map((continuing, line) => {
      const own = rules.filter((rule) => rule.kind === kind && (rule.index ?? line) === line);
      const min = Math.max(0, ...own.map((rule) => rule.min ?? 0)) - continuing;
      const max = Math.min(...own.map((rule) => rule.max ?? Infinity)) - continuing;
      return withinReach({ min, max }, seats);
    });
  return {
    seats,
    rows: lines('row'),
    columns: lines('column'),
    cells: held.cells.map(() => ({ min: 0, max: seats })),
  };
}
