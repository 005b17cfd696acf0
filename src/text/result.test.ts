import { expect, it } from 'vitest';
import { reversal } from '@/engine/result/reversals';
import { tally } from '@/engine/result/tally';
import { electionOf, membershipOf, type Nominee } from '@/engine/testing/made-up';
import { EXAMPLE } from '@/engine/testing/paper';
import { diagnosisSentences } from './diagnosis';
import { targetText } from './places';
import { reasonSentences, shortReason } from './reasons';
import { drawText, resultNotes } from './result';

const withSlate = (slate: Nominee[]) =>
  electionOf({ ...EXAMPLE, rows: ['A', 'B'], columns: ['X', 'Y', 'Z'] }, 3, slate);

const EVEN = membershipOf(
  [
    [25, 25],
    [25, 25],
  ],
  2,
);
const twoByTwo = (slate: Nominee[], level = 3) =>
  electionOf({ ...EVEN, rows: ['A', 'B'], columns: ['X', 'Y'] }, level, slate);

it('says why a loser cannot take the place of the weakest winner', () => {
  const election = twoByTwo([
    [0, 8],
    [1, 9],
    [2, 1],
    [3, 3],
  ]);
  const result = tally(election);
  expect(reasonSentences(election, result, 1, reversal(election, result.outcome.board, 1))).toEqual([
    'Region A has all its seats.',
    'Candidate 1 has more approvals than Candidate 3 (9 to 3), but swapping the two would give 2 seats to region A, above its maximum of 1.',
    'The best allowed board with Candidate 1 has 1 fewer approval.',
    'On that board, Candidate 1 and Candidate 2 would replace Candidate 0 and Candidate 3.',
    'With 2 more approvals, Candidate 1 would have won a seat outright.',
  ]);
});

it('gives the margin where no group is full', () => {
  const election = twoByTwo(
    [
      [0, 9],
      [1, 8],
      [2, 1],
      [3, 3],
    ],
    1,
  );
  expect(shortReason(election, tally(election), 1)).toBe('The best board with them has 3 fewer approvals');
});

it('does not blame too few approvals where no number would have won', () => {
  const election = twoByTwo([
    [0, 9],
    [1, 1],
    [3, 3],
  ]);
  expect(shortReason(election, tally(election), 1)).toBe('No allowed board includes them');
});

it('explains a winner and a loser with more approvals than one of them', () => {
  const election = withSlate([
    [0, 6000],
    [0, 5000],
    [0, 4000],
    [1, 30],
    [2, 20],
    [3, 10],
    [5, 0],
  ]);
  const result = tally(election);
  expect(shortReason(election, result, 2)).toBe('Specialty X has all its seats');
  expect(reasonSentences(election, result, 2, reversal(election, result.outcome.board, 2))).toEqual([
    'Specialty X has all its seats.',
    'Candidate 2 has more approvals than Candidate 6 (4,000 to 0), but swapping the two would give 4 seats to specialty X, above its maximum of 3.',
    'The best allowed board with Candidate 2 has 1,000 fewer approvals.',
    'On that board, Candidate 2 would replace Candidate 1.',
    'With 1,001 more approvals, Candidate 2 would have won a seat outright.',
  ]);
  expect(reasonSentences(election, result, 4)).toEqual(['No allowed board leaves Candidate 4 out.']);
  expect(resultNotes(election, result)).toEqual(['Seated with no approvals: Candidate 6.']);
});

it('says where a slate falls short', () => {
  const election = withSlate([
    [0, 1],
    [0, 1],
    [1, 1],
    [3, 1],
    [4, 1],
    [5, 1],
  ]);
  expect(diagnosisSentences(election, tally(election).diagnosis)).toEqual([
    'AZ must fill 1 seat, and the slate can fill none there.',
    'It takes 1 more candidate to mend that. One way: 1 in AZ.',
  ]);
});

it('never shows a target as whole when it is not', () => {
  expect([2000n, 1999n, 1620n].map((numerator) => targetText({ numerator, denominator: 1000n }))).toEqual([
    '2.00',
    '1.999',
    '1.62',
  ]);
});

it('says which bound gave way, and why', () => {
  const thin = withSlate([0, 0, 1, 3, 4, 5].map((cell, index) => [cell, index + 1]));
  const election = { ...thin, ifShort: 'nearest' };
  expect(resultNotes(election, tally(election))).toEqual([
    'The candidates can form no board within the bounds, so the nearest board wins. It misses the bounds of the cells by 1 seat. AZ has 0 seats, below its minimum of 1, because no candidate stands there.',
  ]);
});

it('gives a seed whole, space for space', () => {
  const seed = `two  spaces ${'6 '.repeat(60)}end`;
  expect(drawText({ kind: 'seed', seed })).toBe(`the announced seed “${seed}”`);
});
