import { expect, it } from 'vitest';
import { inBallotOrder } from '@/plan/model/ballot-paper';
import { allRows, SPOILT } from './ballots';
import { countBatch } from './batches';
import { paperExample } from '@/plan/examples/examples';
import { correctPaper, keyPapers } from '@/plan/edits/paper-edits';
import { paperAsTyped, readTypedPaper } from './teller';
import { ballotsBatch, paper, planWith } from '@/plan/testing/votes';

const choices = inBallotOrder(paperExample()).map(({ name, number }) => ({ id: name, name, number }));

it.each([
  ['1 14, 3', 1, ['Ada Moreno', 'Noel Price', 'Clara Voss']],
  ['1+14+03+', 1, ['Ada Moreno', 'Noel Price', 'Clara Voss']],
  ['ada, LIN; 2', 1, ['Ada Moreno', 'Grace Lin', 'Ben Okoye']],
  ['0', 1, []],
  ['/', 1, [SPOILT]],
  ['12*1+4', 12, ['Ada Moreno', 'Dev Raman']],
  ['3 * /', 3, [SPOILT]],
])('reads the typed paper %j', (text, papers, marks) =>
  expect(readTypedPaper(text, choices)).toEqual({ ok: true, papers, approved: new Set(marks) }),
);

it.each([
  ['', '0 for a blank'],
  ['12*', '0 for a blank'],
  ['15', 'no candidate 15'],
  ['0+1', 'no candidate 0'],
  ['1, ada', 'twice'],
  ['1-4', 'neither a number nor the start of a name'],
  ['1+/', 'neither a number nor the start of a name'],
  ['1+2*3', 'neither a number nor the start of a name'],
  ['0*1', 'from 1 to 1,000'],
  ['1001*1', 'from 1 to 1,000'],
  ['no', '“no” could be Iris Novak or Noel Price. Type more of it, or the number.'],
])('refuses the typed paper %j', (text, problem) =>
  expect(readTypedPaper(text, choices)).toEqual({ ok: false, problem: expect.stringContaining(problem) }),
);

it('knows a name that holds a comma, and one that begins another', () => {
  const awkward = ['Eva Ro', 'Eva Roth', 'Diaz, Inés'].map((name, index) => ({
    id: name,
    name,
    number: index + 1,
  }));
  expect(readTypedPaper('Diaz, Inés; eva ro', awkward).approved).toEqual(new Set(['Diaz, Inés', 'Eva Ro']));
});

it.each(['0', '/', '2+9+14'])('offers the paper %j for correction as it was keyed', (text) =>
  expect(paperAsTyped(readTypedPaper(text, choices), choices)).toBe(text),
);

it('keeps papers in the order keyed, through a correction and a deletion', () => {
  const batch = ballotsBatch([]);
  const plan = [
    keyPapers(batch.id, 'first', [paper('ab'), paper('/'), paper('c')]),
    keyPapers(batch.id, 'first', [paper(''), paper('d')]),
    correctPaper(batch.id, 'first', 2, paper('a')),
    correctPaper(batch.id, 'first', 4, null),
  ].reduce((before, edit) => edit(before), planWith([batch]));
  expect([...allRows(plan.batches[0].pages)]).toEqual(['ab', '/', 'a', ''].map((marks) => paper(marks)));
  expect(countBatch(plan.batches[0])).toMatchObject({ received: 4, blank: 1, spoilt: 1, votes: 3 });
});

it('records that a batch no longer holds just what its file did', () => {
  const batch = ballotsBatch(['a'], { file: { name: 'form.csv', digest: '1', wasCorrected: false } });
  const fileAfter = (entry) => keyPapers(batch.id, entry, [paper('b')])(planWith([batch])).batches[0].file;
  expect(fileAfter('first').wasCorrected).toBe(true);
  expect(fileAfter('second').wasCorrected).toBe(false);
});
