import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, it } from 'vitest';
import { Inquiry } from '@/files/import/questions';
import { textChunks } from './decode';
import { delimitedTable } from './delimited';

const rowsOf = (text, answers = {}) => [
  ...delimitedTable(Buffer.from(text), 'utf-8', new Inquiry(answers)).rows(),
];

it('reads back whatever papaparse writes', () => {
  const cell = fc.string({ unit: fc.constantFrom('a', 'é', '𝄞', ' ', '"', ',', ';', '\n') });
  const rows = fc.array(fc.array(cell, { minLength: 1 }), { minLength: 1 });
  fc.assert(
    fc.property(rows, fc.boolean(), (cells, quotes) => {
      const text = `${Papa.unparse(cells, { quotes, newline: '\n' })}\n`;
      expect(rowsOf(text, { separator: 'comma' }).map((row) => row.cells)).toEqual(cells);
    }),
    { seed: 1, numRuns: 500 },
  );
});

it('keeps characters whole where the bytes are cut into pieces', () => {
  for (const start of ['', 'a', 'ab', 'abc']) {
    const text = start + '𝄞'.repeat(20_000) + '\ufeff'.repeat(30_000);
    expect([...textChunks(Buffer.from(`\ufeff${text}`), 'utf-8')].join('')).toBe(text);
  }
});

it('reads a line for 5,000 candidates, and all their names in one cell', () => {
  const names = Array.from({ length: 5000 }, (_, index) => `A candidate with the number ${index}`);
  const rows = rowsOf(`"${names.join('","')}"\n"${names.join('\n')}"\nlast`);
  expect(rows).toEqual([
    { line: 1, cells: names },
    { line: 2, cells: [names.join('\n')] },
    { line: 5002, cells: ['last'] },
  ]);
});

it.each([
  ['a million columns', () => '1,'.repeat(1e6), /Line 2: .* 20,000 columns/],
  ['a million quoted columns', () => '"Ada Lo", '.repeat(1e6), /Line 2: .* 20,000 columns/],
  ['a long cell', () => `a,${'x'.repeat(1e7)}`, /Line 2, column 2: .* 1,000,000 characters/],
  [
    'an endless quotation',
    () => `a,"${'x\n'.repeat(5e6)}`,
    /Line 2: .* 4,000,000 characters.*quotation mark/,
  ],
  ['text after a closing quote', () => '"a"b,c', /Line 2: A quotation mark is out of place/],
])('refuses %s', (_, line, message) => {
  expect(() => rowsOf(`a,b\n${line()}\n`, { separator: 'comma' })).toThrow(message);
});
