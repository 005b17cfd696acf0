import { expect, it } from 'vitest';
import { allRows, SPOILT } from '@/plan/votes/ballots';
import { applyPart } from '@/plan/edits/parts';
import { applyVotes } from '@/plan/edits/vote-parts';
import { reconcile } from '@/plan/votes/reconciliation';
import { differencesOf } from '@/plan/votes/second-entry';
import { ballotsBatch, NAMES, paper, planWith, totalsBatch } from '@/plan/testing/votes';
import { batchFileText } from '@/plan/storage/batch-file';
import { imported, read, refusal, slate, votesOf } from './testing/reading';

/** The same people, typed on another computer: other ids, another order and other capitals. */
const here = slate(NAMES.toReversed().map((name) => name.toUpperCase()));
const fileOf = (batch) => batchFileText(batch, planWith([batch]));
const carried = (text, plan = here) => applyPart(read(null, text, plan).part, 'add')(plan);

it('carries papers and their second entry to a plan that was typed apart, and back', () => {
  const second = { pages: ballotsBatch(['ab', 'd', '', '/']).pages, isFinished: true, settled: 2 };
  const plan = carried(fileOf(ballotsBatch(['ab', 'a', '', '/'], { second })));
  const [batch] = plan.batches;
  expect(votesOf(plan).approvals).toEqual([0, 0, 1, 2]);
  expect([...allRows(batch.pages)][3].approved).toEqual(new Set([SPOILT]));
  expect(batch).toMatchObject({ name: 'Room', second: { settled: 2 } });
  expect(differencesOf(batch).map(({ first }) => first.row)).toEqual([1]);
  const [back] = carried(batchFileText(batch, plan), planWith()).batches;
  expect([...allRows(back.pages)]).toEqual(['ab', 'a', '', '/'].map((marks) => paper(marks)));
});

it('carries totals with their stated figures', () => {
  const plan = carried(fileOf(totalsBatch({ a: '7', c: '2' }, { received: '9', blank: '1', spoilt: '0' })));
  expect(votesOf(plan).approvals).toEqual([0, 2, 0, 7]);
  expect(reconcile(plan)).toMatchObject({ received: 9, valid: 8 });
});

it('refuses the same batch again, even once it has grown', () => {
  const batch = ballotsBatch(['a']);
  const plan = carried(fileOf(batch));
  const grown = ballotsBatch(['a', 'b'], { id: batch.id });
  expect(refusal(read(null, fileOf(batch), plan))).toMatch(/file is in the plan already.*“Room”/);
  expect(refusal(read(null, fileOf(grown), plan))).toMatch(/batch is in the plan already.*“Room”/);
});

it('refuses a batch whose original file the plan holds, and that file once the batch is there', () => {
  const original = 'Eva Ro,Eva Roth\n1,0\n1,1';
  const there = imported('ballots', original);
  const text = batchFileText(there.batches[0], there);
  expect(read(null, text, imported('ballots', original)).error).toContain('in the plan already');
  expect(read(null, original, carried(text, slate())).error).toContain('in the plan already');
});

it('asks about someone who has votes but is not on this slate', () => {
  expect(refusal(read(null, fileOf(ballotsBatch(['ad'])), slate(NAMES.slice(0, 3))))).toContain('Di West');
});

it('refuses a file that is cut off', () => {
  expect(refusal(read(null, fileOf(ballotsBatch(['a'])).slice(0, -20), here))).toContain('cut off');
});

it('is no second entry of itself', () => {
  const batch = ballotsBatch(['ab', 'c']);
  const { part } = read(null, fileOf(batch), planWith());
  expect(() => applyVotes(part, { as: 'second-entry', batch: batch.id })(planWith([batch]))).toThrow(
    'checks nothing',
  );
});

it('asks about a second teller’s file that is offered as a new batch', () => {
  const pile = ['ab', 'c', 'd', 'ad', '', 'bc', 'a', 'cd'];
  const plan = planWith([ballotsBatch(pile)]);
  expect(refusal(read(null, fileOf(ballotsBatch(pile.with(3, 'a'))), plan))).toContain(
    'repeat ballots of the batch “Room”',
  );
  expect(refusal(read(null, fileOf(ballotsBatch(['b', 'c', 'a', 'ab', 'abd', 'd', 'a', 'c'])), plan))).toBe(
    'It was read.',
  );
});
