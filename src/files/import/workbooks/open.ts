import { checkSize } from '@/plan/model/limits';
import { Archive } from './archive';
import { protectedWorkbook } from './faults';
import { isMarkup, readMarkup } from './markup';
import { readOds } from './ods';
import type { Table } from '@/files/import/tables/table';
import type { SheetGrid } from './sheet-grid';
import { readXlsx } from './xlsx/read';

export { NOT_CALCULATED } from './cell-text';

const XLS_SIGNATURE = [0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1, 0x1a, 0xe1];

const isZip = (bytes: Uint8Array) => bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2]! < 9;
const isXls = (bytes: Uint8Array) => XLS_SIGNATURE.every((byte, index) => bytes[index] === byte);

export function isWorkbook(bytes: Uint8Array): boolean {
  return isZip(bytes) || isXls(bytes) || isMarkup(bytes);
}

async function readGrids(bytes: Uint8Array, onProgress?: (share: number) => void): Promise<SheetGrid[]> {
  if (isXls(bytes)) return (await import('./xls')).readXls(bytes);
  if (!isZip(bytes)) return readMarkup(bytes);
  const archive = new Archive(bytes, onProgress);
  if (archive.has('encrypted-package')) throw protectedWorkbook();
  return archive.has('content.xml') ? readOds(archive) : readXlsx(archive);
}

/** The sheets of a workbook, or the tables of a web page, that are not empty. Every fault is thrown here, none by `rows`. */
export async function openWorkbook(
  bytes: Uint8Array,
  onProgress?: (share: number) => void,
): Promise<Table[]> {
  checkSize(bytes.length);
  const grids = await readGrids(bytes, onProgress);
  const sheets = grids.filter((grid) => grid.width > 0).map((grid) => grid.toTable());
  onProgress?.(1);
  return sheets;
}
