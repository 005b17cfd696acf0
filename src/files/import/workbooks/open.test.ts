import { randomBytes } from 'node:crypto';
import * as SheetJS from '@e965/xlsx';
import writeXlsxFile from 'write-excel-file/universal';
import { describe, expect, it } from 'vitest';
import { InputError } from '@/plan/model/limits';
import { isWorkbook, NOT_CALCULATED, openWorkbook } from './open';
import {
  cellsOf,
  ods,
  odsCell,
  odsRow,
  odsTable,
  textCell,
  xlsx,
  xlsxParts,
  zipped,
} from './testing/made-up';

function written(bookType, rows, extras = {}, edit = () => {}) {
  const sheet = Object.assign(SheetJS.utils.aoa_to_sheet(rows), extras);
  const book = SheetJS.utils.book_new(sheet, 'One');
  edit(book);
  return new Uint8Array(SheetJS.write(book, { bookType, type: 'array' }));
}
const merged = (...ranges) => ({ '!merges': ranges.map((range) => SheetJS.utils.decode_range(range)) });
const number = (v, z) => ({ t: 'n', v, z });

describe.each(['xlsx', 'ods', 'xls'])('a workbook saved as %s', (type) => {
  it('gives padded rows with their numbers, as often as asked, without empty sheets', async () => {
    const bytes = written(type, [['Île & <Ω>'], [], [], ['a', null, 3]], {}, (book) =>
      SheetJS.utils.book_append_sheet(book, SheetJS.utils.aoa_to_sheet([[]]), 'Empty'),
    );
    expect(isWorkbook(bytes)).toBe(true);
    const sheets = await openWorkbook(bytes);
    expect(sheets.map(({ name, isHidden }) => [name, isHidden])).toEqual([['One', false]]);
    for (let pass = 0; pass < 2; pass++)
      expect([...sheets[0].rows()]).toEqual([
        { line: 1, cells: ['Île & <Ω>', '', ''] },
        { line: 3, cells: ['', '', ''] },
        { line: 4, cells: ['a', '', '3'] },
      ]);
  });

  it('gives exact numbers and booleans', async () => {
    expect(await cellsOf(written(type, [[0.1 + 0.2, 1.234, -5, true, false]]))).toEqual([
      ['0.3', '1.2340', '-5', 'TRUE', 'FALSE'],
    ]);
  });

  it('spreads merged cells, except across a title, a heading or a note', async () => {
    const rows = [
      ['Title'],
      ['Name', 'Group'],
      ['', 'Region', 'Sector'],
      ['Ada', 'Coast', 'Law'],
      ['Bo', null, 'Tax'],
      ['Cy', 'None'],
      ['Note'],
    ];
    expect(await cellsOf(written(type, rows, merged('A1:C1', 'B2:C2', 'B4:B5', 'B6:C6', 'A7:C7')))).toEqual([
      ['Title', '', ''],
      ['Name', 'Group', ''],
      ['', 'Region', 'Sector'],
      ['Ada', 'Coast', 'Law'],
      ['Bo', 'Coast', 'Tax'],
      ['Cy', 'None', 'None'],
      ['Note', '', ''],
    ]);
  });

  it('does not double a ballot that is two rows high', async () => {
    expect(
      await cellsOf(
        written(
          type,
          [
            ['Ada', 'Bo'],
            [1, 0],
          ],
          merged('A2:A3', 'B2:B3'),
        ),
      ),
    ).toEqual([
      ['Ada', 'Bo'],
      ['1', '0'],
    ]);
  });

  it('is refused when it is cut off', async () => {
    const bytes = written(type, [['a']]);
    await expect(openWorkbook(bytes.slice(0, bytes.length / 2))).rejects.toThrow('not a whole');
  });
});

describe.each(['xlsx', 'xls'])('the styles of %s', (type) => {
  it('tell percentages and dates from numbers with spacers', async () => {
    const row = [
      number(0.07, '0.0%'),
      number(25_570, 'd-mmm'),
      number(1200, '#,##0\\ _C_H_F'),
      number(9, '*s0" days"'),
    ];
    expect(await cellsOf(written(type, [row]))).toEqual([['7%', '1970-01-02T00:00:00.000Z', '1200', '9']]);
  });

  it('tell hidden sheets and columns', async () => {
    const bytes = written(type, [['a', 'b']], { '!cols': [{ wch: 9 }, { wch: 9, hidden: true }] }, (book) => {
      SheetJS.utils.book_append_sheet(book, SheetJS.utils.aoa_to_sheet([['c']]), 'Two');
      book.Workbook = { Sheets: [{ Hidden: 0 }, { Hidden: 2 }] };
    });
    const sheets = await openWorkbook(bytes);
    expect(sheets.map((sheet) => [sheet.isHidden, [...sheet.hiddenColumns]])).toEqual([
      [false, [1]],
      [true, []],
    ]);
  });
});

describe('xlsx', () => {
  const row = (cells) => `<row>${cells}</row>`;
  const formula = (value) => `<c><f>A9</f><v>${value}</v></c>`;
  const RECALCULATE = '<calcPr fullCalcOnLoad="1"/>';

  it('reads the shared strings of another writer', async () => {
    const blob = await writeXlsxFile([{ sheet: 'One', data: [['Île', 'Île', 4]] }]).toBlob();
    expect(await cellsOf(new Uint8Array(await blob.arrayBuffer()))).toEqual([['Île', 'Île', '4']]);
  });

  it('marks hidden rows', async () => {
    const rows = ['hidden="false"', 'hidden="1"', 'hidden="true"', 'ht="0"'].map(
      (mark) => `<row ${mark}>${textCell('a')}</row>`,
    );
    const [sheet] = await openWorkbook(xlsx(rows.join('')));
    expect([...sheet.rows()].map(({ isHidden }) => isHidden)).toEqual([undefined, true, true, true]);
  });

  it('reads booleans stored as words', async () => {
    const cells = ['true', 'False', '1', '0', ''].map((word) => `<c t="b"><v>${word}</v></c>`);
    expect(await cellsOf(xlsx(row(cells.join(''))))).toEqual([['TRUE', 'FALSE', 'TRUE', 'FALSE']]);
  });

  it('finds parts named in another letter case', async () => {
    const parts = {
      ...xlsxParts([row('<c t="s"><v>0</v></c>')]),
      'xl/sharedStrings.xml': '<sst><si><t>Ada</t></si></sst>',
    };
    const renamed = Object.entries(parts).map(([name, xml]) => [name.toUpperCase(), xml]);
    expect(await cellsOf(zipped(Object.fromEntries(renamed)))).toEqual([['Ada']]);
  });

  it('counts dates from 1904 where the workbook does', async () => {
    const bytes = written(
      'xlsx',
      [[number(1, 'd-mmm')]],
      {},
      (book) => (book.Workbook = { WBProps: { date1904: true } }),
    );
    expect(await cellsOf(bytes)).toEqual([['1904-01-02T00:00:00.000Z']]);
  });

  it.each([
    ['no value', '<c><f>A9</f></c><c t="str"><f>A9</f></c>', '', [NOT_CALCULATED, NOT_CALCULATED]],
    ['a placeholder', `${formula(0)}<c><v>0</v></c>`, RECALCULATE, [NOT_CALCULATED, '0']],
    ['a zero beside another result', formula(0) + formula(2), RECALCULATE, ['0', '2']],
    ['a calculated zero', formula(0), '', ['0']],
    ['calculated empty text', `<c t="str"><f>A9</f><v></v></c>${formula(0)}`, RECALCULATE, ['', '0']],
  ])('reads a formula with %s', async (_, cells, settings, expected) => {
    expect(await cellsOf(xlsx(row(cells), settings))).toEqual([expected]);
  });

  it('refuses a sheet that is missing, cut off, or short of its strings', async () => {
    const parts = xlsxParts([row(textCell('a')), row('<c t="s"><v>0</v></c>')]);
    const { 'xl/worksheets/sheet2.xml': _, ...missing } = parts;
    const cut = { ...missing, 'xl/worksheets/sheet2.xml': `<worksheet>${row(textCell('b'))}` };
    for (const damaged of [parts, missing, cut])
      await expect(openWorkbook(zipped(damaged))).rejects.toThrow('not a whole');
  });
});

describe('ods', () => {
  it('tells what is hidden or filtered', async () => {
    const columns =
      '<table:table-column/><table:table-column table:visibility="collapse" table:number-columns-repeated="999"/>';
    const cells = odsCell('a', 'table:number-columns-repeated="3"');
    const rows = odsRow(cells) + odsRow(cells, 'table:visibility="filter" table:number-rows-repeated="2"');
    const [sheet] = await openWorkbook(
      ods(
        `<table:table table:name="S" table:style-name="t">${columns}${rows}</table:table>`,
        '<style:style style:name="t"><style:table-properties table:display="false"/></style:style>',
      ),
    );
    expect([sheet.isHidden, [...sheet.hiddenColumns]]).toEqual([true, [1, 2]]);
    expect([...sheet.rows()].map(({ isHidden }) => isHidden)).toEqual([undefined, true, true]);
  });

  it('reads values, and leaves out comments and the empty rest of the sheet', async () => {
    const empty = odsCell('', 'table:number-columns-repeated="16000"');
    const cells = [
      odsCell('7 %', 'office:value-type="percentage" office:value="0.07"'),
      odsCell('2.1.31', 'office:value-type="date" office:date-value="2031-01-02T03:04:05"'),
      odsCell('6:00', 'office:value-type="time" office:time-value="PT06H00M00S"'),
      odsCell('', 'table:formula="of:=1+1"'),
      '<table:table-cell><office:annotation><text:p>Check</text:p></office:annotation><text:p>a<text:s text:c="2"/>b</text:p><text:p>c</text:p></table:table-cell>',
    ];
    const rows = odsRow(cells.join('') + empty) + odsRow(empty, 'table:number-rows-repeated="1048575"');
    expect(await cellsOf(ods(odsTable(rows)))).toEqual([
      ['7%', '2031-01-02T03:04:05.000Z', '1899-12-30T06:00:00.000Z', NOT_CALCULATED, 'a  b\nc'],
    ]);
  });
});

describe('refusals', () => {
  const container = (streams) => {
    const file = SheetJS.CFB.utils.cfb_new();
    for (const [name, bytes] of Object.entries(streams)) SheetJS.CFB.utils.cfb_add(file, name, bytes);
    return new Uint8Array(SheetJS.CFB.write(file, { type: 'buffer' }));
  };
  const odsLine = (cell, attributes = '') => ods(odsTable(odsRow(cell, attributes)));
  const long = () => 'x'.repeat(12_000_000);
  const CELL = /Sheet “S1”, cell A1: .* 1,000,000 characters/;
  const COLUMNS = /Sheet “S1”, row 1: .* 20,000 columns/;
  const CELLS = /Sheet “S1”, row 1.* 30,000,000 cells/;

  it.each([
    [
      'a protected xlsx',
      () => container({ EncryptionInfo: [4, 0, 4, 0], EncryptedPackage: [1, 2] }),
      /password/,
    ],
    [
      'a protected ods',
      () => zipped({ 'content.xml': '?', 'META-INF/manifest.xml': '<m><manifest:encryption-data/></m>' }),
      /password/,
    ],
    ['a protected xls', () => container({ Workbook: [9, 8, 0, 0, 0x2f, 0, 0, 0, 10, 0, 0, 0] }), /password/],
    [
      'a short formula in xls',
      () => container({ Workbook: [9, 8, 0, 0, 6, 0, 0, 0, 10, 0, 0, 0] }),
      /not a whole/,
    ],
    ['another document', () => container({ WordDocument: [1, 2] }), /not a whole/],
    ['another archive', () => zipped({ 'a.txt': 'a' }), /not a whole/],
    ['a long cell', () => xlsx(`<row>${textCell(long())}</row>`), CELL],
    ['a long CDATA section', () => xlsx(`<row>${textCell(`<![CDATA[${'<'.repeat(5e6)}]]>`)}</row>`), CELL],
    [
      'a long shared string',
      () =>
        zipped({
          ...xlsxParts(['<row><c t="s"><v>0</v></c></row>']),
          'xl/sharedStrings.xml': `<sst><si><t>${long()}</t></si></sst>`,
        }),
      CELL,
    ],
    ['a long escaped cell', () => xlsx(`<row>${textCell('_x0041_&amp;'.repeat(1e6))}</row>`), CELL],
    ['a long cell in ods', () => odsLine(odsCell(long())), CELL],
    ['repeated spaces', () => odsLine(odsCell('<text:s text:c="100000000"/>')), CELL],
    ['a million columns', () => xlsx(`<row>${'<c/>'.repeat(1e6)}</row>`), COLUMNS],
    ['repeated columns', () => odsLine(odsCell('a', 'table:number-columns-repeated="1000000"')), COLUMNS],
    [
      'repeated rows',
      () => odsLine(odsCell('a'), 'table:number-rows-repeated="999999999"'),
      /2,000,000 rows/,
    ],
    [
      'repeated cells',
      () =>
        odsLine(odsCell('a', 'table:number-columns-repeated="9000"'), 'table:number-rows-repeated="9000"'),
      CELLS,
    ],
    [
      'repeated text',
      () => odsLine(odsCell('a'.repeat(9e5)), 'table:number-rows-repeated="9000"'),
      /250,000,000 characters/,
    ],
    ['a huge merged range', () => xlsx(`<row>${textCell('a')}</row><mergeCell ref="A1:XFD1048576"/>`), CELLS],
    ['a huge xls', () => Buffer.concat([written('xls', [['a']])], 100e6), /at most 50 MB/],
  ])('%s', async (_, make, message) => {
    const error = await openWorkbook(make()).catch((fault) => fault);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toMatch(message);
  });

  it('refuses a workbook in which one byte has changed', async () => {
    const bytes = Buffer.from(written('xlsx', [['Ada']]));
    bytes.write('I', bytes.indexOf('>Ada<') + 1);
    await expect(openWorkbook(bytes)).rejects.toThrow('not a whole');
  });

  it('refuses a workbook that would inflate past the limit, without inflating it', async () => {
    const bytes = xlsx(randomBytes(400_000).toString('hex'));
    const lastEntry = Buffer.from(bytes).lastIndexOf('PK\x01\x02');
    new DataView(bytes.buffer, bytes.byteOffset).setUint32(lastEntry + 24, 300e6, true);
    await expect(openWorkbook(bytes)).rejects.toThrow('more than 250 MB');
  });
});
