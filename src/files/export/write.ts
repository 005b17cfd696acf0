import writeXlsxFile from 'write-excel-file/universal';
import { InputError } from '@/plan/model/limits';
import { GUARDED } from '@/files/import/tables/table';

export type Cell = string | number;
export type Lines = Iterable<Cell[]>;
export type Format = 'csv' | 'xlsx';

const LINES_AT_ONCE = 2000;
const WORKBOOK_LIMITS = { rows: 1_048_576, cells: 3_000_000 };

const guarded = (cell: Cell) =>
  typeof cell === 'string' && GUARDED.test(cell.trimStart()) ? `'${cell.trimStart()}` : cell;

/** Other separators are quoted too, so that a spreadsheet set to one of them finds no formula in the middle of a name. */
const csvCell = (cell: Cell) =>
  typeof cell === 'string' && /[",;|\t\r\n\ufeff]|^ | $/.test(cell)
    ? `"${cell.replaceAll('"', '""')}"`
    : cell;

function csv(lines: Lines): Blob {
  // Without the byte-order mark, Excel takes UTF-8 for a code page.
  const pieces = ['\ufeff'];
  const waiting: string[] = [];
  for (const cells of lines) {
    waiting.push(`${cells.map((cell) => csvCell(guarded(cell))).join(',')}\r\n`);
    if (waiting.length === LINES_AT_ONCE) pieces.push(waiting.splice(0).join(''));
  }
  return new Blob([...pieces, ...waiting], { type: 'text/csv;charset=utf-8' });
}

function workbookCell(value: string | number) {
  if (value === '') return null;
  if (typeof value === 'number') return { value, type: Number };
  // A workbook reads _x0041_ as an escape, so such text needs its underscore escaped.
  return { value: value.replace(/_(?=x[\da-f]{4}_)/gi, '_x005f_'), type: String };
}

function xlsx(lines: Lines, sheet: string): Promise<Blob> {
  const rows = [];
  let size = 0;
  for (const cells of lines) {
    size += cells.length;
    rows.push(cells.map(workbookCell));
    if (rows.length > WORKBOOK_LIMITS.rows || size > WORKBOOK_LIMITS.cells)
      throw new InputError('That is too much for a workbook. Export it as CSV.');
  }
  return writeXlsxFile(rows, { sheet }).toBlob();
}

export const writeTable = (lines: Lines, format: Format, sheet: string): Promise<Blob> =>
  format === 'csv' ? Promise.resolve(csv(lines)) : xlsx(lines, sheet);
