import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { times } from '@/base/arrays';
import { tally } from '@/engine/result/tally';
import { drawnElection } from '@/engine/testing/bylaws/elections';
import { electionOf, madeUpTable, membershipOf } from '@/engine/testing/made-up';
import { tryEveryBoard } from './every-board';
import { compareCounts } from './second-count';

const large = (candidates) => ({
  ...electionOf(
    membershipOf(madeUpTable(5, 4), 10),
    3,
    times(candidates, (index) => [(index * 7) % 20, (index * 37) % 101]),
  ),
  ifShort: 'nearest',
});

it('agrees with the first count', () => {
  for (let seed = 0; seed < 500; seed++) {
    const election = drawnElection('small', `second ${seed}`);
    expect(compareCounts(tally(election), tryEveryBoard(election))).toBe('agrees');
  }
});

it('tries every board of 10 from 30 candidates', () => {
  expect(compareCounts(tally(large(30)), tryEveryBoard(large(30)))).toBe('agrees');
});

it('says so where there are too many boards', () => {
  expect(tryEveryBoard(large(60))).toBe('too large');
  expect(tryEveryBoard(large(14), 100)).toBe('too large');
});

const tie = electionOf(membershipOf([[1]], 2), 3, [
  [0, 9],
  [0, 5],
  [0, 5],
  [0, 1],
]);
const first = tally(tie);

it.each([
  ['whether any board', { outcome: { status: 'infeasible' } }],
  ['how many seats stay open', { open: 1 }],
  ['how near', { outside: { lines: 0, cells: 1 } }],
  ['the approvals', { outcome: { ...first.outcome, board: { ...first.outcome.board, total: 13 } } }],
  ['who is elected', { outcome: { status: 'decided', board: first.outcome.board, lot: [] } }],
  ['who is elected', { outcome: { ...first.outcome, elected: [3] } }],
])('finds a fault about %s', (subject, fault) => {
  expect(() => compareCounts({ ...first, ...fault }, tryEveryBoard(tie))).toThrow(subject);
});

it('takes no code from the solver', () => {
  const folder = new URL('.', import.meta.url);
  const sources = readdirSync(folder).filter((name) => !name.startsWith('second-count'));
  const imported = sources.flatMap((name) =>
    [...readFileSync(new URL(name, folder), 'utf8').matchAll(/^import (?!type).* from '(@.*)'/gm)].map(
      ([, path]) => path,
    ),
  );
  expect(imported).toEqual(['@/engine/names']);
});
