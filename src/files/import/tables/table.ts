import { cleanName } from '@/engine/names';
import { InputError } from '@/plan/model/limits';

export interface Row {
  cells: string[];
  /** Where it starts in the file, from 1. */
  line: number;
  /** By a filter or by hand, in a workbook. */
  isHidden?: boolean;
  /** The columns whose text is struck through, in a workbook. */
  struck?: readonly number[];
  /** The colours of text and fill that most of its cells share, in a workbook. It serves only to compare lines. */
  colour?: string;
}

/** Rows of text, read afresh and a piece at a time whenever they are asked for. */
export interface Table {
  /** A sheet's name; blank for a text file. */
  name: string;
  isHidden?: boolean;
  /** A workbook's rows are of one width, and one empty row stands for each gap. */
  rows(): Iterable<Row>;
  /** Blank for a workbook. */
  separator: string;
  hiddenColumns?: ReadonlySet<number>;
}

export const isBlank = (text: string | undefined): boolean => !text || text.trim() === '';

export const isEmptyRow = ({ cells }: Row): boolean => cells.every(isBlank);

export const filledCount = ({ cells }: Row): number => cells.filter((text) => !isBlank(text)).length;

/** Looks in from both ends, so that a full line costs next to nothing. */
export function hasOneCell({ cells }: Row): boolean {
  const first = cells.findIndex((text) => !isBlank(text));
  return first >= 0 && first === cells.findLastIndex((text) => !isBlank(text));
}

/** Text that we wrote with an apostrophe in front, so that no spreadsheet takes it for a formula. */
export const GUARDED = /^'*[=+\-@＝＋－＠]/;

export const cellText = ({ cells }: Row, column: number): string => cleanName(cells[column] ?? '');

export const faultAt = ({ line }: Pick<Row, 'line'>, message: string): InputError =>
  new InputError(`Line ${line}: ${message}`);

export const SAMPLE_ROWS = 1000;

/** The first rows that are not empty. */
export function firstRows(table: Table, most = SAMPLE_ROWS): Row[] {
  const rows: Row[] = [];
  for (const row of table.rows()) {
    if (isEmptyRow(row)) continue;
    rows.push(row);
    if (rows.length === most) break;
  }
  return rows;
}

/** Text as a table of one column, for formats that have a grammar of their own. */
export function* textLines(chunks: Iterable<string>): Generator<Row> {
  let rest = '';
  let line = 0;
  for (const chunk of chunks) {
    const texts = chunk.split('\n');
    texts[0] = rest + texts[0]!;
    rest = texts.pop()!;
    for (const text of texts) yield { cells: [text.replaceAll('\u00a0', ' ').trim()], line: ++line };
  }
}
