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
import { isNothing } from './amounts';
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
  const namesBoth = [plan.rowDimension, plan.columnDimension].every(
    (name) => findColumn(sheet, isCalled(name)) !== undefined,
  );
  const hasCount = findColumn(sheet, HEADINGS.members) !== undefined;
  const isOfPeople =
    groupings.length > 1 &&
    sheet.columns.some(
      (column) => identifierOf(sheet, column) === 'email' || HEADINGS.personName(sheet.headings[column]!),
    );
  if (namesBoth || isOfPeople || (repeats && hasCount)) return 'list';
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

function describe({ rows, columns, members }: MembersPart): string {
  const texts = members.flat();
  const total = decimalText(addDecimals(texts.map((text) => fromDecimal(text.replace('%', '') || '0'))));
  const unit = texts.some((text) => text.endsWith('%')) ? '%' : ' members';
  return `${counted(rows.length, 'row')} by ${counted(columns.length, 'column')}, ${total}${unit} in all.`;
}

export const readMembers: Reader = (table, plan, log) => {
  const { inquiry } = log;
  const rows = topRows(table);
  const namesBoth = ({ cells }: (typeof rows)[number]) =>
    Number([plan.rowDimension, plan.columnDimension].every((name) => cells.some(isCalled(name))));
  const sheet = openSheet(table, rows, bestScoring(rows, namesBoth), log);
  let part: MembersPart;
  if (
    inquiry.insist('layout', 'How are the members set out?', LAYOUTS, certainLayout(sheet, plan), {
      suggestion: 'list',
    }) === 'list'
  ) {
    const list = startsWithData(sheet, plan) ? withoutHeadings(sheet, log) : sheet;
    part = readList(list, listColumns(list, plan, inquiry), plan, log);
  } else {
    const where = askMatrixColumns(sheet, inquiry);
    part = readMatrix(withNames(sheet, where, plan, log), where, log);
  }
  return { part, summary: describe(part) };
};
