import { columnTotals, filled, rowTotals } from '@/base/arrays';
import type { Bounds, Case, Place } from './bounds';
import { commonScale, type Fraction } from '@/base/fraction';
import { limitsOf, type LineRule } from './rules';
import { computeTargets, wholeBoardTargets, type Balance, type Targets } from './targets';

export interface Person {
  name: string;
  cell: number;
  /** For each attribute, the person's values: none, one or several. */
  values: readonly (readonly string[])[];
}

/** What is entered about the association before anyone is nominated. */
export interface Association {
  rowDimension: string;
  columnDimension: string;
  rows: readonly string[];
  columns: readonly string[];
  members: readonly Fraction[];
  attributes: readonly string[];
  continuing: readonly Person[];
  balance: Balance;
  lineRules: readonly LineRule[];
}

/** A number for each cell, row and column. */
export type Totals = Record<'cells' | 'rows' | 'columns', readonly number[]>;

export interface Membership extends Association {
  /** The seats of the continuing members. */
  held: Totals;
  /** What the rules on rows and columns ask of the new seats. These never give way. */
  limits: Bounds;
  /** For the new seats alone, and never negative. Hamilton and the other roundings use these. */
  targets: Targets;
  /** What the plan's balance holds the new seats to. Every bound comes from these. */
  balancedTargets: Targets;
  /** Each share of the whole board, continuing members included. */
  boardTargets: Targets;
}

export const totalsOf = (seats: Case, width: number): Totals => ({
  cells: seats,
  rows: rowTotals(seats, width),
  columns: columnTotals(seats, width),
});

export function partOfTable(kind: Place['kind']): keyof Totals {
  if (kind === 'row') return 'rows';
  return kind === 'column' ? 'columns' : 'cells';
}

/** A place's entry among totals, targets or bounds. The place must be part of the table. */
export const atPlace = <T>(table: Record<keyof Totals, readonly T[]>, { kind, index }: Place): T =>
  table[partOfTable(kind)][index]!;

export function withTargets(association: Association, seats: number): Membership {
  const members = commonScale(association.members).numerators;
  const width = association.columns.length;
  const held = countByCell(association.continuing, members.length);
  const targets = computeTargets(members, width, seats, held);
  const isAdjusted = targets.overfull.length > 0;
  const { length: continuing } = association.continuing;
  return {
    ...association,
    held: totalsOf(held, width),
    limits: limitsOf(association.lineRules, totalsOf(held, width), seats),
    targets,
    balancedTargets:
      association.balance === 'whole' && isAdjusted
        ? wholeBoardTargets(members, width, seats, held)
        : targets,
    boardTargets: continuing === 0 ? targets : computeTargets(members, width, seats + continuing),
  };
}

export function countByCell(people: readonly Person[], cells: number): number[] {
  const counts = filled(cells, 0);
  for (const { cell } of people) counts[cell]!++;
  return counts;
}

/** The names of a cell's row and column. */
export const linesOfCell = ({ rows, columns }: Membership, cell: number): [row: string, column: string] => [
  rows[Math.floor(cell / columns.length)]!,
  columns[cell % columns.length]!,
];

/** Whether a cell is that place, or lies in it. */
export function isInPlace(
  { columns }: { columns: readonly unknown[] },
  cell: number,
  { kind, index }: Place,
): boolean {
  if (kind === 'row') return Math.floor(cell / columns.length) === index;
  return kind === 'column' ? cell % columns.length === index : cell === index;
}

type Lines = Record<'rows' | 'columns', readonly unknown[]>;

/** By how many things the board is balanced. With none there is no table: everybody is in one cell. */
export const dimensionCount = ({ rows, columns }: Lines): number =>
  Number(rows.length > 1) + Number(columns.length > 1);

export const hasTable = (lines: Lines): boolean => dimensionCount(lines) > 0;
