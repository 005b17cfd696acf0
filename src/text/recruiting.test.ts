import { expect, it } from 'vitest';
import { membershipOf } from '@/engine/testing/made-up';
import { closedLines, stepLines, whereText } from './recruiting';

const membership = {
  ...membershipOf(
    [
      [1, 1],
      [1, 1],
      [1, 1],
    ],
    3,
  ),
  rows: ['North', 'South', 'West'],
  columns: ['Law', 'Tax'],
};

it.each([
  [[0], 'from North, in Law'],
  [[2, 3], 'from South, in any specialty'],
  [[1, 3, 5], 'from any region, in Tax'],
  [[0, 2, 5], 'from North or South, in Law; or from West, in Tax'],
  [[0, 1, 2, 3, 4, 5], 'from any group'],
])('puts the cells %j as a recruiter would', (cells, text) =>
  expect(whereText(membership, cells)).toBe(text),
);

it('sets apart the alternatives that hold only one at a time', () => {
  const wanted = [{ count: 2, values: ['Woman', '', ''], cells: [1, 0] }];
  const linesOf = (isInterchangeable: boolean) =>
    stepLines(membership, { total: 2, isFewest: true, wanted, isInterchangeable });
  expect(linesOf(true)).toEqual([{ text: 'Two more whose gender is Woman, from North, in any specialty.' }]);
  expect(linesOf(false)).toEqual([
    {
      text: 'Two more whose gender is Woman, from North, in Tax.',
      instead: 'Or one of them from North, in Law.',
    },
  ]);
});

it('lists closed cells row by row', () => {
  expect(closedLines(membership, [0, 4, 5])).toEqual([
    'Anyone from North, in Law.',
    'Anyone from West, in any specialty.',
  ]);
});
