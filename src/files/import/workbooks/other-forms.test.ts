// Workbooks in their older and looser forms, and the formatting that sets a line apart.
import { CFB } from '@e965/xlsx';
import { strToU8, unzipSync, zipSync, strFromU8 } from 'fflate';
import { describe, expect, it } from 'vitest';
import { applied, readAny, refusal, table } from '@/files/import/testing/reading';
import { workbookOf } from '@/files/import/testing/workbook';
import { isWorkbook, openWorkbook } from './open';
import { checkedRecords } from './xls-records';

const rowsOf = async (bytes) => [...(await openWorkbook(bytes))[0].rows()];
const cellsOf = async (bytes) => (await rowsOf(bytes)).map(({ cells }) => cells);
const PEOPLE = [
  ['Name', 'Region', 'Specialty'],
  ['Eva Ro', 'Coast', 'Law'],
  ['Ian Tso', 'Île', 'Tax'],
];

/** The same .xls file with its stream of records changed in place. */
function withRecords(bytes, change) {
  const container = CFB.read(bytes, { type: 'buffer' });
  const entry = CFB.find(container, '/Workbook') ?? CFB.find(container, '/Book');
  entry.content = Buffer.from(entry.content);
  change([...checkedRecords(entry.content)]);
  return new Uint8Array(CFB.write(container, { type: 'buffer' }));
}

describe('a file named .xls', () => {
  it.each(['html', 'xlml', 'biff5'])('reads as %s', async (type) => {
    const bytes = workbookOf(
      [
        {
          name: 'One',
          rows: [
            ['Region', 'R&D <1>'],
            ['North', 1200],
          ],
        },
      ],
      type,
    );
    expect(isWorkbook(bytes)).toBe(true);
    expect(await cellsOf(bytes)).toEqual([
      ['Region', 'R&D <1>'],
      ['North', '1200'],
    ]);
  });

  it('reads loose HTML in its own character set', async () => {
    const page = `<meta charset=windows-1250><style>td>b{}</style><!-- <table> --><TABLE><tr><th colspan=2>Dvo\xf8&aacute;k<th>a<br>b
      <tr><td rowspan="2">&Icirc;le&#150;&#x41;<td>&nbsp;<td><s>1</s></td></tr><tr><td>x  &amp;lt;<td>2</TABLE>`;
    const rows = await rowsOf(Buffer.from(page, 'latin1'));
    expect(rows.map(({ cells }) => cells)).toEqual([
      ['Dvořák', '', 'a\nb'],
      ['Île–A', '', '1'],
      ['Île–A', 'x &lt;', '2'],
    ]);
    expect(rows.map(({ struck }) => struck)).toEqual([undefined, [2], undefined]);
  });

  it('reads the gaps, styles and comments of an XML spreadsheet', async () => {
    const xml = `<?xml version="1.0"?><Workbook xmlns:ss="s"><Styles><Style ss:ID="a"><Font ss:StrikeThrough="1"/><NumberFormat ss:Format="Percent"/></Style></Styles>
      <Worksheet ss:Name="One"><Table><Row ss:Index="2" ss:Hidden="1"><Cell ss:Index="2" ss:StyleID="a"><Data ss:Type="Number">0.4</Data><Comment><Data>x</Data></Comment></Cell></Row></Table></Worksheet></Workbook>`;
    expect((await rowsOf(strToU8(xml))).at(-1)).toEqual({
      line: 2,
      cells: ['', '40%'],
      isHidden: true,
      struck: [1],
    });
  });

  it.each([
    ['<html><body>Please sign in</body></html>', /web page with no table/],
    ['<table><tr><td>1', /cut off/],
    ['<?xml version="1.0"?><members/>', /It is XML, but/],
    ['MIME-Version: 1.0\n', /web archive/],
  ])('names %j for what it is', async (text, message) => {
    expect(refusal(await readAny('members', strToU8(text)))).toMatch(message);
  });

  it.each([
    [1252, [0xce, 0x6c, 0x9c], 'Îlœ'],
    [1250, [0xa3, 0xf3, 0x9f], 'Łóź'],
    [1251, [0xde, 0xe3, 0xe0], 'Юга'],
  ])('keeps the letters of Excel 95 in code page %i', async (page, letters, text) => {
    const bytes = withRecords(workbookOf([{ name: 'One', rows: [['abc']] }], 'biff5'), (records) => {
      records.find(({ type }) => type === 0x42).data.set([page & 255, page >> 8]);
      records.find(({ type }) => type === 0x204).data.set(letters, 8);
    });
    expect(await cellsOf(bytes)).toEqual([[text]]);
  });

  it.each([1, 400])('refuses a chain of sectors that loops, in a sheet of %i rows', async (length) => {
    const whole = workbookOf([{ name: 'One', rows: Array.from({ length }, () => ['abc', 1]) }], 'xls');
    const tables = [whole.readUInt32LE(76), whole.readUInt32LE(60)].map((sector) => 512 * (sector + 1));
    let refused = 0;
    for (const start of tables.filter((offset) => offset < whole.length))
      for (let sector = 0; sector < 12; sector++) {
        const bytes = Buffer.from(whole);
        bytes.writeUInt32LE(sector, start + 4 * sector);
        const result = await cellsOf(bytes).catch(({ message }) => message);
        if (typeof result === 'string') refused++;
        expect(result).toEqual(
          typeof result === 'string' ? expect.stringMatching(/not a whole/) : await cellsOf(whole),
        );
      }
    expect(refused).toBeGreaterThan(3);
  });
});

describe('formatting', () => {
  /** An .xlsx workbook whose last line has the given font. */
  function styled(font, rows = PEOPLE) {
    const parts = unzipSync(workbookOf([{ name: 'One', rows }]));
    parts['xl/styles.xml'] = strToU8(
      `<styleSheet><fonts><font/><font>${font}</font></fonts><cellXfs><xf fontId="0"/><xf fontId="1"/></cellXfs><dxfs><dxf><font><strike/></font></dxf></dxfs></styleSheet>`,
    );
    const sheet = strFromU8(parts['xl/worksheets/sheet1.xml']);
    parts['xl/worksheets/sheet1.xml'] = strToU8(
      sheet.replace(new RegExp(`<c r="[A-Z]${rows.length}"`, 'g'), '$& s="1"'),
    );
    return zipSync(parts);
  }
  const withdrawn = async (bytes, answers) =>
    applied(await readAny('candidates', bytes, table(), answers), table()).candidates.map(
      (one) => one.withdrawn,
    );

  it('asks whether a candidate who is struck through still stands', async () => {
    expect(refusal(await readAny('candidates', styled('<strike/>'), table()))).toBe(
      'Line 3 is struck through. Do they still stand?',
    );
    expect(await withdrawn(styled('<strike/>'), { struck: 'skip' })).toEqual([false, true]);
    expect(await withdrawn(styled('<strike val="0"/>'), {})).toEqual([false, false]);
  });

  it('counts a line in another colour, with a doubt', async () => {
    const bytes = styled('<color rgb="FF999999"/>', [
      ...PEOPLE,
      ['Una Vik', 'Île', 'Law'],
      ['Wim Aas', 'Île', 'Law'],
    ]);
    expect((await readAny('candidates', bytes, table())).questions).toContainEqual(
      expect.objectContaining({ key: 'coloured', isDoubt: true, answer: 'count' }),
    );
    expect(await withdrawn(bytes, { coloured: 'skip' })).toEqual([false, false, false, true]);
  });

  it('finds it in .xls', async () => {
    const bytes = withRecords(workbookOf([{ name: 'One', rows: [['a', 1]] }], 'xls'), (records) => {
      records.find(({ type }) => type === 0x31).data[2] |= 8;
    });
    expect((await rowsOf(bytes))[0].struck).toEqual([0, 1]);
  });

  it('finds it in .ods, on a cell or on its column', async () => {
    const cell = (style = '') => `<table-cell ${style}><p>a</p></table-cell>`;
    const content = `<document><style name="out"><text-properties text-line-through-style="solid"/></style><spreadsheet><table name="One">
      <table-column/><table-column default-cell-style-name="out"/><table-row>${cell()}${cell()}</table-row>
      <table-row>${cell('style-name="out"')}${cell('style-name="Default"')}</table-row></table></spreadsheet></document>`;
    expect((await rowsOf(zipSync({ 'content.xml': strToU8(content) }))).map(({ struck }) => struck)).toEqual([
      [1],
      [0],
    ]);
  });
});
