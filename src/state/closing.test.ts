import { describe, expect, it } from 'vitest';
import { createPlanStore } from './plan-store';
import { orderBallot } from '@/plan/model/ballot-paper';
import { addBatch, clearVotes, patchBatch, removeBatch } from '@/plan/edits/batch-edits';
import { closeCount, obstaclesToClosing, reopenCount, reopeningTexts } from '@/plan/votes/closing';
import { countStatus } from '@/plan/model/stage';
import { keyPapers } from '@/plan/edits/paper-edits';
import { changePeople, patch } from '@/plan/edits/people-edits';
import { setMembers } from '@/plan/edits/table-edits';
import { ballotsBatch, paper, planWith, totalsBatch } from '@/plan/testing/votes';

const room = ballotsBatch(['ad', 'a']);
const closing = { date: '2031-05-04', tellers: ['Eli Voss'], fingerprint: 'f1' };
const withSecond = (isFinished, rest = {}) => ({
  ...room,
  second: { pages: ballotsBatch(['ad', 'b']).pages, isFinished, settled: 0 },
  ...rest,
});

it.each([
  ['There are no votes yet.', [ballotsBatch([]), { ...room, setAside: 'Late' }], 'awaiting-votes'],
  ['No approvals have been entered.', [ballotsBatch(['/'])], 'awaiting-votes'],
  ['The votes are made up.', [{ ...room, isMadeUp: true }], 'decided'],
  ['A tie is open. Settle it by lot.', [room], 'tied'],
  ['No board is possible from this slate.', [room], 'infeasible'],
  ['The second entry of “Room” is not finished.', [withSecond(false)], 'decided'],
  ['The two entries of “Room” have 1 difference to settle.', [withSecond(true)], 'decided'],
  [
    'The reconciliation holds a figure that cannot be right.',
    [totalsBatch({ a: '3' }, { received: '2' })],
    'decided',
  ],
])('does not close: %s', (obstacle, batches, outcome) => {
  expect(obstaclesToClosing(planWith(batches), outcome)).toEqual([obstacle]);
  expect(() => closeCount(closing, outcome)(planWith(batches))).toThrow(obstacle);
});

it('closes over a missed quorum, and over differences in a batch that is set aside', () => {
  const plan = planWith([room, withSecond(true, { id: 'other', setAside: 'Late' })], { quorum: '50' });
  expect(closeCount(closing, 'decided')(plan).closing).toEqual(closing);
});

describe('a closed count', () => {
  function closed() {
    const { getState } = createPlanStore(planWith());
    getState().edit(addBatch(room));
    getState().edit(closeCount(closing, 'decided'));
    return getState;
  }

  it.each(
    Object.entries({
      members: setMembers(0, 0, [['9']]),
      level: patch({ level: 1 }),
      balance: patch({ balance: 'new' }),
      quorum: patch({ quorum: '1' }),
      lot: patch({ lot: { kind: 'seed', seed: '1', fingerprint: 'f1' } }),
      withdrawal: changePeople('candidates', ['a'], { withdrawn: true }),
      numbering: orderBallot('alphabetical', ''),
      'new batch': addBatch(totalsBatch({ a: '1' })),
      'batch set aside': patchBatch(room.id, { setAside: 'Late' }),
      'batch removed': removeBatch(room.id),
      paper: keyPapers(room.id, 'first', [paper('b')]),
      'other tellers': closeCount({ ...closing, tellers: ['Flo Ure'] }, 'decided'),
      'votes cleared': clearVotes,
      'reopening off the record': patch({ closing: null }),
    }),
  )('refuses a change: %s', (_, edit) => {
    const getState = closed();
    const { plan } = getState();
    expect(getState().edit(edit)).toBe(false);
    expect(getState().plan).toBe(plan);
  });

  it('can be renamed, but not undone', () => {
    const getState = closed();
    expect(getState().edit(patch({ name: 'Signed' }))).toBe(true);
    getState().undo();
    getState().undo();
    expect(getState().plan).toMatchObject({ name: 'Made up', closing });
  });

  it('is reopened on the record, for good', () => {
    const getState = closed();
    getState().edit(reopenCount('2031-05-05', 'A box was missed'));
    getState().undo();
    expect(countStatus(getState().plan)).toBe('provisional');
    expect(reopeningTexts(getState().plan)).toEqual([
      expect.stringMatching(/Eli Voss.*5 May 2031.*A box was missed/),
    ]);
    expect(getState().edit(patch({ level: 1 }))).toBe(true);
  });

  it('vouches only for the result that was signed', () => {
    const { plan } = closed()();
    expect([countStatus(plan, 'f1'), countStatus(plan, 'f2')]).toEqual(['closed', 'provisional']);
  });
});
