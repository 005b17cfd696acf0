export function sum(values: readonly number[]): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}

export const bigSum = (values: readonly bigint[]): bigint => values.reduce((a, b) => a + b, 0n);

export function times<T>(length: number, make: (index: number) => T): T[] {
  const made: T[] = [];
  for (let index = 0; index < length; index++) made.push(make(index));
  return made;
}

export const filled = <T>(length: number, value: T): T[] => new Array<T>(length).fill(value);

export const indices = (length: number): number[] => times(length, (index) => index);

export const indicesWhere = <T>(items: readonly T[], test: (item: T, index: number) => boolean): number[] =>
  indices(items.length).filter((index) => test(items[index]!, index));

export function compare<T extends bigint | string>(a: T, b: T): -1 | 0 | 1 {
  if (a === b) return 0;
  return a < b ? -1 : 1;
}

export const sameItems = <T>(a: readonly T[], b: readonly T[]): boolean =>
  a.length === b.length && a.every((item, index) => item === b[index]);

/** Tables are flat arrays, row after row. */
export const toRows = <T>(cells: readonly T[], width: number): T[][] =>
  times(cells.length / width, (row) => cells.slice(row * width, (row + 1) * width));

export const toColumns = <T>(cells: readonly T[], width: number): T[][] =>
  times(width, (column) => times(cells.length / width, (row) => cells[row * width + column]!));

export const rowTotals = (cells: readonly number[], width: number): number[] => toRows(cells, width).map(sum);

export const columnTotals = (cells: readonly number[], width: number): number[] =>
  toColumns(cells, width).map(sum);

export function take<T>(items: Iterable<T>, most: number, keepGoing: (item: T) => boolean = () => true): T[] {
  const taken: T[] = [];
  for (const item of items) {
    if (!keepGoing(item) || taken.push(item) >= most) break;
  }
  return taken;
}
