import { addDecimals, decimalText, fromDecimal } from '@/base/fraction';

import { isPercent } from '@/base/numbers';
import type { MembersPart } from '@/plan/edits/parts';
import type { Plan } from '@/plan/model/plan';
import { counted, quoted } from '@/base/text';
import { IGNORE, option, type Inquiry, type Option } from '@/files/import/questions';
import {
  bestScoring,
  columnAnswer,
  columnSubject,
  columnOptions,
  columnValues,
  confirmHiddenColumns,
  openSheet,
  topRows,
  withoutHeadings,
  type ReadingLog,
  type Sheet,
} from '@/files/import/tables/sheet';
import { distinctCount, isNumber, isYear, mostly } from '@/files/import/tables/values';
import { TITLE_ROWS } from '@/files/import/tables/heading-place';
import { firstRows, type Row, type Table } from '@/files/import/tables/table';
import { isNothing } from './amounts';
import { findPivot, readPivot } from './compact-pivot';
import { findColumn, HEADINGS, isCalled } from './headings';
import { identifierOf } from './identity';
import { listColumns } from './list-columns';
import { readList } from './member-list';
import { readMatrix, type MatrixColumns } from './member-matrix';
import type { Reader } from './reader';

const LAYOUTS = [
  option('matrix', 'A table of numbers'),
  option('list', 'A list: one line for each cell, or for each member'),
];

const PIVOT = option('pivot', 'Each row, with its columns listed under it');

const namesBoth = (headings: readonly string[], { rowDimension, columnDimension }: Plan): boolean =>
  [rowDimension, columnDimension].every((name) => name !== '' && headings.some(isCalled(name)));

function textColumns(sheet: Sheet): number[] {
  return sheet.columns.filter((column) => {
    const values = columnValues(sheet, column).filter((text) => !isNothing(text));
    return values.length > 0 && !values.some((text) => isNumber(text.replace(/^[-−]/, '')));
  });
}

const holdsShares = (sheet: Sheet, column: number) =>
  HEADINGS.share(sheet.headings[column]!) ||
  (/%|^$/.test(sheet.headings[column]!) && mostly(columnValues(sheet, column), isPercent));

/** The column that names the rows, then those that hold numbers. Other text, and shares beside head counts, are left out. */
function matrixColumns(sheet: Sheet): number[] {
  const texts = textColumns(sheet);
  const [first = 0] = sheet.columns;
  const isNumbering = (column: number) =>
    column === first &&
    (sheet.headings[column] === '' ||
      HEADINGS.voterId(sheet.headings[column]!) ||
      HEADINGS.issuedNumber(sheet.headings[column]!));
  const hasLabelsFirst = columnValues(sheet, first).some((text) => !isNumber(text) && !isNothing(text));
  const label = hasLabelsFirst ? first : (texts[0] ?? first);
  const isRemark = (column: number) =>
    texts.includes(column) && (sheet.sample.length > 1 || HEADINGS.personal(sheet.headings[column]!));
  const numbers = sheet.columns.filter(
    (column) => column !== label && !isRemark(column) && !isNumbering(column),
  );
  const counts = numbers.filter((column) => !holdsShares(sheet, column));
  return [label, ...(counts.length > 0 ? counts : numbers)];
}

/** Null where the file could be either: names down the side with numbers beside them, but several columns of text too. */
function certainLayout(sheet: Sheet, plan: Plan): 'list' | 'matrix' | null {
  const [label = 0, ...numbers] = matrixColumns(sheet);
  const labels = columnValues(sheet, label);
  const repeats = distinctCount(labels) < labels.length;
  const groupings = textColumns(sheet).filter(
    (column) => column !== label && !numbers.includes(column) && !HEADINGS.personal(sheet.headings[column]!),
  );
  const hasCount = findColumn(sheet, HEADINGS.members) !== undefined;
  const isOfPeople =
    groupings.length > 1 &&
    sheet.columns.some(
      (column) => identifierOf(sheet, column) === 'email' || HEADINGS.personName(sheet.headings[column]!),
    );
  if (namesBoth(sheet.headings, plan) || isOfPeople || (repeats && hasCount)) return 'list';
  if (groupings.length > 0 && (repeats || numbers.length < 2 || hasCount)) return 'list';
  return groupings.length > 1 ? null : 'matrix';
}

/** No heading is a usual one, and one of them turns up again further down its column. */
function startsWithData(sheet: Sheet, plan: Plan): boolean {
  const usual = [isCalled(plan.rowDimension), isCalled(plan.columnDimension), ...Object.values(HEADINGS)];
  const recurs = (column: number) => columnValues(sheet, column).some(isCalled(sheet.headings[column]!));
  return (
    !sheet.headings.some((heading) => usual.some((means) => means(heading))) &&
    textColumns(sheet).some(recurs)
  );
}

/** Numbers where names should be may mean that the names are missing. */
function withNames(sheet: Sheet, { label, numbers }: MatrixColumns, plan: Plan, log: ReadingLog): Sheet {
  const { inquiry } = log;
  const corner = sheet.headings[label]!;
  if (corner === '' || corner.includes('\\') || isCalled(plan.rowDimension)(corner)) return sheet;
  const keep = option('numbers', 'These numbers are the names');
  const areNames = (noun: string, texts: string[], ...more: Option[]) =>
    texts.length === 0 ||
    !texts.every(isNumber) ||
    inquiry.insist(
      `${noun}-names`,
      `Line ${sheet.header.line}: the names of the ${noun}s are all numbers, such as ${quoted(texts[0]!)}. Are they missing?`,
      [...more, keep],
      null,
    ) === keep.value;
  areNames('row', columnValues(sheet, label));
  if (
    areNames(
      'column',
      numbers.map((column) => sheet.headings[column]!),
      option('missing', 'Yes: this line is a row of numbers'),
    )
  )
    return sheet;
  function nameOf(place: number): string {
    if (place < 0) return '';
    return plan.columns.length === numbers.length ? plan.columns[place]!.name : `Column ${place + 1}`;
  }
  return {
    ...withoutHeadings(sheet, log),
    headings: sheet.headings.map((_, column) => nameOf(numbers.indexOf(column))),
  };
}

function askMatrixColumns(sheet: Sheet, inquiry: Inquiry): MatrixColumns {
  const [likelyLabel = 0, ...likelyNumbers] = matrixColumns(sheet);
  const label =
    Number(
      inquiry.insist(
        'names',
        'Which column names the rows?',
        columnOptions(sheet),
        columnAnswer(likelyLabel),
        { role: 'Names of the rows' },
      ),
    ) - 1;
  const options = [option('members', 'Members'), option(IGNORE, 'Ignore')];
  function holdsMembers(column: number): boolean {
    const values = columnValues(sheet, column);
    const name = columnSubject(sheet, column);
    const isOneYear =
      values.length > 1 && distinctCount(values) === 1 && isYear(values[0]!) && !values[0]!.endsWith('00');
    const text = isOneYear ? `${name} says ${values[0]} on every line. Is that a number of members?` : name;
    const likely = likelyNumbers.includes(column) ? 'members' : IGNORE;
    const assumed = isOneYear ? null : likely;
    return (
      inquiry.insist(`column-${column + 1}`, text, options, assumed, { column, suggestion: IGNORE }) !==
      IGNORE
    );
  }
  const numbers = sheet.columns.filter((column) => column !== label && holdsMembers(column));
  confirmHiddenColumns(sheet, numbers, inquiry);
  return { label, numbers };
}

function describe({ rows, columns, members, lacks }: MembersPart): string {
  const texts = members.flat();
  const total = decimalText(addDecimals(texts.map((text) => fromDecimal(text.replace('%', '') || '0'))));
  const unit = texts.some((text) => text.endsWith('%')) ? '%' : ' members';
  const shape = lacks
    ? counted(texts.length, 'group')
    : `${counted(rows.length, 'row')} by ${counted(columns.length, 'column')}`;
  return `${shape}, ${total}${unit} in all.`;
}

/** "30 (30%)", "30% (30)" and "30*" are each 30. */
const DECORATED =
  /^\s*(?:(\d[\d.,'’\s]*?)\s*(?:\([\d.,\s]+%\s*\)|[*†]+)|[\d.,]+\s*%\s*\((?:n ?= ?)?(\d[\d.,'’\s]*)\))\s*$/i;

function withPlainCounts(table: Table): Table {
  if (!firstRows(table, TITLE_ROWS).some(({ cells }) => cells.some((text) => DECORATED.test(text))))
    return table;
  return {
    ...table,
    *rows() {
      for (const row of table.rows())
        yield { ...row, cells: row.cells.map((text) => text.replace(DECORATED, '$1$2')) };
    },
  };
}

function openMembers(table: Table, plan: Plan, log: ReadingLog): Sheet {
  const rows = topRows(table);
  const usual = [
    isCalled(plan.rowDimension),
    HEADINGS.personName,
    HEADINGS.voterId,
    isCalled(plan.columnDimension),
  ];
  const usualIn = ({ cells }: Row) =>
    usual.filter((means) => cells.some((text) => text !== '' && means(text))).length;
  return openSheet(
    table,
    rows,
    bestScoring(rows, ({ cells }) => Number(namesBoth(cells, plan)), usualIn),
    log,
  );
}

function readPart(sheet: Sheet, plan: Plan, log: ReadingLog): MembersPart {
  const { inquiry } = log;
  const [label = 0, ...numbers] = matrixColumns(sheet);
  const pivot = findPivot(sheet, { label, numbers });
  const layout = inquiry.insist(
    'layout',
    'How are the members set out?',
    pivot ? [PIVOT, ...LAYOUTS] : LAYOUTS,
    pivot ? PIVOT.value : certainLayout(sheet, plan),
    { suggestion: 'list' },
  );
  if (pivot && layout === PIVOT.value) return readPivot(sheet, pivot, log);
  if (layout === 'list') {
    const list = startsWithData(sheet, plan) ? withoutHeadings(sheet, log) : sheet;
    return readList(list, listColumns(list, plan, inquiry), plan, log);
  }
  const where = askMatrixColumns(sheet, inquiry);
  return readMatrix(withNames(sheet, where, plan, log), where, plan, log);
}

export const readMembers: Reader = (table, plan, log) => {
  const part = readPart(openMembers(withPlainCounts(table), plan, log), plan, log);
  return { part, summary: describe(part) };
};
