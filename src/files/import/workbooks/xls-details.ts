import { decodeWhole } from '@/files/import/tables/decode';
import { cellLook, type CellLook } from './looks';
import { checkedRecords, SECTION_START, wordAt, type XlsRecord } from './xls-records';

/* What SheetJS does not give of an .xls workbook: how cells look, and the text of Excel 95 in its own code page. */

const TYPES = {
  font: 0x31,
  codePage: 0x42,
  sheet: 0x85,
  style: 0xe0,
  numbers: 0xbd,
  formula: 0x06,
  formulaText: 0x207,
};
const LABELS = new Set([0x204, 0xd6]);
const OTHER_CELLS = new Set([0xfd, 0x203, 0x27e, 0x205, TYPES.formula]);
const EXCEL_97 = 0x600;
const USUAL_INKS = new Set([0, 8, 0x7fff]);
const USUAL_FILLS = new Set([1, 9, 64, 65]);

const ENCODINGS: Record<number, string> = {
  932: 'shift_jis',
  936: 'gbk',
  949: 'euc-kr',
  950: 'big5',
  10_000: 'macintosh',
  32_768: 'macintosh',
};

const encodingOf = (page: number) =>
  ENCODINGS[page] ?? `windows-${page === 874 || (page >= 1250 && page <= 1258) ? page : 1252}`;

export interface SheetDetails {
  /** These two only in Excel 95. Cells are by row and column, from 0. */
  name?: string;
  texts: string[][];
  looks: CellLook[][];
}

class DetailReader {
  readonly sheets: SheetDetails[] = [];
  private readonly sheetAt = new Map<number, SheetDetails>();
  private readonly fonts: { isStruck: boolean; ink: string }[] = [];
  private readonly styles: (CellLook | undefined)[] = [];
  private sheet: SheetDetails | undefined;
  private isOld = false;
  private encoding = 'windows-1252';
  private lastFormula: Uint8Array = new Uint8Array();

  read({ type, offset, data }: XlsRecord): void {
    if (type === SECTION_START && offset === 0) this.isOld = wordAt(data, 0) !== EXCEL_97;
    // A chart inside a sheet is a section too, and no sheet starts there.
    else if (type === SECTION_START) this.sheet = this.sheetAt.get(offset) ?? this.sheet;
    else if (type === TYPES.codePage) this.encoding = encodingOf(wordAt(data, 0));
    else if (type === TYPES.font) this.addFont(data);
    else if (type === TYPES.style) this.addStyle(data);
    else if (type === TYPES.sheet) this.addSheet(data);
    else if (type === TYPES.formulaText) this.setText(this.lastFormula, data);
    else if (type === TYPES.numbers)
      for (let at = 4; at + 6 < data.length; at += 6) this.setLook(data, (at - 4) / 6, wordAt(data, at));
    else if (LABELS.has(type) || OTHER_CELLS.has(type)) this.readCell(type, data);
  }

  private readCell(type: number, data: Uint8Array): void {
    this.setLook(data, 0, wordAt(data, 4));
    if (type === TYPES.formula) this.lastFormula = data;
    if (LABELS.has(type)) this.setText(data, data.subarray(6));
  }

  private addFont(data: Uint8Array): void {
    const ink = wordAt(data, 4);
    const font = { isStruck: (wordAt(data, 2) & 8) !== 0, ink: USUAL_INKS.has(ink) ? '' : String(ink) };
    // The format has no font number 4.
    if (this.fonts.length === 4) this.fonts.push(font);
    this.fonts.push(font);
  }

  private addStyle(data: Uint8Array): void {
    const { isStruck = false, ink = '' } = this.fonts[wordAt(data, 0)] ?? {};
    const pattern = this.isOld ? wordAt(data, 10) & 0x3f : wordAt(data, 16) >> 10;
    const fill = wordAt(data, this.isOld ? 8 : 18) & 0x7f;
    this.styles.push(cellLook(isStruck, ink, pattern === 0 || USUAL_FILLS.has(fill) ? '' : String(fill)));
  }

  private addSheet(data: Uint8Array): void {
    const sheet: SheetDetails = { texts: [], looks: [] };
    if (this.isOld) sheet.name = decodeWhole(data.subarray(7, 7 + (data[6] ?? 0)), this.encoding);
    this.sheets.push(sheet);
    this.sheetAt.set(wordAt(data, 0) + 65_536 * wordAt(data, 2), sheet);
  }

  /** A cell's record starts with its row and its column. */
  private setLook(cell: Uint8Array, columnsFurther: number, style: number): void {
    const look = this.styles[style];
    if (look && this.sheet)
      (this.sheet.looks[wordAt(cell, 0)] ??= [])[wordAt(cell, 2) + columnsFurther] = look;
  }

  private setText(cell: Uint8Array, text: Uint8Array): void {
    if (!this.isOld || !this.sheet) return;
    (this.sheet.texts[wordAt(cell, 0)] ??= [])[wordAt(cell, 2)] = decodeWhole(
      text.subarray(2, 2 + wordAt(text, 0)),
      this.encoding,
    );
  }
}

/** For each sheet, in order. Throws if the chain of records is broken. */
export function readDetails(stream: Uint8Array): SheetDetails[] {
  const reader = new DetailReader();
  for (const record of checkedRecords(stream)) reader.read(record);
  return reader.sheets;
}
