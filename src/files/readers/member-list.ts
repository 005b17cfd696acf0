import { toRows } from '../../engine/arrays';
import { addDecimals, decimalText } from '../../engine/fraction';
import { nameKey } from '../../engine/names';
import { checkLimit, InputError, LIMITS } from '../../plan/limits';
import type { MembersPart } from '../../plan/parts';
import type { Axis, Plan } from '../../plan/plan';
import { counted, quoted } from '../../words/text';
import { lookalikes } from '../near-match';
import { option, type Dialogue } from '../questions';
import {
  cellText,
  columnLabel,
  columnOptions,
  columnValues,
  dataRows,
  faultAt,
  isBlank,
  type Row,
  type Sheet,
  type Table,
} from '../tables/table';
import { addsUp, decimalMarkOf, doubtTotal, isNumber, planTexts, valueOf, type Written } from './amounts';
import { findColumn, HEADINGS, isCalled } from './headings';

const ROSTER = 'roster';

export interface ListColumns {
  row: number;
  column: number;
  /** Undefined in a roster, where each line is one member. */
  count: number | undefined;
}

export function listColumns(sheet: Sheet, plan: Plan, dialogue: Dialogue): ListColumns {
  const { headings } = sheet;
  const isAboutPerson = (heading: string) =>
    [HEADINGS.voterId, HEADINGS.personal, HEADINGS.name, HEADINGS.givenName, HEADINGS.familyName].some(
      (means) => means(heading),
    );
  const usable = sheet.columns.filter((column) => !isAboutPerson(headings[column]!));
  const numeric = usable.filter(
    (column) => columnValues(sheet, column).filter(isNumber).length * 2 > sheet.sample.length,
  );
  const namedCount = findColumn(sheet, (heading) => HEADINGS.members(heading) || HEADINGS.total(heading));
  const groupings = usable.filter(
    (column) =>
      column !== namedCount && new Set(columnValues(sheet, column).map(nameKey)).size <= LIMITS.rows + 1,
  );
  const pair = groupings.length > 2 ? groupings.filter((column) => !numeric.includes(column)) : groupings;

  const [byRow, byColumn] = [plan.rowDimension, plan.columnDimension].map((name) =>
    findColumn(sheet, isCalled(name)),
  );
  const other = (than: number | undefined) =>
    pair.length === 2 ? pair.find((column) => column !== than) : undefined;
  const likelyRow = byRow ?? other(byColumn);
  const pick = (key: string, likely: number | undefined) =>
    dialogue.ask(
      key,
      `Which heading gives the ${key} of the table?`,
      columnOptions(sheet),
      likely === undefined ? null : String(likely + 1),
    );
  const [row, column] = [pick('rows', likelyRow), pick('columns', byColumn ?? other(likelyRow))].map(
    (answer) => Number(answer) - 1,
  ) as [number, number];
  dialogue.stopIfOpen();
  if (row === column) throw new InputError('The rows and the columns must come from different headings.');

  const spare = numeric.filter((index) => index !== row && index !== column);
  const cells = new Set(
    sheet.sample.map((line) => nameKey(`${cellText(line, row)}/${cellText(line, column)}`)),
  );
  const isRoster = spare.length === 0 || cells.size < sheet.sample.length;
  const likelyCount =
    namedCount ?? (!isRoster && spare.length === 1 && sheet.columns.length === 3 ? spare[0] : undefined);
  const isUnclear =
    !isRoster || (cells.size === sheet.sample.length && sheet.columns.length > 2 && cells.size > 1);
  const count = dialogue.insist(
    'count',
    'Which heading gives the number of members?',
    [option(ROSTER, 'None: each line is one member'), ...columnOptions(sheet)],
    likelyCount === undefined ? (isUnclear ? null : ROSTER) : String(likelyCount + 1),
  );
  return { row, column, count: count === ROSTER ? undefined : Number(count) - 1 };
}

/** Numbers the names of one dimension as they first appear. */
function namesAlong(axis: Axis, sheet: Sheet, column: number, dialogue: Dialogue) {
  const names: string[] = [];
  const [byKey, byText] = [new Map<string, number>(), new Map<string | undefined, number>()];
  const twinOf = (name: string, row: Row) => {
    const [twin] = lookalikes([...names, name]).find(([, later]) => later === name) ?? [];
    if (twin === undefined) return undefined;
    const options = [option('same', 'They are the same'), option('different', 'They are different')];
    const text = `Line ${row.line}: ${quoted(name)} is very like ${quoted(twin)}.`;
    return dialogue.ask(`${axis}:${nameKey(name)}`, text, options, null) === 'different'
      ? undefined
      : names.indexOf(twin);
  };
  const indexOf = (row: Row) => {
    if (!byText.has(row.cells[column])) {
      const name = cellText(row, column);
      if (name === '')
        throw faultAt(
          row,
          `Nothing is given under ${columnLabel(sheet, column)}. Fill it in, or remove the line.`,
        );
      if (!byKey.has(nameKey(name))) byKey.set(nameKey(name), twinOf(name, row) ?? names.push(name) - 1);
      checkLimit(axis, names.length);
      byText.set(row.cells[column], byKey.get(nameKey(name))!);
    }
    return byText.get(row.cells[column])!;
  };
  return { names, indexOf };
}

/** A line for each cell with its count, or a line for each member. */
export function readList(table: Table, sheet: Sheet, where: ListColumns, dialogue: Dialogue): MembersPart {
  const [rows, columns] = [
    namesAlong('rows', sheet, where.row, dialogue),
    namesAlong('columns', sheet, where.column, dialogue),
  ];
  const people = new Map<number, number>();
  const amounts = new Map<number, Written[]>();
  const idColumn = findColumn(sheet, HEADINGS.voterId);
  const ids = new Set<string>();
  let total: Written | undefined;
  let lines = 0;
  let above = '';
  const isTotal = (label: string) =>
    label.length < 60 && /total|^\s*[sgir]/i.test(label) && (HEADINGS.total(label) || / total$/i.test(label));
  for (const row of dataRows(sheet, dialogue)) {
    const labels = () => [cellText(row, where.row), cellText(row, where.column)];
    const amount = (column: number) => ({
      text: cellText(row, column),
      line: row.line,
      place: labels().filter(Boolean).join(' / '),
    });
    if (row.cells.some(isTotal) && labels().some((label) => label === '' || isTotal(label))) {
      const isGrand =
        labels()[0] !== '' &&
        labels().every((label) => label === '' || (HEADINGS.total(label) && !/^sub/i.test(label)));
      if (where.count !== undefined && isGrand) total = amount(where.count);
      continue;
    }
    // A pivot table names each group once, on its first line.
    const outer = Math.min(where.row, where.column);
    if (where.count !== undefined && above !== '' && isBlank(row.cells[outer])) {
      dialogue.insist(
        'merged',
        `Line ${row.line}: nothing is given under ${columnLabel(sheet, outer)}.`,
        [option('above', 'A blank there means the same as above')],
        null,
      );
      row.cells[outer] = above;
    }
    above = row.cells[outer] ?? '';
    const cell = rows.indexOf(row) * LIMITS.columns + columns.indexOf(row);
    lines++;
    if (where.count === undefined) {
      people.set(cell, (people.get(cell) ?? 0) + 1);
      if (idColumn !== undefined) ids.add(row.cells[idColumn]?.trim() || ` ${row.line}`);
      continue;
    }
    const earlier = amounts.get(cell) ?? amounts.set(cell, []).get(cell)!;
    if (earlier[0] && sheet.columns.length === 3) {
      const text = `Line ${row.line}: ${quoted(earlier[0].place)} is on line ${earlier[0].line} as well.`;
      dialogue.insist('repeats', text, [option('add', 'Add up the lines of each cell')], null);
    }
    earlier.push(amount(where.count));
  }
  dialogue.stopIfOpen();
  if (lines === 0) throw new InputError('It has headings but nothing under them.');
  if (ids.size > 0 && ids.size < lines) {
    dialogue.warn(
      `On ${counted(lines - ids.size, 'line')}, ${columnLabel(sheet, idColumn!)} repeats an earlier one. Every line was counted.`,
    );
  }

  const all = [...amounts.values()].flat();
  const mark = decimalMarkOf(total ? [...all, total] : all, table, dialogue);
  if (total && !addsUp(all, total, mark))
    doubtTotal(dialogue, total, decimalText(addDecimals(all.map((part) => valueOf(part, mark)))));
  const cells = rows.names.flatMap((_, row) =>
    columns.names.map((__, column) => row * LIMITS.columns + column),
  );
  const texts =
    where.count === undefined
      ? cells.map((cell) => String(people.get(cell) ?? 0))
      : planTexts(
          cells.map((cell) => amounts.get(cell) ?? []),
          mark,
        );
  return {
    kind: 'members',
    rowDimension: sheet.headings[where.row]!,
    columnDimension: sheet.headings[where.column]!,
    rows: rows.names,
    columns: columns.names,
    members: toRows(texts, columns.names.length),
  };
}
