import { expect, it } from 'vitest';
import { guessKind } from './guess-kind';
import { table } from './testing/reading';

const tableOf = (text) => {
  const rows = text.split('\n').map((line, index) => ({ line: index + 1, cells: line.split(',') }));
  return { rows: () => rows, separator: ',' };
};

it.each([
  ['board.csv', 'Name,Region,Specialty,Term ends\nWim Aas,Coast,Law,2032', 'continuing'],
  ['Board members.csv', 'Name,Region,Specialty,Serves until\nWim Aas,Coast,Law,2032', 'continuing'],
  ['slate.csv', 'Name,Region,Specialty,Term ends\nEva Ro,Coast,Law,2034', 'candidates'],
  ['people.csv', 'Name,Region,Specialty\nEva Ro,Coast,Law', 'candidates'],
])('%s', (name, text, kind) => expect(guessKind(name, tableOf(text), table())).toBe(kind));
