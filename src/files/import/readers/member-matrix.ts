import { toRows } from '@/base/arrays';
import { nameKey } from '@/engine/names';
import { TITLE_ROWS } from '@/files/import/tables/heading-place';
import { lineChoices } from '@/files/import/tables/line-choices';
import { doubtfulLinesFilter } from '@/files/import/tables/line-filters';
import { isTime } from '@/files/import/tables/values';
import { boardSizeOf } from '@/plan/model/check-rules';
import { checkLimit, InputError } from '@/plan/model/limits';
import type { MembersPart } from '@/plan/edits/parts';
import { counted, quoted } from '@/base/text';
import { COUNTED, Ledger, leftOut, TOTAL } from '@/files/import/ledger';
import { IGNORE, option } from '@/files/import/questions';
import { accountForLines } from '@/files/import/tables/lines';
import { columnSubject, type ReadingLog, type Sheet } from '@/files/import/tables/sheet';
import { cellText, faultAt, firstRows, isBlank, type Row } from '@/files/import/tables/table';
import type { Plan } from '@/plan/model/plan';
import { decimalMarkOf, isNothing, planTexts, type Written } from './amounts';
import { linesThatAreNoGroup, type MatrixContext } from './matrix-lines';
import { doubtPercentages } from './percentages';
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

function linesOfNumbers(sheet: Sheet, { label, numbers }: MatrixColumns, log: ReadingLog): Row[] {
  const rows: Row[] = [];
  const isFooter = (row: Row) => {
    const texts = numbers.map((column) => cellText(row, column)).filter((text) => !isNothing(text));
    return (
      texts.length > 0 &&
      texts.length < numbers.length &&
      texts.every((text) => !/^[-−(]?\d/.test(text) || isTime(text))
    );
  };
  // A name with no numbers at all may be a note, the heading of a part of the table, or a group that has no members.
  const bare = doubtfulLinesFilter(
    {
      key: 'bare',
      reason: 'a name with no numbers',
      applies: (row) => numbers.length > 1 && numbers.every((column) => isBlank(row.cells[column])),
      isMild: true,
    },
    log.inquiry,
  );
  accountForLines(
    sheet,
    log,
    {
      used: [label, ...numbers.filter((column) => !HEADINGS.total(sheet.headings[column]!))],
      lineFilters: [bare],
      isFooter,
    },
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

type CellReader = (row: Row, column: number) => Written;

function groupRows(
  lines: readonly Row[],
  { label, numbers }: MatrixColumns,
  at: CellReader,
  context: MatrixContext,
  ledger: Ledger,
): Row[] {
  const choices = lineChoices(context.inquiry);
  const all = lines.map((row) => ({
    row,
    name: cellText(row, label),
    isIndented: /^\s/.test(row.cells[label] ?? ''),
    isChosen: choices.has(row.line),
    cells: numbers.map((column) => at(row, column)),
  }));
  const strays = linesThatAreNoGroup(all, 'row', context);
  for (const [{ row }, fate] of strays) ledger.correct(row, fate);
  return all.filter((line) => !strays.has(line)).map(({ row }) => row);
}

function groupColumns(
  sheet: Sheet,
  numbers: readonly number[],
  rows: readonly Row[],
  at: CellReader,
  context: MatrixContext,
): number[] {
  const { inquiry } = context;
  const all = numbers.map((column) => ({
    column,
    name: sheet.headings[column]!,
    isIndented: false,
    isChosen: inquiry.given(`column-${column + 1}`) === 'members',
    cells: rows.map((row) => at(row, column)),
  }));
  const strays = linesThatAreNoGroup(all, 'column', context);
  for (const [{ column }, fate] of strays) {
    const options = [
      option('members', fate === TOTAL ? 'Total (checked, not counted)' : 'Members'),
      option(IGNORE, 'Ignore'),
    ];
    const role = fate === TOTAL ? 'members' : IGNORE;
    inquiry.ask(`column-${column + 1}`, columnSubject(sheet, column), options, role, { column });
  }
  return all.filter((line) => !strays.has(line)).map(({ column }) => column);
}

const mentionsPercentages = ({ table }: Sheet) =>
  firstRows(table, TITLE_ROWS).some(({ cells }) => /[%％]|per ?cent/i.test(cells.join()));

/** A line for each row and a column for each column, with or without totals. */
export function readMatrix(sheet: Sheet, where: MatrixColumns, plan: Plan, log: ReadingLog): MembersPart {
  const { inquiry } = log;
  const { label, numbers } = where;
  const lines = linesOfNumbers(sheet, where, log);
  const at: CellReader = (row, column) => ({
    text: cellText(row, column),
    line: row.line,
    place: `${cellText(row, label)} / ${sheet.headings[column]}`,
  });
  const mark = decimalMarkOf(
    lines.flatMap((row) => numbers.map((column) => at(row, column))),
    sheet.table,
    inquiry,
  );
  const context = { mark, inquiry, seats: [Number(plan.seats), boardSizeOf(plan)] };
  const rows = groupRows(lines, where, at, context, log.ledger);
  const columns = groupColumns(sheet, numbers, rows, at, context);
  inquiry.stopIfOpen();
  if (rows.length * columns.length === 0) throw new InputError('Every number has been left out.');
  checkLimit('rows', rows.length);
  checkLimit('columns', columns.length);

  const names = {
    rows: rows.map((row) => cellText(row, label)),
    columns: columns.map((column) => sheet.headings[column]!),
  };
  checkNames(names.rows, (index) => rows[index]!, 'row');
  checkNames(names.columns, () => sheet.header, 'column');
  const [rowDimension = '', columnDimension = ''] = sheet.headings[label]!.split(/ ?\\ ?/);
  const cells = rows.map((row) => columns.map((column) => at(row, column)));
  const texts = planTexts(
    cells.flat().map((cell) => [cell]),
    mark,
  );
  const hasTotals = rows.length < lines.length || columns.length < numbers.length;
  doubtPercentages(cells, { mark, inquiry, isHinted: hasTotals || mentionsPercentages(sheet) });
  const blanks = texts.filter((text) => text === '').length;
  if (blanks > 0) inquiry.warn(`${counted(blanks, 'cell is', 'cells are')} blank, which counts as 0.`);
  return { kind: 'members', rowDimension, columnDimension, ...names, members: toRows(texts, columns.length) };
}
