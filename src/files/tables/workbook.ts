import { unzipSync } from 'fflate';
import { decimalText } from '../../engine/fraction';
import { checkSize, InputError } from '../../plan/limits';
import { readNumber, unmistakable } from '../../plan/numbers';
import { option, type Dialogue } from '../questions';
import { firstRows, type Row, type Table } from './table';
import { damagedWorkbook, readXml, scanXml } from './xml';

type Parts = Record<string, Uint8Array>;
type Look = 'plain' | 'percent' | 'date';

const MOST_COLUMNS = 16_384;

export const isZip = (bytes: Uint8Array): boolean => bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2]! < 9;

/** Sizes are checked before anything is inflated, and nothing inflates past its stated size. */
function unpack(bytes: Uint8Array): Parts {
  const isNeeded = ({ name }: { name: string }) => /^xl\/.*\.(xml|rels)$/.test(name);
  let inflated = 0;
  try {
    unzipSync(bytes, {
      filter(file) {
        if (isNeeded(file)) checkSize((inflated += file.originalSize));
        return false;
      },
    });
    return unzipSync(bytes, { filter: isNeeded });
  } catch (error) {
    throw error instanceof InputError ? error : damagedWorkbook();
  }
}

function sheetsOf(parts: Parts): { name: string; xml: Uint8Array }[] {
  const paths = new Map<string | undefined, string>();
  readXml(parts['xl/_rels/workbook.xml.rels'], {
    open: (_, attribute) => paths.set(attribute('Id'), `xl/${attribute('Target')?.replace(/^\/?xl\//, '')}`),
  });
  const sheets: { name: string; xml: Uint8Array }[] = [];
  readXml(parts['xl/workbook.xml'], {
    open(tag, attribute) {
      const xml = tag === 'sheet' && parts[paths.get(attribute('id')) ?? ''];
      if (xml) sheets.push({ name: attribute('name') ?? '', xml });
    },
  });
  if (sheets.length === 0) throw damagedWorkbook();
  return sheets;
}

/** Gathers a cell's or a shared string's text, without formulas and phonetic guides. */
function textCollector() {
  let [text, isInside, isPhonetic] = ['', false, false];
  return {
    mark(tag: string, isOpening: boolean) {
      if (tag === 't' || tag === 'v') isInside = isOpening;
      if (tag === 'rPh') isPhonetic = isOpening;
    },
    text: (more: string) => {
      if (isInside && !isPhonetic) text += more;
    },
    take() {
      const taken = text.replace(/_x(00[01][\da-f]|005f)_/gi, (_, code: string) =>
        String.fromCharCode(parseInt(code, 16)),
      );
      text = '';
      return taken;
    },
  };
}

function sharedStrings(parts: Parts): string[] {
  const strings: string[] = [];
  const collector = textCollector();
  readXml(parts['xl/sharedStrings.xml'], {
    open: (tag) => collector.mark(tag, true),
    text: collector.text,
    close: (tag) => (tag === 'si' ? strings.push(collector.take()) : collector.mark(tag, false)),
  });
  return strings;
}

function cellLooks(parts: Parts): Look[] {
  const formats = new Map<number, string>([
    [9, '%'],
    [10, '%'],
  ]);
  for (const id of [14, 15, 16, 17, 18, 19, 20, 21, 22, 45, 46, 47]) formats.set(id, 'd');
  const looks: Look[] = [];
  let isInCellStyles = false;
  readXml(parts['xl/styles.xml'], {
    open(tag, attribute) {
      if (tag === 'numFmt') formats.set(Number(attribute('numFmtId')), attribute('formatCode') ?? '');
      if (tag === 'cellXfs') isInCellStyles = true;
      if (tag !== 'xf' || !isInCellStyles) return;
      const format = (formats.get(Number(attribute('numFmtId'))) ?? '').replace(
        /"[^"]*"|\[[^\]]*\]|\\./g,
        '',
      );
      looks.push(format.includes('%') ? 'percent' : /[dmyhs]/i.test(format) ? 'date' : 'plain');
    },
    close: (tag) => (isInCellStyles &&= tag !== 'cellXfs'),
  });
  return looks;
}

/** As the spreadsheet shows it at full precision, without the noise of binary fractions. */
function numberText(stored: string, look: Look = 'plain'): string {
  if (look === 'plain' && /^\d*$/.test(stored)) return stored;
  const value = Number(stored);
  if (stored === '' || !Number.isFinite(value)) return stored;
  if (look === 'date') return new Date(Math.round((value - 25_569) * 86_400) * 1000).toJSON() ?? '#DATE';
  const digits = (look === 'percent' ? value * 100 : value).toPrecision(15);
  const exact = readNumber(digits, 'point');
  return (
    (exact ? unmistakable(decimalText(exact)) : String(Number(digits))) + (look === 'percent' ? '%' : '')
  );
}

const columnOf = (reference: string) =>
  reference
    .replace(/\d+$/, '')
    .split('')
    .reduce((column, letter) => column * 26 + letter.charCodeAt(0) - 64, 0) - 1;

function* rowsOf(
  xml: Uint8Array,
  strings: string[],
  looks: Look[],
  onProgress?: (share: number) => void,
): Generator<Row> {
  const ready: Row[] = [];
  const collector = textCollector();
  let row: Row = { cells: [], line: 0 };
  let cell = { column: 0, type: 'n', style: 0, isFormula: false };
  let width = 1;
  const valueOf = (stored: string) => {
    if (cell.type === 's') return strings[Number(stored)] ?? '#REF!';
    if (cell.type === 'b') return stored === '1' ? 'TRUE' : 'FALSE';
    if (cell.type !== 'n') return stored;
    return stored === '' && cell.isFormula ? '#NOT CALCULATED' : numberText(stored, looks[cell.style]);
  };
  const open = (tag: string, attribute: (name: string) => string | undefined) => {
    if (tag === 'row') {
      const line = Number(attribute('r')) || row.line + 1;
      if (line > row.line + 1) ready.push({ cells: [''], line: line - 1 });
      row = { cells: [], line };
    } else if (tag === 'c') {
      const reference = attribute('r');
      const column = reference ? columnOf(reference) : row.cells.length;
      if (!(column >= 0 && column < MOST_COLUMNS)) throw damagedWorkbook();
      cell = { column, type: attribute('t') ?? 'n', style: Number(attribute('s') ?? 0), isFormula: false };
    } else if (tag === 'f') cell.isFormula = true;
    else collector.mark(tag, true);
  };
  const close = (tag: string) => {
    if (tag === 'c') row.cells[cell.column] = valueOf(collector.take());
    else if (tag === 'row') {
      // A workbook leaves out empty cells, so a short row is not a cut one.
      width = Math.max(width, row.cells.length);
      ready.push({
        line: row.line,
        cells: Array.from({ length: width }, (_, column) => row.cells[column] ?? ''),
      });
    } else collector.mark(tag, false);
  };
  for (const scan = scanXml(xml, { open, close, text: collector.text }, onProgress); !scan.next().done;)
    yield* ready.splice(0);
}

/** `wanted` tells a sheet by its name, where there are several. */
export function workbookTable(
  bytes: Uint8Array,
  dialogue: Dialogue,
  wanted: RegExp,
  onProgress?: (share: number) => void,
): Table {
  const parts = unpack(bytes);
  const [strings, looks] = [sharedStrings(parts), cellLooks(parts)];
  const sheets = sheetsOf(parts)
    .map(({ name, xml }) => ({
      name,
      separator: '',
      rows: () => rowsOf(xml, strings, looks, onProgress),
    }))
    .filter((sheet) => firstRows(sheet, 1).length > 0);
  if (sheets.length === 0) throw new InputError('It is empty.');
  if (sheets.length === 1) return sheets[0]!;
  const likely = sheets.filter(({ name }) => wanted.test(name));
  const options = sheets.map(({ name }) => option(name));
  const chosen = dialogue.insist(
    'sheet',
    'The workbook has several sheets. Which one is to be read?',
    options,
    likely.length === 1 ? likely[0]!.name : null,
  );
  dialogue.warn(`Of its ${sheets.length} sheets, only “${chosen}” was read.`);
  return sheets.find(({ name }) => name === chosen)!;
}
