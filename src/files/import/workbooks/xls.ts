// Loaded on demand, since it brings SheetJS with it.
import { CFB, read, type CellObject, type WorkBook, type WorkSheet } from '@e965/xlsx';
import { InputError } from '@/plan/model/limits';
import { overLimit, TABLE_LIMITS } from '@/files/import/tables/table-limits';
import { kindOfFormat, storedNumberText } from './cell-text';
import { damagedWorkbook, protectedWorkbook } from './faults';
import { spreadMergedCells } from './merges';
import { SheetGrid, Usage } from './sheet-grid';
import { checkRecords } from './xls-records';

const ERRORS: Record<string, string> = {
  0: '#NULL!',
  7: '#DIV/0!',
  15: '#VALUE!',
  23: '#REF!',
  29: '#NAME?',
  36: '#NUM!',
};

function cellText({ t: type, v: value, z: format }: CellObject, startsIn1904: boolean): string {
  if (value === undefined || type === 'z') return '';
  if (type === 'b') return value ? 'TRUE' : 'FALSE';
  if (type === 'e') return ERRORS[String(value)] ?? '#N/A';
  if (type === 'n') return storedNumberText(String(value), kindOfFormat(String(format ?? ''), startsIn1904));
  return String(value);
}

function fillGrid(grid: SheetGrid, sheet: WorkSheet, startsIn1904: boolean): void {
  const rows = (sheet['!data'] ?? []) as (CellObject | undefined)[][];
  rows.forEach((row, index) => {
    const cells: string[] = [];
    row.forEach((cell, column) => {
      const text = cell ? cellText(cell, startsIn1904) : '';
      if (text !== '') cells[column] = text;
    });
    grid.addRow(index + 1, { cells, looks: [], isHidden: Boolean(sheet['!rows']?.[index]?.hidden) });
  });
  sheet['!cols']?.forEach((column, index) => {
    if (column?.hidden) grid.hideColumns(index, index);
  });
  const merges = (sheet['!merges'] ?? []).map(({ s: start, e: end }) => ({
    top: start.r + 1,
    bottom: end.r + 1,
    left: start.c,
    right: end.c,
  }));
  spreadMergedCells(grid, merges);
}

/** The part of SheetJS that opens the container, which comes without types. */
const containers = CFB as {
  read(bytes: Uint8Array, options: { type: 'buffer' }): unknown;
  find(container: unknown, path: string): { content: ArrayLike<number> } | null;
};

function parse(bytes: Uint8Array): WorkBook {
  try {
    const container = containers.read(bytes, { type: 'buffer' });
    // An .xlsx file with a password comes in the container of an .xls file.
    if (containers.find(container, '/EncryptedPackage')) throw protectedWorkbook();
    const stream = containers.find(container, '/Workbook') ?? containers.find(container, '/Book');
    if (!stream) throw damagedWorkbook();
    checkRecords(new Uint8Array(stream.content));
    // Without `cellStyles`, hidden rows and columns are not reported.
    return read(bytes, { type: 'array', dense: true, cellNF: true, cellStyles: true, cellText: false });
  } catch (error) {
    throw error instanceof InputError ? error : damagedWorkbook();
  }
}

export function readXls(bytes: Uint8Array): SheetGrid[] {
  if (bytes.length > TABLE_LIMITS.xlsMegabytes * 1e6)
    throw overLimit('xlsMegabytes', 'The whole file', 'Save it as .xlsx or CSV.');
  const { SheetNames: names, Sheets: sheets, Workbook: settings } = parse(bytes);
  if (names.length === 0) throw damagedWorkbook();
  const usage = new Usage();
  return names.map((name, index) => {
    const sheet = sheets[name];
    if (!sheet) throw damagedWorkbook();
    const grid = new SheetGrid(name, Boolean(settings?.Sheets?.[index]?.Hidden), usage);
    fillGrid(grid, sheet, Boolean(settings?.WBProps?.date1904));
    return grid;
  });
}
