import { describe, expect, it } from 'vitest';
import { imported, read, readAny, refusal, table, tableOf, votesOf } from '@/files/import/testing/reading';

const CLEAN = 'Region,Law,Tax\nCoast,40,10\nÎle,30,20\n';
const EXPECTED = tableOf(table());
const utf16 = (text) => new Uint8Array(Buffer.from(text, 'utf16le'));

describe('however a table was saved, it reads as the clean one', () => {
  it.each(
    Object.entries({
      'a byte-order mark': `\ufeff${CLEAN}`,
      'Windows line ends': CLEAN.replaceAll('\n', '\r\n'),
      'doubled returns': CLEAN.replaceAll('\n', '\r\r\n'),
      'old Mac line ends': CLEAN.replaceAll('\n', '\r'),
      'no last line end': CLEAN.trim(),
      semicolons: CLEAN.replaceAll(',', ';'),
      tabs: CLEAN.replaceAll(',', '\t'),
      'a declared separator': `sep=|\n${CLEAN.replaceAll(',', '|')}`,
      'spaces and quotes': 'Region, "Law" , "Tax"\n"Coast", 40, 10\n Île ,30 ,20\n',
      'decomposed accents': CLEAN.normalize('NFD'),
      'UTF-16': utf16(`\ufeff${CLEAN}`),
      'UTF-16 without a mark': utf16(CLEAN),
      'big-endian UTF-16': new Uint8Array(Buffer.from(`\ufeff${CLEAN}`, 'utf16le').swap16()),
      'Windows-1252': new Uint8Array(Buffer.from(CLEAN, 'latin1')),
      'a title, gaps and a footnote': `Members 2031,,\n,,\n${CLEAN.replace('Île', '\nÎle')},,\nAs of March,,\n`,
      'an empty first column': CLEAN.replace(/^(?=.)/gm, ','),
    }),
  )('%s', (_, content) => expect(tableOf(imported('members', content))).toEqual(EXPECTED));

  it('knows the letters that Windows-1252 has and Latin-1 lacks', () => {
    const bytes = new Uint8Array(Buffer.from('Region,\x8cuvre \x96 \x80\nA,1\n', 'latin1'));
    expect(tableOf(imported('members', bytes)).columns).toEqual(['Œuvre – €']);
  });

  it('loses nothing where a large file is cut into pieces', () => {
    const text = `Timestamp,Vote\r\n${'"a\r\nb","Diaz, Inés;Eva Ro"\r\n'.repeat(9001)}`;
    expect(votesOf(imported('ballots', text))).toEqual({ ballots: 9001, approvals: [9001, 0, 9001, 0] });
    expect(refusal(read('ballots', `${text}c,Zed Quinn\r\n`))).toContain('Line 18004');
  });
});

describe('what cannot be read says why', () => {
  it.each([
    ['', 'It is empty'],
    ['%PDF-1.7', 'not text'],
    ['Region,Law\nCoast,"40\n', 'Line 2: A quotation mark is opened'],
    [new Uint8Array([...Buffer.from(CLEAN), 0xe9, 10]), 'Line 4: a character is not UTF-8'],
    [
      new Uint8Array([...Buffer.from('Region,X\n'), 0xd1, 0xe5, 0xe2, 0xe5, 0xf0, 44, 49]),
      'Which character set',
    ],
    [new Uint8Array([0x50, 0x4b, 3, 4, 0, 0]), 'not a whole .xlsx'],
  ])('%#', async (content, message) =>
    expect(refusal(await readAny('members', Buffer.from(content)))).toContain(message),
  );
});
