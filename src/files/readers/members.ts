import { addDecimals, decimalText, fromDecimal } from '../../engine/fraction';
import { nameKey } from '../../engine/names';
import type { MembersPart } from '../../plan/parts';
import type { Plan } from '../../plan/plan';
import { counted, quoted } from '../../words/text';
import { option, type Dialogue, type Option } from '../questions';
import { columnLabel, columnValues, openSheet, withoutHeadings, type Sheet } from '../tables/table';
import { isNothing, isNumber } from './amounts';
import { findColumn, HEADINGS, isCalled } from './headings';
import { listColumns, readList } from './member-list';
import { readMatrix } from './member-matrix';
import { ignoredText, type Reader } from './reader';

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

/** The column that names the rows, then those that hold numbers. Other text, and shares beside head counts, are left out. */
function matrixColumns(sheet: Sheet): number[] {
  const texts = textColumns(sheet);
  const [first = 0] = sheet.columns;
  const isNumbering = (column: number) =>
    column === first && (sheet.headings[column] === '' || HEADINGS.voterId(sheet.headings[column]!));
  const hasLabelsFirst = columnValues(sheet, first).some((text) => !isNumber(text) && !isNothing(text));
  const label = hasLabelsFirst ? first : (texts[0] ?? first);
  const isRemark = (column: number) =>
    texts.includes(column) && (sheet.sample.length > 1 || HEADINGS.personal(sheet.headings[column]!));
  const numbers = sheet.columns.filter(
    (column) => column !== label && !isRemark(column) && !isNumbering(column),
  );
  const counts = numbers.filter((column) => !HEADINGS.share(sheet.headings[column]!));
  return [label, ...(counts.length > 0 ? counts : numbers)];
}

function isList(sheet: Sheet, plan: Plan): boolean {
  const [label = 0, ...numbers] = matrixColumns(sheet);
  const labels = columnValues(sheet, label).map(nameKey);
  const repeats = new Set(labels).size < labels.length;
  const groupings = textColumns(sheet).filter(
    (column) => column !== label && !numbers.includes(column) && !HEADINGS.personal(sheet.headings[column]!),
  );
  const namesBoth = [plan.rowDimension, plan.columnDimension].every(
    (name) => findColumn(sheet, isCalled(name)) !== undefined,
  );
  const hasCount = findColumn(sheet, HEADINGS.members) !== undefined;
  return (
    namesBoth ||
    (repeats && hasCount) ||
    (groupings.length > 0 && (repeats || numbers.length < 2 || hasCount))
  );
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
function withNames(sheet: Sheet, plan: Plan, dialogue: Dialogue): Sheet {
  const [label = 0, ...numbers] = matrixColumns(sheet);
  const corner = sheet.headings[label]!;
  if (corner === '' || corner.includes('\\') || isCalled(plan.rowDimension)(corner)) return sheet;
  const keep = option('numbers', 'These numbers are the names');
  const areNames = (noun: string, texts: string[], ...more: Option[]) =>
    texts.length === 0 ||
    !texts.every(isNumber) ||
    dialogue.insist(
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
  const nameOf = (place: number) =>
    place < 0
      ? ''
      : plan.columns.length === numbers.length
        ? plan.columns[place]!.name
        : `Column ${place + 1}`;
  return {
    ...withoutHeadings(sheet),
    headings: sheet.headings.map((_, column) => nameOf(numbers.indexOf(column))),
  };
}

function describe({ rows, columns, members }: MembersPart): string {
  const texts = members.flat();
  const total = decimalText(addDecimals(texts.map((text) => fromDecimal(text.replace('%', '') || '0'))));
  const unit = texts.some((text) => text.endsWith('%')) ? '%' : ' members';
  return `${counted(rows.length, 'row')} by ${counted(columns.length, 'column')}, ${total}${unit} in all`;
}

export const readMembers: Reader = (table, plan, dialogue) => {
  const sheet = openSheet(table, dialogue);
  if (dialogue.insist('layout', 'Layout', LAYOUTS, isList(sheet, plan) ? 'list' : 'matrix') === 'list') {
    const list = startsWithData(sheet, plan) ? withoutHeadings(sheet) : sheet;
    const where = listColumns(list, plan, dialogue);
    const part = readList(table, list, where, dialogue);
    return { part, summary: describe(part) + ignoredText(list, [where.row, where.column, where.count]) };
  }
  const columns = matrixColumns(sheet);

  for (const column of sheet.columns.filter(
    (other) => !columns.includes(other) && !HEADINGS.personal(sheet.headings[other]!),
  )) {
    dialogue.warn(`The column ${columnLabel(sheet, column)} holds no head counts, and was left out.`);
  }
  const part = readMatrix(table, withNames(sheet, plan, dialogue), columns, dialogue);
  return { part, summary: describe(part) + ignoredText(sheet, columns) };
};
