import { times, toColumns } from '../arrays';
import { transpose, type Bounds, type Case } from '../bounds';
import { aboveMinimums, reachOf } from './reduce';
import { sweepIndex } from './sweep';
import { tableauIndex } from './tableaux';

/** The cases within some bounds, counted exactly and numbered from 0 in a fixed order. */
export interface CaseIndex {
  count: bigint;
  at(position: bigint): Case;
}

const NO_CASES: CaseIndex = {
  count: 0n,
  at() {
    throw new RangeError('There is no case at that position.');
  },
};

/** Null where exact counting would pass its budget of work. */
export function indexCases(bounds: Bounds): CaseIndex | null {
  const reduced = aboveMinimums(bounds);
  if (!reduced) return NO_CASES;
  const cellsAreFree = reduced.cells.every(
    ({ max }, cell) => max === reachOf(reduced.rows, reduced.columns, cell),
  );
  const index = cellsAreFree ? tableauIndex(reduced) : alongNarrowSide(reduced);
  return (
    index && {
      count: index.count,
      at: (position) => index.at(position).map((seats, cell) => seats + bounds.cells[cell]!.min),
    }
  );
}

function alongNarrowSide(bounds: Bounds): CaseIndex | null {
  if (bounds.columns.length <= bounds.rows.length) return sweepIndex(bounds);
  const index = sweepIndex(transpose(bounds));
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
