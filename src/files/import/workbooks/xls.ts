// Loaded on demand, since it brings SheetJS with it.
import { read, type CellObject, type WorkBook, type WorkSheet } from '@e965/xlsx';
import { overLimit, TABLE_LIMITS } from '@/files/import/tables/table-limits';
import { kindOfFormat, storedNumberText } from './cell-text';
import { damagedWorkbook, protectedWorkbook } from './faults';
import { spreadMergedCells } from './merges';
import { SheetGrid, Usage } from './sheet-grid';
import { openCompoundFile } from './compound-file';
import { readDetails, type SheetDetails } from './xls-details';
import { SECTION_START, wordAt } from './xls-records';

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

function fillGrid(
  grid: SheetGrid,
  sheet: WorkSheet,
  details: SheetDetails | undefined,
  startsIn1904: boolean,
): void {
  const rows = (sheet['!data'] ?? []) as (CellObject | undefined)[][];
  rows.forEach((row, index) => {
    const cells: string[] = [];
    row.forEach((cell, column) => {
      const text = details?.texts[index]?.[column] ?? (cell ? cellText(cell, startsIn1904) : '');
      if (text !== '') cells[column] = text;
    });
    grid.addRow(index + 1, {
      cells,
      looks: details?.looks[index] ?? [],
      isHidden: Boolean(sheet['!rows']?.[index]?.hidden),
    });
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

function workbookStream(bytes: Uint8Array): Uint8Array {
  const streams = openCompoundFile(bytes);
  // An .xlsx file with a password comes in the container of an .xls file.
  if (streams.has('encryptedpackage')) throw protectedWorkbook();
  const stream = (streams.get('workbook') ?? streams.get('book'))?.();
  // SheetJS tells a format by its first bytes, and must take this for no other.
  if (!stream || wordAt(stream, 0) !== SECTION_START) throw damagedWorkbook();
  return stream;
}

function parse(stream: Uint8Array): WorkBook {
  try {
    // Without `cellStyles`, hidden rows and columns are not reported.
    return read(stream, { type: 'array', dense: true, cellNF: true, cellStyles: true, cellText: false });
  } catch {
    throw damagedWorkbook();
  }
}

export function readXls(bytes: Uint8Array): SheetGrid[] {
  if (bytes.length > TABLE_LIMITS.xlsMegabytes * 1e6)
    throw overLimit('xlsMegabytes', 'The whole file', 'Save it as .xlsx or CSV.');
  const stream = workbookStream(bytes);
  const details = readDetails(stream);
  const { SheetNames: names, Sheets: sheets, Workbook: settings } = parse(stream);
  if (names.length === 0) throw damagedWorkbook();
  const usage = new Usage();
  return names.map((name, index) => {
    const sheet = sheets[name];
    if (!sheet) throw damagedWorkbook();
    const grid = new SheetGrid(
      details[index]?.name ?? name,
      Boolean(settings?.Sheets?.[index]?.Hidden),
      usage,
    );
    fillGrid(grid, sheet, details[index], Boolean(settings?.WBProps?.date1904));
    return grid;
  });
}
