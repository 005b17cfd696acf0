import { addDecimals, decimalText, fromDecimal } from '../../engine/fraction';
import { nameKey } from '../../engine/names';
import type { MembersPart } from '../../plan/parts';
import type { Plan } from '../../plan/plan';
import { counted } from '../../words/text';
import { option } from '../questions';
import { cellText, columnValues, faultAt, openSheet, type Sheet } from '../tables/table';
import { isNothing, isNumber } from './amounts';
import { findColumn, HEADINGS, isCalled } from './headings';
import { listColumns, readList } from './member-list';
import { readMatrix } from './member-matrix';
import { ignoredText, type Reader } from './reader';

const LAYOUTS = [
  option('matrix', 'A table of numbers'),
  option('list', 'A list: one line for each cell, or for each member'),
];

function isList(sheet: Sheet, plan: Plan): boolean {
  const [first = 0, ...rest] = sheet.columns;
  const isText = (column: number) => {
    const values = columnValues(sheet, column).filter((text) => !isNothing(text));
    return values.length > 0 && !values.some((text) => isNumber(text.replace(/^[-−]/, '')));
  };
  const labels = columnValues(sheet, first).map(nameKey);
  const namesBoth = [plan.rowDimension, plan.columnDimension].every(
    (name) => findColumn(sheet, isCalled(name)) !== undefined,
  );
  const repeats = new Set(labels).size < labels.length && findColumn(sheet, HEADINGS.members) !== undefined;
  return (
    namesBoth ||
    repeats ||
    (sheet.sample.length > 1 ? rest.some(isText) : rest.length > 1 && isText(rest[0]!))
  );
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
    const where = listColumns(sheet, plan, dialogue);
    const part = readList(table, sheet, where, dialogue);
    return { part, summary: describe(part) + ignoredText(sheet, [where.row, where.column, where.count]) };
  }
  const [corner = 0, ...headings] = sheet.columns.map((column) => cellText(sheet.header, column));
  if (
    headings.length > 0 &&
    headings.every(isNumber) &&
    corner !== '' &&
    !isCalled(plan.rowDimension)(String(corner))
  ) {
    const text = faultAt(
      sheet.header,
      'The headings are all numbers. If they are missing, add a line that names the columns.',
    ).message;
    dialogue.insist('numbers', text, [option('names', 'These numbers are the columns’ names')], null);
  }
  const part = readMatrix(table, sheet, dialogue);
  return { part, summary: `${describe(part)}.` };
};
