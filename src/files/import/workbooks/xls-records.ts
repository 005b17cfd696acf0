import { damagedWorkbook, protectedWorkbook } from './faults';

export const SECTION_START = 0x809;
const SECTION_END = 0x0a;
const PASSWORD = 0x2f;
const FORMULAS = new Set([0x006, 0x206, 0x406]);
const FORMULA_HEAD_BYTES = 22;

export interface XlsRecord {
  type: number;
  /** Where its type stands in the stream. */
  offset: number;
  data: Uint8Array;
}

export const wordAt = (data: Uint8Array, offset: number): number =>
  (data[offset] ?? 0) + 256 * (data[offset + 1] ?? 0);

/**
 * An .xls workbook is a chain of records, each a type, a length and that many bytes.
 * SheetJS reads a broken chain as far as it can without a word, and can hang on a formula that overruns its record.
 */
export function* checkedRecords(stream: Uint8Array): Generator<XlsRecord> {
  let openSections = 0;
  for (let offset = 0; offset + 4 <= stream.length;) {
    const type = wordAt(stream, offset);
    const length = wordAt(stream, offset + 2);
    // Padding may follow the last sheet.
    if (openSections === 0 && type !== SECTION_START) break;
    const data = stream.subarray(offset + 4, offset + 4 + length);
    if (data.length < length) throw damagedWorkbook();
    if (type === PASSWORD) throw protectedWorkbook();
    if (type === SECTION_START) openSections++;
    if (type === SECTION_END) openSections--;
    if (FORMULAS.has(type) && wordAt(data, FORMULA_HEAD_BYTES - 2) > length - FORMULA_HEAD_BYTES)
      throw damagedWorkbook();
    yield { type, offset, data };
    offset += length + 4;
  }
  if (openSections > 0) throw damagedWorkbook();
}
