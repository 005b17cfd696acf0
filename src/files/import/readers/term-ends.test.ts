import { expect, it } from 'vitest';
import { applyPart } from '@/plan/edits/parts';
import type { Plan } from '@/plan/model/plan';
import { termEndOf } from '@/plan/model/terms';
import { imported, read, refusal, table } from '@/files/import/testing/reading';

const board = (heading: string, ends: string) =>
  `Name;Region;Specialty;${heading}\nEva Ro;Coast;Law;${ends}\nIan Tso;Île;Tax;2033`;

const endsOf = ({ continuing, terms }: Plan) => continuing.map(({ id }) => termEndOf(terms, id));

it.each([
  ['Term ends', '2032', '2032'],
  ['Term ends', '2,032', '2032'],
  ['Term ends', '', ''],
  ['Term', '2029–2032', '2032'],
  ['Term', '2029/32', '2032'],
  ['Term', '2029–2032 (first elected 2026)', '2032'],
  ['Serves until', '30 June 2032', '2032'],
  ['Expires', '2032-06-30', '2032'],
  ['Expires', '2032-06', '2032'],
  ['Amtszeit bis', '30.06.2032', '2032'],
])('reads “%s” of %j as the year %j', (heading, text, year) => {
  const plan = imported('continuing', board(heading, text), table());
  expect(endsOf(plan)).toEqual([year, '2033']);
  expect(plan.attributes).toEqual([]);
});

it('does not take the start of a term for its end', () => {
  expect(endsOf(imported('continuing', board('Term starts', '2029'), table()))).toEqual(['', '']);
});

it('names the line that holds no year', () => {
  expect(refusal(read('continuing', board('Term ends', 'soon'), table()))).toMatch(/2.*“soon” holds no year/);
});

it.each(['replace', 'add'] as const)('gives the years to members who are there already: %s', (mode) => {
  const plan = imported('continuing', 'Name,Region,Specialty\nEva Ro,Coast,Law\nIan Tso,Île,Tax', table());
  const { part } = read('continuing', board('Term ends', '2032'), plan);
  expect(endsOf(applyPart(part!, mode)(plan))).toEqual(['2032', '2033']);
});

it.each([
  ['replace', ['Eva Ro', 'Ian Tso']],
  ['add', ['Una Vik', 'Eva Ro', 'Ian Tso']],
] as const)('keeps a member whom the file lacks only when adding: %s', (mode, names) => {
  const plan = imported('continuing', 'Name,Region,Specialty\nUna Vik,Coast,Law\nEva Ro,Coast,Law', table());
  const { part } = read('continuing', board('Term ends', '2032'), plan);
  expect(applyPart(part!, mode)(plan).continuing.map(({ name }) => name)).toEqual(names);
});
