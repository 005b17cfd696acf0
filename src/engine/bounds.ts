import { columnTotals, rowTotals, toColumns } from '@/base/arrays';
import { ceiling, floor, type Fraction } from '@/base/fraction';
import type { Targets } from './targets';

export type CountedLevel = 1 | 2 | 3;
export type Level = CountedLevel | 'none';

export const COUNTED_LEVELS: readonly CountedLevel[] = [1, 2, 3];
/** From loosest to strictest. */
export const LEVELS: readonly Level[] = ['none', ...COUNTED_LEVELS];

export const looserLevels = (level: Level): Level[] => LEVELS.slice(0, LEVELS.indexOf(level)).reverse();

/** A table of whole seats, row after row. */
export type Case = readonly number[];

export interface Range {
  min: number;
  max: number;
}

/** What a case must meet. A maximum of `seats` stands for no maximum. */
export interface Bounds {
  seats: number;
  rows: readonly Range[];
  columns: readonly Range[];
  cells: readonly Range[];
}

/** Something that is bounded: a part of the table, or a quota that an extra rule sets. */
export interface Place {
  kind: 'cell' | 'row' | 'column' | 'quota';
  index: number;
}

export interface Breach extends Place {
  side: 'min' | 'max';
  limit: number;
  value: number;
}

export const rounded = (target: Fraction): Range => ({ min: floor(target), max: ceiling(target) });

export const exactly = (seats: number): Range => ({ min: seats, max: seats });

/** Levels 1, 2 and 3 are criteria 1, 2 and 3 of the paper's "The Representation Problem"; its Tables 1 to 3 list their cases. */
export function boundsOf(targets: Targets, level: Level): Bounds {
  const { seats } = targets;
  const open = { min: 0, max: seats };
  function line(target: Fraction): Range {
    if (level === 'none') return open;
    return level === 1 ? { min: floor(target), max: seats } : rounded(target);
  }
  return {
    seats,
    rows: targets.rows.map(line),
    columns: targets.columns.map(line),
    cells: targets.cells.map((target) => (level === 3 ? rounded(target) : open)),
  };
}

/** Narrows the cells for which `limit` gives one or both ends of a range. */
export function narrowCells(bounds: Bounds, limit: (cell: number) => Partial<Range> | undefined): Bounds {
  const cells = bounds.cells.map((range, cell) => {
    const other = limit(cell);
    if (!other) return range;
    return { min: Math.max(range.min, other.min ?? 0), max: Math.min(range.max, other.max ?? range.max) };
  });
  return { ...bounds, cells };
}

export const transpose = (bounds: Bounds): Bounds => ({
  seats: bounds.seats,
  rows: bounds.columns,
  columns: bounds.rows,
  cells: toColumns(bounds.cells, bounds.columns.length).flat(),
});

export function breachesAmong(
  kind: Place['kind'],
  ranges: readonly Range[],
  values: readonly number[],
): Breach[] {
  const found: Breach[] = [];
  ranges.forEach(({ min, max }, index) => {
    const value = values[index]!;
    if (value > max) found.push({ kind, index, side: 'max', limit: max, value });
    else if (value < min) found.push({ kind, index, side: 'min', limit: min, value });
  });
  return found;
}

/** Every bound that a case breaks; none if it is admissible. */
export function breaches(bounds: Bounds, seats: Case): Breach[] {
  const width = bounds.columns.length;
  return [
    ...breachesAmong('cell', bounds.cells, seats),
    ...breachesAmong('row', bounds.rows, rowTotals(seats, width)),
    ...breachesAmong('column', bounds.columns, columnTotals(seats, width)),
  ];
}
