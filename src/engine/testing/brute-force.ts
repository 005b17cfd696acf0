import type { Bounds, Case, Range } from '@/engine/bounds';
import type { Election } from '@/engine/election';

/* Slow, literal readings of the method, which share no code with the engine. */

export const inRange = (value: number, { min, max }: Range): boolean => min <= value && value <= max;

export const add = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);

export function admits({ seats, rows, columns, cells }: Bounds, table: Case): boolean {
  const totalWhere = (test: (cell: number) => boolean) => add(table.filter((_, cell) => test(cell)));
  return (
    add(table) === seats &&
    cells.every((range, cell) => inRange(table[cell]!, range)) &&
    rows.every((range, row) =>
      inRange(
        totalWhere((cell) => Math.floor(cell / columns.length) === row),
        range,
      ),
    ) &&
    columns.every((range, column) =>
      inRange(
        totalWhere((cell) => cell % columns.length === column),
        range,
      ),
    )
  );
}

/** Every way to put the seats in the cells, those with more seats in earlier cells first. */
export function everyTable(cells: number, seats: number): Case[] {
  if (cells === 1) return [[seats]];
  return Array.from({ length: seats + 1 }, (_, rest) =>
    everyTable(cells - 1, rest).map((others) => [seats - rest, ...others]),
  ).flat();
}

export const everyCase = (bounds: Bounds): Case[] =>
  everyTable(bounds.cells.length, bounds.seats).filter((table) => admits(bounds, table));

export function levelBounds({
  membership: { targets },
  level,
}: Pick<Election, 'membership' | 'level'>): Bounds {
  const ranges = (part: 'rows' | 'columns' | 'cells', minFrom: number, maxFrom: number) =>
    targets[part].map(({ numerator, denominator }) => {
      const target = Number(numerator) / Number(denominator);
      const strictness = level === 'none' ? 0 : level;
      return {
        min: strictness >= minFrom ? Math.floor(target) : 0,
        max: strictness >= maxFrom ? Math.ceil(target) : targets.seats,
      };
    });
  return {
    seats: targets.seats,
    rows: ranges('rows', 1, 2),
    columns: ranges('columns', 1, 2),
    cells: ranges('cells', 3, 3),
  };
}

export function subsets(items: readonly number[], size: number): number[][] {
  if (size === 0) return [[]];
  return items.flatMap((item, at) => subsets(items.slice(at + 1), size - 1).map((rest) => [item, ...rest]));
}

function keepsRules({ membership, candidates, rules }: Election, elected: readonly number[]): boolean {
  const board = [...membership.continuing, ...elected.map((index) => candidates[index]!)];
  return rules.every(({ attribute, value, min, max }) => {
    const everyone = [...membership.continuing, ...candidates];
    const values = value === null ? everyone.flatMap((person) => person.values[attribute]!) : [value];
    return values.every((one) =>
      inRange(board.filter((person) => person.values[attribute]!.includes(one)).length, {
        min: min ?? 0,
        max: max ?? Infinity,
      }),
    );
  });
}

export interface Listed {
  elected: number[];
  seats: number[];
  total: number;
}

/** Most approvals first. */
export function everyBoard(election: Election, bounds = levelBounds(election)): Listed[] {
  const { candidates } = election;
  const standing = [...candidates.keys()].filter((index) => !candidates[index]!.withdrawn);
  return subsets(standing, bounds.seats)
    .map((elected) => ({
      elected,
      seats: bounds.cells.map(
        (_, cell) => elected.filter((index) => candidates[index]!.cell === cell).length,
      ),
      total: add(elected.map((index) => candidates[index]!.approvals)),
    }))
    .filter(({ elected, seats }) => admits(bounds, seats) && keepsRules(election, elected))
    .sort((a, b) => b.total - a.total);
}

export const bestOf = (boards: readonly Listed[]): Listed[] =>
  boards.filter(({ total }) => total === boards[0]!.total);

/** The candidates who are on all of these boards, on some, and on none. */
export function fatesOn(boards: readonly Listed[], { candidates }: Election) {
  const where = (test: (seated: number) => boolean) =>
    [...candidates.keys()].filter((index) =>
      test(boards.filter(({ elected }) => elected.includes(index)).length),
    );
  return {
    all: where((seated) => seated === boards.length),
    some: where((seated) => seated > 0 && seated < boards.length),
    none: where((seated) => seated === 0),
  };
}

export const ascending = (values: readonly number[]): number[] => values.toSorted((a, b) => a - b);

/** For comparing lists of cases whatever their order. */
export const caseTexts = (cases: readonly Case[]): string[] => cases.map((seats) => seats.join()).sort();
