import { expect, it } from 'vitest';
import { contestOf } from '../engine/election';
import { reversal } from '../engine/result/standing';
import { tally } from '../engine/result/tally';
import { flowSolver } from '../engine/solver/flow-solver';
import { diagnosisSentences } from './diagnosis';
import { targetText } from './places';
import { marginText, reasonText, resultNotes, reversalText } from './result';
import { computeTargets } from '../engine/targets';

/** The paper's table, with a candidate for each [cell, approvals]. */
function electionOf(votes: number[][]) {
  const members = [27n, 16n, 17n, 21n, 9n, 10n];
  const membership = {
    rowDimension: 'Region',
    columnDimension: 'Specialty',
    rows: ['A', 'B'],
    columns: ['X', 'Y', 'Z'],
    attributes: [],
    continuing: [],
    members: members.map((numerator) => ({ numerator, denominator: 1n })),
    targets: computeTargets(members, 3, 6),
  };
  const candidates = votes.map(([cell, approvals], index) => ({
    id: `${index}`,
    name: `P${index}`,
    cell,
    approvals,
    values: [],
    withdrawn: false,
  }));
  return { membership, candidates, level: 3 as const, rules: [], ballots: null, hasVotes: true, lot: null };
}

it('explains a winner and a loser with more approvals than one of them', () => {
  const election = electionOf([
    [0, 60],
    [0, 50],
    [0, 40],
    [1, 30],
    [2, 20],
    [3, 10],
    [5, 0],
  ]);
  const result = tally(flowSolver, election);
  expect([0, 1, 2].map((index) => reasonText(election, result, index))).toEqual([
    'P0 holds a seat that is guaranteed to AX.',
    'P1 holds a discretionary seat, one that AX was not sure to get.',
    'P2 has more approvals than P6 (40 to 0), but swapping them would give 3 seats to AX, above its maximum of 2.',
  ]);
  expect([2, 4].map((index) => marginText(result, index))).toEqual([
    'With 11 more approvals they would have a seat outright (margin 10).',
    'No admissible board leaves them out.',
  ]);
  expect(
    reversalText(election, 2, reversal(flowSolver, contestOf(election), result.winners[0], 2), false),
  ).toBe('To seat them, P1 would leave the board.');
  expect(resultNotes(election, result)).toEqual(['Elected with no approvals: P6.']);
});

it('says where a slate falls short', () => {
  const election = electionOf([
    [0, 1],
    [0, 1],
    [1, 1],
    [3, 1],
    [4, 1],
    [5, 1],
  ]);
  expect(diagnosisSentences(election, tally(flowSolver, election).diagnosis)).toEqual([
    'AZ must fill 1 seat, and the slate can fill none there.',
    'It takes 1 more nominee to mend that. One way: 1 in AZ.',
  ]);
});

it('never shows a target as whole when it is not', () => {
  expect([2000n, 1999n, 1620n].map((numerator) => targetText({ numerator, denominator: 1000n }))).toEqual([
    '2.00',
    '1.999',
    '1.62',
  ]);
});
