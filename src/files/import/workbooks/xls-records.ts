import { damagedWorkbook, protectedWorkbook } from './faults';

const SECTION_START = 0x809;
const SECTION_END = 0x0a;
const PASSWORD = 0x2f;
const FORMULAS = new Set([0x006, 0x206, 0x406]);
const FORMULA_HEAD_BYTES = 22;

/**
 * An .xls workbook is a chain of records, each a type, a length and that many bytes.
 * SheetJS reads a broken chain as far as it can without a word, and can hang on a formula that overruns its record.
 */
export function checkRecords(stream: Uint8Array): void {
  const view = new DataView(stream.buffer, stream.byteOffset, stream.length);
  let openSections = 0;
  for (let start = 4; start <= stream.length;) {
    const type = view.getUint16(start - 4, true);
    const length = view.getUint16(start - 2, true);
    // Padding may follow the last sheet.
    if (openSections === 0 && type !== SECTION_START) break;
    if (start + length > stream.length) throw damagedWorkbook();
    if (type === PASSWORD) throw protectedWorkbook();
    if (type === SECTION_START) openSections++;
    if (type === SECTION_END) openSections--;
    if (FORMULAS.has(type)) {
      const room = length - FORMULA_HEAD_BYTES;
      if (room < 0 || view.getUint16(start + FORMULA_HEAD_BYTES - 2, true) > room) throw damagedWorkbook();
    }
    start += length + 4;
  }
  if (openSections > 0) throw damagedWorkbook();
}
