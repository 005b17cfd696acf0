import { sum } from '@/base/arrays';
import { readWhole } from '@/base/numbers';
import { nameKey } from '@/engine/names';
import type { MembersPart } from '@/plan/edits/parts';
import { checkLimit } from '@/plan/model/limits';
import { COUNTED, NOTE, TOTAL } from '@/files/import/ledger';
import { accountForLines } from '@/files/import/tables/lines';
import type { ReadingLog, Sheet } from '@/files/import/tables/sheet';
import { cellText, type Row } from '@/files/import/tables/table';
import { isCalled } from './headings';
import type { MatrixColumns } from './member-matrix';

interface Entry {
  line: number;
  name: string;
  /** Null where the line has no whole number. */
  count: number | null;
}

/** Each row of the table, with the lines of its cells. */
export type Pivot = { outer: Entry; inner: Entry[] }[];

const totalOf = (entries: readonly Entry[]) => sum(entries.map(({ count }) => count ?? 0));

/** Null unless every entry finds its place: a group's line, and then lines that add up to it. */
function nest(entries: readonly Entry[]): Pivot | null {
  const groups: Pivot = [];
  for (const entry of entries) {
    const last = groups.at(-1);
    const isOpen =
      last && (last.outer.count === null || totalOf(last.inner) < last.outer.count || entry.count === 0);
    if (isOpen && entry.count !== null) last.inner.push(entry);
    else groups.push({ outer: entry, inner: [] });
  }
  const isWhole = groups.every(
    ({ outer, inner }) =>
      inner.length > 0 &&
      (outer.count ?? totalOf(inner)) === totalOf(inner) &&
      new Set(inner.map(({ name }) => nameKey(name))).size === inner.length,
  );
  const names = groups.flatMap(({ inner }) => inner.map(({ name }) => nameKey(name)));
  return isWhole && new Set(names).size < names.length ? groups : null;
}

/** A pivot table in its compact form has one column of names: each region, and under it the same few sectors. */
export function findPivot(sheet: Sheet, { label, numbers: [column, ...more] }: MatrixColumns): Pivot | null {
  if (column === undefined || more.length > 0 || !sheet.isShort) return null;
  const all = sheet.sample.map((row) => {
    const count = readWhole(cellText(row, column), 0, Number.MAX_SAFE_INTEGER);
    return { line: row.line, name: cellText(row, label), count: count.ok ? count.value : null };
  });
  // The subtotals may stand under their groups instead, as "North Total".
  const isSubtotal = ({ name }: Entry) =>
    all.some((other) => other.count === null && name.startsWith(`${other.name} `));
  const entries = all
    .slice(0, all.findLastIndex(({ count }) => count !== null) + 1)
    .filter((entry) => !isSubtotal(entry));
  if (
    entries.some(
      ({ name, count, line }) =>
        name === '' ||
        (count === null &&
          cellText(
            sheet.sample.find((row) => row.line === line)!,
            column,
          ) !== ''),
    )
  )
    return null;
  const untotalled = nest(entries.slice(0, -1));
  if (untotalled && totalOf(untotalled.flatMap(({ inner }) => inner)) === entries.at(-1)!.count)
    return untotalled;
  return nest(entries);
}

export function readPivot(sheet: Sheet, pivot: Pivot, log: ReadingLog): MembersPart {
  const cells = pivot.flatMap(({ inner }) => inner);
  const counted = new Set<number>();
  const cellLines = new Set(cells.map(({ line }) => line));
  const lastLine = cells.at(-1)!.line;
  const knownFate = ({ line, cells: texts }: Row) => {
    if (line <= sheet.headingLines.last || cellLines.has(line)) return null;
    return line < lastLine || texts.filter(Boolean).length > 1 ? TOTAL : NOTE;
  };
  accountForLines(sheet, log, { used: sheet.columns, knownFate }, ({ line }) => {
    counted.add(line);
    return cellLines.has(line) ? COUNTED : TOTAL;
  });
  const columns = cells
    .map(({ name }) => name)
    .filter((name, index, names) => names.findIndex(isCalled(name)) === index);
  checkLimit('rows', pivot.length);
  checkLimit('columns', columns.length);
  return {
    kind: 'members',
    rowDimension: '',
    columnDimension: '',
    rows: pivot.map(({ outer }) => outer.name),
    columns,
    members: pivot.map(({ inner }) =>
      columns.map((column) =>
        String(totalOf(inner.filter(({ name, line }) => counted.has(line) && isCalled(column)(name)))),
      ),
    ),
  };
}
