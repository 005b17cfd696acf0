import { expect, it } from 'vitest';
import { fingerprint } from '@/engine/fingerprint';
import { checkPlan } from '@/plan/model/check';
import { paperExample, tablePlan, withPeople } from '@/plan/examples/examples';
import { mergeLines, splitLine } from './regroup';
import { peopleIn } from './table-edits';

const plan = withPeople(paperExample(), 'continuing', [['Wim Aas', 5]]);
const names = (items) => items.map(({ name }) => name);
const table = ({ members }) => members.map((row) => row.join(' ')).join(' / ');

it('merging rows adds their members, and the people follow', () => {
  const [a, b] = plan.rows;
  const merged = mergeLines('rows', a.id, b.id, 'A and B')(plan);
  expect(names(merged.rows)).toEqual(['A and B']);
  expect(table(merged)).toBe('48 25 27');
  expect(peopleIn(merged, 'rows', a.id)).toHaveLength(15);
  expect(checkPlan(merged).problems).toEqual([]);
});

it('merging columns adds exactly, and keeps per cent signs', () => {
  const shares = tablePlan('Shares', '0.1% 50% 0.2% / 9.7%  40%', 2);
  const [x, y, z] = shares.columns;
  expect(table(mergeLines('columns', z.id, x.id, 'XZ')(shares))).toBe('50% 0.3% /  49.7%');
  expect(table(mergeLines('columns', y.id, z.id, 'YZ')(shares))).toBe('0.1% 50.2% / 9.7% 40%');
});

it.each([
  ['rows', ['7', '', '17'], ['A', 'New', 'B'], '20 16 0 / 7  17 / 21 9 10'],
  ['columns', ['0.5', '21'], ['X', 'New', 'Y', 'Z'], '26.5 0.5 16 17 / 0 21 9 10'],
])('splitting %s moves only what was chosen, and merging takes it back', (axis, members, lines, expected) => {
  const [line] = plan[axis];
  const people = new Set([plan.candidates[1].id, plan.continuing[0].id]);
  const split = splitLine(axis, line.id, { names: [line.name, 'New'], members, people })(plan);
  const added = split[axis][1];
  expect(names(split[axis])).toEqual(lines);
  expect(table(split)).toBe(expected);
  expect(names(peopleIn(split, axis, added.id))).toEqual(['Ben Okoye']);
  const merged = mergeLines(axis, line.id, added.id, line.name)(split);
  expect(fingerprint(checkPlan(merged).election)).toBe(fingerprint(checkPlan(plan).election));
});

it('refuses to move more members than there are, or to add what is no number', () => {
  const split = { names: ['A', 'New'], members: ['28', '', ''], people: new Set() };
  expect(() => splitLine('rows', plan.rows[0].id, split)(plan)).toThrow('More members cannot move');
  const faulty = tablePlan('Faulty', '1x / 2', 1);
  expect(() => mergeLines('rows', faulty.rows[0].id, faulty.rows[1].id, 'AB')(faulty)).toThrow(
    '“1x” is not a number',
  );
});
