import { expect, it } from 'vitest';
import { contestOf } from '@/engine/election';
import { reversal } from '@/engine/result/standing';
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

it('says why a loser cannot replace a weaker winner of their own full group', () => {
  const election = twoByTwo([
    [0, 8],
    [1, 9],
    [2, 1],
    [3, 3],
  ]);
  expect(reasonSentences(election, tally(election), 1).slice(2, 4)).toEqual([
    'Candidate 1 has more approvals than Candidate 3 (9 to 3), but swapping them would give 2 seats to region A, above its maximum of 1.',
    'Candidate 1 also has more approvals than Candidate 0 (9 to 8), but swapping them would give 2 seats to specialty Y, above its maximum of 1.',
  ]);
});

it('names the winner whose seat another group must keep', () => {
  const election = twoByTwo(
    [
      [0, 9],
      [1, 8],
      [3, 3],
    ],
    1,
  );
  expect(shortReason(election, tally(election).standings[1])).toBe(
    'Candidate 2 holds a seat that region B must keep',
  );
});

it('does not blame too few approvals where no number would have won', () => {
  const election = twoByTwo([
    [0, 9],
    [1, 1],
    [3, 3],
  ]);
  const { standings, margins } = tally(election);
  expect(shortReason(election, standings[1], margins[1])).toBe('No possible board has a seat for them');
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
  expect([0, 1].map((index) => reasonSentences(election, result, index)[0])).toEqual([
    'Candidate 0 holds a seat that is guaranteed to AX.',
    'Candidate 1 holds a seat that was open to the vote, one that AX was not sure to get.',
  ]);
  expect(shortReason(election, result.standings[2])).toBe('AX has all its seats');
  const swap = reversal(contestOf(election), result.outcome.board, 2);
  expect(reasonSentences(election, result, 2, swap)).toEqual([
    'AX has all its seats.',
    'Its seats are held by Candidate 0 and Candidate 1, elected now.',
    'Candidate 2 has more approvals than Candidate 6 (4,000 to 0), but swapping them would give 3 seats to AX, above its maximum of 2.',
    'For Candidate 2 to win a seat, Candidate 1 would have to leave the board.',
    'With 1,001 more approvals, Candidate 2 would have won a seat outright.',
  ]);
  expect(reasonSentences(election, result, 4).at(-1)).toBe(
    'No admissible board from this slate leaves Candidate 4 out.',
  );
  expect(resultNotes(election, result)).toEqual(['Elected with no approvals: Candidate 6.']);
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
    'The slate allows no admissible board, so the nearest board is elected. It misses the bounds of the cells by 1 seat. AZ has 0 seats, below its minimum of 1, because no candidate stands there.',
  ]);
});

it('gives a seed whole, space for space', () => {
  const seed = `two  spaces ${'6 '.repeat(60)}end`;
  expect(drawText({ kind: 'seed', seed })).toBe(`the announced seed “${seed}”`);
});
