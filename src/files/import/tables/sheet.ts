import { indices } from '@/base/arrays';
import { InputError } from '@/plan/model/limits';
import { listed, quoted } from '@/base/text';
import type { Ledger } from '@/files/import/ledger';
import { option, type Inquiry, type Option } from '@/files/import/questions';
import { TITLE_ROWS } from './heading-place';
import { lineChoices, SKIP } from './line-choices';
import { cellText, firstRows, isBlank, SAMPLE_ROWS, type Row, type Table } from './table';

export { bestScoring, firstFullRow, TITLE_ROWS } from './heading-place';

/** Where every step of a reading puts its questions, and its account of the lines. */
export interface ReadingLog {
  inquiry: Inquiry;
  ledger: Ledger;
}

/** A table whose headings have been found. */
export interface Sheet {
  table: Table;
  header: Row;
  /** Lines above `first` are a title. Where there are no headings, `last` is the line before `first`. */
  headingLines: { first: number; last: number };
  headings: string[];
  /** The columns with a heading, or with anything in the sample. */
  columns: number[];
  /** The first rows under the headings that are not empty. */
  sample: Row[];
  /** True if the sample is every row. */
  isShort: boolean;
}

/** Where a reader takes the headings to be. Headings that take several lines are joined into `headings`. */
export interface HeadingPlace {
  header: Row;
  lines?: Sheet['headingLines'];
  headings?: readonly string[];
  /** The line of another row that fits about as well. */
  rival?: number;
}

export function topRows(table: Table): Row[] {
  const rows = firstRows(table);
  if (rows.length === 0) throw new InputError('It is empty.');
  return rows;
}

function chosenPlace(rows: readonly Row[], likely: HeadingPlace, inquiry: Inquiry): HeadingPlace {
  const choices = [
    ...rows.slice(0, TITLE_ROWS).filter(({ line }) => line !== likely.header.line),
    likely.header,
  ].sort((a, b) => a.line - b.line);
  const options = choices.map(({ line, cells }) =>
    option(String(line), `Line ${line}: ${quoted(cells.slice(0, 4).join(' | '))}`),
  );
  const assumed = String(likely.header.line);
  const line = Number(
    likely.rival === undefined
      ? inquiry.insist('headings', 'The headings are on', options, assumed)
      : inquiry.doubt(
          'headings',
          `Line ${assumed} or line ${likely.rival} could hold the headings. They are on`,
          options,
          assumed,
          { suggestion: String(likely.rival) },
        ),
  );
  return line === likely.header.line ? likely : { header: choices.find((row) => row.line === line)! };
}

/** `rows` are the table's `topRows`. The user may put the headings on another line than the `likely` one. */
export function openSheet(
  table: Table,
  rows: readonly Row[],
  likely: HeadingPlace,
  { inquiry, ledger }: ReadingLog,
): Sheet {
  const {
    header,
    lines = { first: header.line, last: header.line },
    headings: joined,
  } = chosenPlace(rows, likely, inquiry);
  const choices = lineChoices(inquiry);
  const sample = rows.filter(({ line }) => line > lines.last && choices.get(line) !== SKIP);
  const width = Math.max(...[header, ...sample].map(({ cells }) => cells.length));
  const headings = indices(width).map((column) => joined?.[column] ?? cellText(header, column));
  const filled = indices(width).filter(
    (column) => headings[column] || sample.some(({ cells }) => !isBlank(cells[column])),
  );
  const skipsHidden = inquiry.given('hidden-columns') === 'skip';
  ledger.account.columns = filled.map((column) => ({ column, heading: headings[column]! }));
  ledger.account.hasLineChoices = true;
  ledger.preview(header, rows);
  return {
    table,
    header,
    headingLines: lines,
    headings,
    columns: filled.filter((column) => !(skipsHidden && table.hiddenColumns?.has(column))),
    sample,
    isShort: rows.length < SAMPLE_ROWS,
  };
}

/** The same sheet where its first line turns out to be data. */
export function withoutHeadings(sheet: Sheet, { ledger }: ReadingLog): Sheet {
  const { header } = sheet;
  const sample = [header, ...sheet.sample];
  ledger.account.columns = sheet.columns.map((column) => ({ column, heading: '' }));
  ledger.preview(null, sample);
  return {
    ...sheet,
    header: { ...header, cells: header.cells.map(() => '') },
    headingLines: { first: header.line, last: header.line - 1 },
    headings: sheet.headings.map(() => ''),
    sample,
  };
}

/** A hidden column is asked about only if it would count. */
export function confirmHiddenColumns(
  sheet: Sheet,
  used: readonly (number | undefined)[],
  inquiry: Inquiry,
): void {
  const hidden = [...(sheet.table.hiddenColumns ?? [])];
  const counting =
    inquiry.given('hidden-columns') === undefined ? hidden.filter((column) => used.includes(column)) : hidden;
  if (counting.length === 0) return;
  const text = `The workbook hides ${listed(
    counting.map((column) => columnLabel(sheet, column)),
    4,
  )}. Do hidden columns count?`;
  inquiry.insist(
    'hidden-columns',
    text,
    [option('count', 'Read them like the others'), option('skip', 'Ignore them')],
    null,
    { suggestion: 'count' },
  );
}

export const columnValues = ({ sample }: Sheet, column: number): string[] =>
  sample.map((row) => cellText(row, column)).filter((text) => text !== '');

export const columnLabel = ({ headings }: Sheet, column: number): string =>
  headings[column] ? quoted(headings[column]) : `column ${column + 1}`;

/** To start a sentence with. */
export const columnSubject = ({ headings }: Sheet, column: number): string =>
  headings[column] ? `The column ${quoted(headings[column])}` : `Column ${column + 1}`;

export const columnAnswer = (column: number | undefined): string | null =>
  column === undefined ? null : String(column + 1);

/** The `likely` columns come first. */
export const columnOptions = (sheet: Sheet, likely: readonly number[] = []): Option[] =>
  [...new Set([...likely, ...sheet.columns])].map((column) =>
    option(String(column + 1), sheet.headings[column] || `Column ${column + 1}`),
  );
