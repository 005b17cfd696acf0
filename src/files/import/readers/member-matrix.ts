import { sum, toRows } from '@/base/arrays';
import { addDecimals, decimalText } from '@/base/fraction';
import { nameKey } from '@/engine/names';
import { checkLimit, InputError } from '@/plan/model/limits';
import type { DecimalMark } from '@/base/numbers';
import type { MembersPart } from '@/plan/edits/parts';
import { counted, quoted } from '@/base/text';
import { COUNTED, leftOut, TOTAL } from '@/files/import/ledger';
import { option, type Inquiry } from '@/files/import/questions';
import { accountForLines } from '@/files/import/tables/lines';
import type { ReadingLog, Sheet } from '@/files/import/tables/sheet';
import { cellText, faultAt, type Row } from '@/files/import/tables/table';
import { addsUp, decimalMarkOf, doubtTotal, isNothing, planTexts, valueOf, type Written } from './amounts';
import { HEADINGS } from './headings';

/** The corner of a table may name both dimensions: "Region \ Specialty". */
export const CORNER_JOINT = ' \\ ';

export interface MatrixColumns {
  /** The column that names the rows. */
  label: number;
  numbers: number[];
}

function checkNames(names: readonly string[], lineOf: (index: number) => Row, noun: string): void {
  const seen = new Set<string>();
  names.forEach((name, index) => {
    if (name === '') throw faultAt(lineOf(index), `A ${noun} of numbers has no name. Give it one.`);
    if (seen.has(nameKey(name)))
      throw faultAt(
        lineOf(index),
        `There are two ${noun}s called ${quoted(name)}. Merge them or rename one.`,
      );
    seen.add(nameKey(name));
  });
}

/** A row or a column of the table. */
interface Line {
  name: string;
  cells: Written[];
}

const isCalledTotal = ({ name }: Line) => HEADINGS.total(name) || / (sub-?)?total$/i.test(name);

const addsUpLines = (parts: readonly Line[], total: Line, mark: DecimalMark) =>
  total.cells.every(
    (cell, index) =>
      isNothing(cell.text) ||
      addsUp(
        parts.map(({ cells }) => cells[index]!),
        cell,
        mark,
      ),
  );

/** The lines that are called totals, and add up only those since the last such line. */
function subtotalsOf<One extends Line>(lines: readonly One[], mark: DecimalMark): One[] {
  const subtotals: One[] = [];
  let run: One[] = [];
  for (const line of lines) {
    const isOfAll = subtotals.length === 0 && line === lines.at(-1);
    if (isCalledTotal(line) && run.length > 0 && !isOfAll && addsUpLines(run, line, mark)) {
      subtotals.push(line);
      run = [];
    } else run.push(line);
  }
  return subtotals;
}

/** A total seldom comes first, and small or round numbers add up by chance. */
function startsWithTotal([first, ...others]: readonly Line[], mark: DecimalMark): boolean {
  const numbers = first!.cells.map(({ text }) => Number(text.replace(/\D/g, '')));
  const differ = new Set(others.map(({ cells }) => cells.map(({ text }) => text).join())).size > 1;
  return (
    differ &&
    sum(numbers) > 12 &&
    numbers.some((number) => number % 5 !== 0) &&
    addsUpLines(others, first!, mark)
  );
}

/** The place of the row or column that totals the others, or -1. One that only looks like a total is asked about. */
function findTotal(lines: readonly Line[], noun: string, mark: DecimalMark, inquiry: Inquiry): number {
  const found = lines.find(isCalledTotal) ?? (startsWithTotal(lines, mark) ? lines[0]! : lines.at(-1)!);
  const others = lines.filter((line) => line !== found);
  const partsOf = (index: number) => others.map(({ cells }) => cells[index]!);
  const wrong = found.cells.findIndex(
    (total, index) => !isNothing(total.text) && !addsUp(partsOf(index), total, mark),
  );
  const isLabelled = isCalledTotal(found);
  const looksLikeOne =
    wrong < 0 &&
    others.length > 1 &&
    found.cells.filter((total) => valueOf(total, mark).numerator > 0n).length > 1;
  if (others.length === 0 || !(isLabelled || looksLikeOne)) return -1;
  const text = `Does the ${noun} ${quoted(found.name)} total the other ${noun}s?`;
  const options = [
    option('total', 'Yes, leave it out'),
    option('keep', `No, it is a ${noun} like the others`),
  ];
  const isPlain = isLabelled || found.name === '' || /^(all|overall)\b/i.test(found.name);
  if (
    inquiry.insist(`total-${noun}`, text, options, isPlain ? 'total' : null, { suggestion: 'total' }) ===
    'keep'
  )
    return -1;
  if (wrong >= 0)
    doubtTotal(
      inquiry,
      found.cells[wrong]!,
      decimalText(addDecimals(partsOf(wrong).map((part) => valueOf(part, mark)))),
    );
  return lines.indexOf(found);
}

function withoutTotals(
  lines: readonly (Line & { row: Row })[],
  mark: DecimalMark,
  { inquiry, ledger }: ReadingLog,
): Row[] {
  const subtotals = subtotalsOf(lines, mark);
  const others = lines.filter((line) => !subtotals.includes(line));
  const total = others[findTotal(others, 'row', mark, inquiry)];
  for (const { row } of total ? [...subtotals, total] : subtotals) ledger.correct(row, TOTAL);
  return others.filter((line) => line !== total).map(({ row }) => row);
}

function linesOfNumbers(sheet: Sheet, { label, numbers }: MatrixColumns, log: ReadingLog): Row[] {
  const rows: Row[] = [];
  accountForLines(
    sheet,
    log,
    { used: [label, ...numbers.filter((column) => !HEADINGS.total(sheet.headings[column]!))] },
    (row) => {
      const name = cellText(row, label);
      if (HEADINGS.share(name) && rows.length > 0) return leftOut('shares of the total');
      // As many again are allowed for, which may be totals.
      checkLimit('rows', rows.length >> 1);
      rows.push(row);
      return COUNTED;
    },
  );
  log.inquiry.stopIfOpen();
  if (rows.length === 0 || numbers.length === 0)
    throw new InputError('It has headings but no numbers under them.');
  const cut = rows.find(
    ({ cells }) => cells.length < sheet.header.cells.length && cells.length <= numbers.at(-1)!,
  );
  if (cut)
    log.inquiry.insist(
      'short',
      `Line ${cut.line} has fewer cells than there are headings. The file may be cut off.`,
      [option('zero', 'Take the missing cells as 0')],
      null,
    );
  return rows;
}

/** A line for each row and a column for each column, with or without totals. */
export function readMatrix(sheet: Sheet, where: MatrixColumns, log: ReadingLog): MembersPart {
  const { inquiry } = log;
  const { label, numbers } = where;
  const lines = linesOfNumbers(sheet, where, log);
  const at = (row: Row, column: number): Written => ({
    text: cellText(row, column),
    line: row.line,
    place: `${cellText(row, label)} / ${sheet.headings[column]}`,
  });
  const mark = decimalMarkOf(
    lines.flatMap((row) => numbers.map((column) => at(row, column))),
    sheet.table,
    inquiry,
  );

  const rows = withoutTotals(
    lines.map((row) => ({
      row,
      name: cellText(row, label),
      cells: numbers.map((column) => at(row, column)),
    })),
    mark,
    log,
  );
  const totalColumn = findTotal(
    numbers.map((column) => ({ name: sheet.headings[column]!, cells: rows.map((row) => at(row, column)) })),
    'column',
    mark,
    inquiry,
  );
  const columns = numbers.filter((_, index) => index !== totalColumn);
  if (totalColumn >= 0) {
    const column = numbers[totalColumn]!;
    inquiry.ask(
      `column-${column + 1}`,
      'The column of totals',
      [option('members', 'Total (checked, not counted)'), option('ignore', 'Ignore')],
      'members',
      { column },
    );
  }
  checkLimit('rows', rows.length);
  checkLimit('columns', columns.length);

  const names = {
    rows: rows.map((row) => cellText(row, label)),
    columns: columns.map((column) => sheet.headings[column]!),
  };
  checkNames(names.rows, (index) => rows[index]!, 'row');
  checkNames(names.columns, () => sheet.header, 'column');
  const [rowDimension = '', columnDimension = ''] = sheet.headings[label]!.split(/ ?\\ ?/);
  const texts = planTexts(
    rows.flatMap((row) => columns.map((column) => [at(row, column)])),
    mark,
  );
  const blanks = texts.filter((text) => text === '').length;
  if (blanks > 0) inquiry.warn(`${counted(blanks, 'cell is', 'cells are')} blank, which counts as 0.`);
  return { kind: 'members', rowDimension, columnDimension, ...names, members: toRows(texts, columns.length) };
}
