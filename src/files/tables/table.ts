import { indices } from '../../engine/arrays';
import { cleanName } from '../../engine/names';
import { InputError } from '../../plan/limits';
import { quoted } from '../../words/text';
import { option, type Dialogue } from '../questions';

export interface Row {
  cells: string[];
  /** Where it starts in the file, from 1. */
  line: number;
}

/** Rows of text, read afresh and a piece at a time whenever they are asked for. */
export interface Table {
  rows(): Iterable<Row>;
  /** Blank for a workbook. */
  separator: string;
}

export const isBlank = (text: string | undefined): boolean => !text || text.trim() === '';

export const isEmptyRow = ({ cells }: Row): boolean => cells.every(isBlank);

export const filledCount = ({ cells }: Row): number => cells.filter((text) => !isBlank(text)).length;

/** Text that we wrote with an apostrophe in front, so that no spreadsheet takes it for a formula. */
export const GUARDED = /^'*[=+\-@＝＋－＠]/;

export const cellText = ({ cells }: Row, column: number): string => cleanName(cells[column] ?? '');

export const faultAt = ({ line }: Pick<Row, 'line'>, message: string): InputError =>
  new InputError(`Line ${line}: ${message}`);

const SAMPLE_ROWS = 1000;
const TITLE_ROWS = 20;

/** A table whose line of headings has been found. */
export interface Sheet {
  header: Row;
  headings: string[];
  /** The columns with a heading, or with anything in the sample. */
  columns: number[];
  /** The first rows under the headings that are not empty. */
  sample: Row[];
  /** True if the sample is every row. */
  isShort: boolean;
  body(): Iterable<Row>;
}

export function firstRows(table: Table, most = SAMPLE_ROWS): Row[] {
  const rows: Row[] = [];
  for (const row of table.rows()) if (!isEmptyRow(row) && rows.push(row) === most) break;
  return rows;
}

/** Titles are narrower than the table under them; a line of headings may lack only its corner. */
function firstFullRow(rows: readonly Row[]): Row {
  const widths = rows.map(filledCount).sort((a, b) => a - b);
  const reaches = rows
    .map(({ cells }) => cells.findLastIndex((text) => !isBlank(text)))
    .sort((a, b) => a - b);
  const [usualWidth, usualReach] = [widths[rows.length >> 1]!, reaches[rows.length >> 1]!];
  const isFull = (row: Row) =>
    filledCount(row) >= usualWidth - 1 && row.cells.slice(usualReach).some((text) => !isBlank(text));
  return rows.find((row) => isFull(row) && (filledCount(row) > 1 || isBlank(row.cells[0]))) ?? rows[0]!;
}

/** `score` rates a row as the headings; the first of the best wins, and where none scores, the shape tells. */
export function openSheet(
  table: Table,
  dialogue: Dialogue,
  score: (row: Row, next: Row | undefined) => number = () => 0,
): Sheet {
  const rows = firstRows(table);
  if (rows.length === 0) throw new InputError('It is empty.');
  const top = rows.slice(0, TITLE_ROWS);
  const scores = top.map((row, index) => score(row, rows[index + 1]));
  const likely = Math.max(...scores) > 0 ? top[scores.indexOf(Math.max(...scores))]! : firstFullRow(rows);
  const choices = [...new Set([...top, likely])];
  const options = choices.map(({ line, cells }) =>
    option(String(line), `Line ${line}: ${quoted(cells.slice(0, 4).join(' | '))}`),
  );
  const line = Number(dialogue.insist('headings', 'The headings are on', options, String(likely.line)));
  const header = rows.find((row) => row.line === line)!;
  const skipped = rows.find((row) => row.line < line && filledCount(row) > 1);
  if (skipped)
    dialogue.warn(
      `The headings were found on line ${line}, so line ${skipped.line} was taken as part of a title and left out.`,
    );
  const sample = rows.filter((row) => row.line > line);
  const headings = indices(Math.max(...[header, ...sample].map(({ cells }) => cells.length))).map((column) =>
    cellText(header, column),
  );
  return {
    header,
    headings,
    columns: indices(headings.length).filter(
      (column) => headings[column] || sample.some(({ cells }) => !isBlank(cells[column])),
    ),
    sample,
    isShort: rows.length < SAMPLE_ROWS,
    *body() {
      for (const row of table.rows()) if (row.line > line) yield row;
    },
  };
}

/** The same sheet where its first line turns out to be data. */
export const withoutHeadings = (sheet: Sheet): Sheet => ({
  ...sheet,
  header: { ...sheet.header, cells: sheet.header.cells.map(() => '') },
  headings: sheet.headings.map(() => ''),
  sample: [sheet.header, ...sheet.sample],
  *body() {
    yield sheet.header;
    yield* sheet.body();
  },
});

/** A cell past the last heading means that the columns have slipped. */
export function checkWidth({ header }: Sheet, row: Row): void {
  if (row.cells.length <= header.cells.length) return;
  const stray = row.cells.slice(header.cells.length).find((text) => !isBlank(text));
  if (stray)
    throw faultAt(
      row,
      `${quoted(stray)} has no heading above it. Put quotes around any text that holds the separator.`,
    );
}

/** Pages of a report, and files joined end to end, repeat their headings. */
export const repeatsHeadings = ({ header, columns, headings }: Sheet, row: Row): boolean =>
  row.cells.at(-1) === header.cells.at(-1) &&
  columns.every((column) => cellText(row, column) === headings[column]);

export const columnValues = ({ sample }: Sheet, column: number): string[] =>
  sample.map((row) => cellText(row, column)).filter((text) => text !== '');

export const columnLabel = ({ headings }: Sheet, column: number): string =>
  headings[column] ? quoted(headings[column]) : `column ${column + 1}`;

export const columnOptions = (sheet: Sheet) =>
  sheet.columns.map((column) => option(String(column + 1), sheet.headings[column] || `Column ${column + 1}`));

/** The columns that an answer such as "2" or "2+3" stands for. */
export const columnsOf = (answer: string): number[] => answer.split('+').map((number) => Number(number) - 1);

const looksLikeRemark = ({ cells }: Row) => /^\s*[#*]|: |(\S+ ){5}/.test(cells[0]!);

/** Rows with something in them. A lone remark with no data after it is a footnote. */
export function* dataRows(
  sheet: Sheet,
  dialogue: Dialogue,
  isRemark: (row: Row) => boolean = () => true,
): Generator<Row> {
  let remarks: Row[] = [];
  let isAfterGap = false;
  let hasData = false;
  for (const row of sheet.body()) {
    if (isEmptyRow(row)) isAfterGap = hasData;
    else if (repeatsHeadings(sheet, row)) continue;
    else if (
      sheet.columns.length > 1 &&
      filledCount(row) === 1 &&
      (isAfterGap || looksLikeRemark(row)) &&
      isRemark(row)
    )
      remarks.push(row);
    else {
      checkWidth(sheet, row);
      yield* remarks.filter(({ cells }) => !/^\s*#/.test(cells[0]!));
      yield row;
      [remarks, isAfterGap, hasData] = [[], false, true];
    }
  }
  for (const { line, cells } of remarks)
    dialogue.warn(`Line ${line} was taken as a note and left out: ${quoted(cells.join('').trim())}.`);
}
