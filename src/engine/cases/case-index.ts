import { times, toColumns } from '@/base/arrays';
import { transpose, type Bounds, type Case } from '@/engine/bounds';
import type { CaseIndex } from './case-index-type';
import { aboveMinimums, reachOf, withoutEmptyLines } from './reduce';
import { sweepIndex } from './sweep';
import { tableauIndex } from './tableaux';

const NO_CASES: CaseIndex = {
  count: 0n,
  at() {
    throw new RangeError('There is no case at that position.');
  },
};

/** An effort small enough to spend on a count that may not be needed. */
export const GLANCE = 1 / 16;

/** Null where exact counting would pass its budget of work, of which `effort` is the share to spend. */
export function indexCases(bounds: Bounds, effort = 1): CaseIndex | null {
  const reduced = aboveMinimums(bounds);
  if (!reduced) return NO_CASES;
  const { bounds: open, kept } = withoutEmptyLines(reduced);
  const cellsAreFree = open.cells.every(({ max }, cell) => max === reachOf(open.rows, open.columns, cell));
  const index = cellsAreFree ? tableauIndex(open, effort) : alongNarrowSide(open, effort);
  if (!index) return null;
  return {
    count: index.count,
    at(position) {
      const table = bounds.cells.map(({ min }) => min);
      for (const [cell, seats] of index.at(position).entries()) table[kept[cell]!]! += seats;
      return table;
    },
  };
}

function alongNarrowSide(bounds: Bounds, effort: number): CaseIndex | null {
  if (bounds.columns.length <= bounds.rows.length) return sweepIndex(bounds, effort);
  const index = sweepIndex(transpose(bounds), effort);
  return (
    index && {
      count: index.count,
      at: (position) => toColumns(index.at(position), bounds.rows.length).flat(),
    }
  );
}

/** Every case, those with more seats in earlier cells first. For short lists only. */
export const allCases = (index: CaseIndex): Case[] =>
  times(Number(index.count), (position) => index.at(BigInt(position))).sort((a, b) => {
    const cell = a.findIndex((seats, other) => seats !== b[other]);
    return b[cell]! - a[cell]!;
  });
