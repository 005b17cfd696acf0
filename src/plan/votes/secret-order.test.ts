import fc from 'fast-check';
import { expect, it } from 'vitest';
import { times } from '@/base/arrays';
import { applyVotes } from '@/plan/edits/vote-parts';
import { ballotsBatch, paper, planWith } from '@/plan/testing/votes';
import { alignUnordered } from './align-unordered';
import { allRows, packRows } from './ballots';
import { differencesOf } from './second-entry';
import { inSecretOrder, withEarlierOrderHidden } from './secret-order';

const textsOf = (pages) =>
  [...allRows(pages)].map(({ approved, copies }) => `${[...approved].sort().join('')} ${copies}`);

const row = fc.record({
  approved: fc
    .oneof(fc.subarray(['a', 'b', 'c']), fc.subarray(times(70, (index) => `id${index};`)))
    .map((ids) => new Set(ids)),
  copies: fc.constantFrom(1, 1, 2, 256, 70_000),
});

it('keeps every ballot, and gives the same bytes for every order', () =>
  fc.assert(
    fc.property(
      fc
        .array(row, { maxLength: 40 })
        .chain((rows) =>
          fc.tuple(fc.constant(rows), fc.shuffledSubarray(rows, { minLength: rows.length }), fc.nat(40)),
        ),
      ([rows, shuffled, cut]) => {
        const sorted = inSecretOrder(packRows(rows));
        expect(textsOf(sorted).sort()).toEqual(textsOf(packRows(rows)).sort());
        expect(
          inSecretOrder([...packRows(shuffled.slice(0, cut)), ...packRows(shuffled.slice(cut))]),
        ).toEqual(sorted);
      },
    ),
    { seed: 5 },
  ));

const PILE = ['d', 'a', 'bc', 'a', '', 'ab'];
const fileOf = (name) => ({ name, digest: name, wasCorrected: false });
const importedBatch = (papers, name = 'form.csv', rest = {}) =>
  ballotsBatch(papers, { file: fileOf(name), contentDigests: [name], ...rest });
const applied = (batch, use, plan = planWith()) =>
  applyVotes({ kind: 'votes', added: [], batch }, use)(plan).batches[0];

it('sorts imported ballots, and leaves keyed papers in their pile’s order', () => {
  expect(textsOf(applied(importedBatch(PILE), { as: 'new' }).pages)).toEqual([
    ' 1',
    'a 1',
    'a 1',
    'ab 1',
    'bc 1',
    'd 1',
  ]);
  const keyed = ballotsBatch(PILE, { file: fileOf('room.batch.json') });
  expect(applied(keyed, { as: 'new' }).pages).toBe(keyed.pages);
});

it('lines up an imported second entry with keyed papers, and with imported ones', () => {
  const second = importedBatch(PILE.with(3, 'ac'), 'second.csv');
  const differences = (first) =>
    differencesOf(applied(second, { as: 'second-entry', batch: first.id }, planWith([first])));
  expect(differences(ballotsBatch(PILE))).toEqual([
    { first: { row: 3, paper: paper('a') }, second: { row: 3, paper: paper('ac') } },
  ]);
  const imported = (papers) => applied(importedBatch(papers), { as: 'new' });
  expect(differences(imported(PILE.with(3, 'ac').toReversed()))).toEqual([]);
  const papers = differences(imported(PILE)).map((sides) => [sides.first.paper, sides.second.paper]);
  expect(papers).toEqual([[paper('a'), paper('ac')]]);
});

it('pairs the papers that differ where one entry has lost its order', () => {
  expect(alignUnordered(['a', 'a b', 'b', 'c d', 'd'], ['d', 'c', 'b', 'a b e', 'a', 'f'])).toEqual([
    { kind: 'changed', first: 3, second: 1 },
    { kind: 'changed', first: 1, second: 3 },
    { kind: 'only-second', first: 5, second: 5 },
  ]);
});

it('hides the order in a plan of an earlier format, but not of a pile or of two entries', () => {
  const form = importedBatch(PILE);
  expect(withEarlierOrderHidden(form).pages).toEqual(inSecretOrder(form.pages));
  const second = { pages: form.pages, isFinished: true, settled: 0 };
  for (const batch of [
    ballotsBatch(PILE),
    importedBatch(PILE, 'room.batch.json'),
    importedBatch(PILE, 'a.csv', { second }),
  ])
    expect(withEarlierOrderHidden(batch).pages).toBe(batch.pages);
});
