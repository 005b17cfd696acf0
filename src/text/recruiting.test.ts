import { expect, it } from 'vitest';
import { recruiting } from '@/engine/recruiting/recruiting';
import { electionOf, membershipOf } from '@/engine/testing/made-up';
import { askText, closedLines, recruitingHeadline, stepLines, whereText } from './recruiting';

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
  [[2, 3], 'from South'],
  [[1, 3, 5], 'from Tax'],
  [[0, 2, 5], 'from North or South, in Law; or from West, in Tax'],
  [[0, 1, 2, 3, 4, 5], 'from any group'],
])('puts the cells %j as a recruiter would', (cells, text) =>
  expect(whereText(membership, cells)).toBe(text),
);

it('sets apart the alternatives that hold only one at a time', () => {
  const wanted = [{ count: 2, values: ['Woman', '', ''], cells: [1, 0] }];
  const linesOf = (isInterchangeable: boolean) =>
    stepLines(membership, { total: 2, minimums: [], isFewest: true, wanted, isInterchangeable });
  expect(linesOf(true)).toEqual([{ text: 'Two more who have Gender: Woman, from North.' }]);
  expect(linesOf(false)).toEqual([
    {
      text: 'Two more who have Gender: Woman, from North, in Tax.',
      instead: 'Or one of them from North, in Law.',
    },
  ]);
});

it('lists closed cells in blocks', () => {
  expect(closedLines(membership, [0, 4, 5])).toEqual(['Anyone from North, in Law.', 'Anyone from West.']);
});

const some = (count, row, column, values = null) => ({ count, row, column, values });

it.each([
  [
    4,
    [some(1, 0, null), some(1, 1, null), some(1, 2, null), some(2, null, 0), some(2, null, 1)],
    'We need four more candidates: two from Law and two from Tax, with at least one each from North, South and West.',
  ],
  [
    2,
    [some(1, 0, 0), some(1, 2, 1)],
    'We need two more candidates: one from North in Law and one from West in Tax.',
  ],
  [
    3,
    [some(3, null, null, ['Woman', '', '']), some(3, 0, null), some(1, null, 1)],
    'We need three more candidates from North who have Gender: Woman, with at least one from Tax.',
  ],
  [
    3,
    [some(1, null, null, ['Woman', '', '']), some(2, 1, null)],
    'We need three more candidates, with at least one who has Gender: Woman, and at least two from South.',
  ],
])('asks for %i in one sentence', (total, minimums, text) => {
  const step = { total, minimums, wanted: [], isFewest: true, isInterchangeable: false };
  expect(askText(electionOf(membership, 2, [[0, 0]]), step)).toBe(text);
});

it('speaks of no group where there is no table', () => {
  const headlineFor = (standing) => {
    const election = electionOf(
      membershipOf([[1]], 2),
      3,
      Array.from({ length: standing }, () => [0, 0]),
    );
    return recruitingHeadline(election, recruiting(election));
  };
  expect([0, 2, 3].map(headlineFor)).toEqual([
    'We need two candidates.',
    'We need one more candidate.',
    'We need nobody more: every seat is contested.',
  ]);
});
