import { describe, expect, it } from 'vitest';
import { createPlanStore } from './plan-store';
import { addBatch, patchBatch, removeBatch } from '@/plan/edits/batch-edits';
import { closeCount, obstaclesToClosing, recordDeclined, reopenCount } from '@/plan/votes/closing';
import { countStatus, returnToPlanning } from '@/plan/model/stage';
import { keyPapers } from '@/plan/edits/paper-edits';
import { changePeople, patch } from '@/plan/edits/people-edits';
import { setMembers } from '@/plan/edits/table-edits';
import { ballotsBatch, paper, totalsBatch } from '@/plan/testing/votes';
import { close, countOf, SIGNING, votingWith } from '@/plan/testing/counting';
import { clearTrialVotes } from '@/plan/edits/trial-votes';
import { recountNotes } from '@/text/record';

const room = ballotsBatch(['ad', 'a']);
const withSecond = (isFinished, rest = {}) => ({
  ...room,
  second: { pages: ballotsBatch(['ad', 'b']).pages, isFinished, settled: 0 },
  ...rest,
});

it.each([
  ['There are no votes yet.', [ballotsBatch([]), { ...room, setAside: 'Late' }], 'awaiting-votes'],
  ['No approvals have been entered.', [ballotsBatch(['/'])], 'awaiting-votes'],
  ['Some of the votes are made up. Set them aside.', [{ ...room, isMadeUp: true }], 'decided'],
  ['A tie is open. Settle it by lot, under Result.', [room], 'tied'],
  ['No board is possible from this slate.', [room], 'infeasible'],
  ['The second entry of “Room” is not finished.', [withSecond(false)], 'decided'],
  ['The two entries of “Room” have 1 difference to settle.', [withSecond(true)], 'decided'],
  [
    'The reconciliation holds a figure that cannot be right.',
    [totalsBatch({ a: '3', b: '0', c: '0', d: '0' }, { received: '2' })],
    'decided',
  ],
  [
    '“Post” has no total for Di West. Give it, even if it is 0.',
    [totalsBatch({ a: '3', b: '0', c: '0', d: '' })],
    'decided',
  ],
])('does not close: %s', (obstacle, batches, outcome) => {
  const plan = votingWith(batches);
  expect(obstaclesToClosing(plan, outcome)).toEqual([obstacle]);
  const { election, tally } = countOf(plan);
  const counted = { election, tally: { ...tally, outcome: { ...tally.outcome, status: outcome } } };
  expect(() => closeCount(SIGNING, counted, 'agrees')(plan)).toThrow(obstacle);
});

it('closes over a missed quorum once that is acknowledged, and over differences in a batch that is set aside', () => {
  const plan = votingWith([room, withSecond(true, { id: 'other', setAside: 'Late' })], { quorum: '50' });
  expect(() => close()(plan)).toThrow('quorum has not been acknowledged');
  expect(close({ ...SIGNING, acknowledgesQuorum: true })(plan).closing).toMatchObject({
    tellers: ['Eli Voss'],
    winners: ['a', 'd'],
    secondCount: 'agrees',
  });
});

it('does not close on the result of other votes', () => {
  const earlier = countOf(votingWith([room]));
  expect(() => closeCount(SIGNING, earlier, 'agrees')(votingWith([ballotsBatch(['bc'])]))).toThrow(
    'has changed',
  );
});

describe('a closed count', () => {
  function closed() {
    const { getState } = createPlanStore(votingWith());
    getState().edit(addBatch(room));
    getState().edit(close());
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
      'new batch': addBatch(totalsBatch({ a: '1' })),
      'batch set aside': patchBatch(room.id, { setAside: 'Late' }),
      'batch removed': removeBatch(room.id),
      paper: keyPapers(room.id, 'first', [paper('b')]),
      'other tellers': close({ ...SIGNING, tellers: ['Flo Ure'] }),
      'votes cleared': clearTrialVotes,
      'back to planning': returnToPlanning,
      'eligible voters': patch({ eligibleVoters: '9' }),
    }),
  )('refuses a change: %s', (_, edit) => {
    const getState = closed();
    const { plan } = getState();
    expect(getState().amend(edit, 'Even with a reason')).toBe(false);
    expect(getState().plan).toBe(plan);
  });

  it('can be renamed, but not undone', () => {
    const getState = closed();
    expect(getState().edit(patch({ name: 'Signed' }))).toBe(true);
    getState().undo();
    getState().undo();
    expect(getState().plan).toMatchObject({ name: 'Made up', closing: { tellers: ['Eli Voss'] } });
  });

  it('is reopened on the record, for good', () => {
    const getState = closed();
    expect(getState().edit(reopenCount)).toBe(false);
    getState().amend(reopenCount, 'A box was missed');
    getState().undo();
    const { plan } = getState();
    expect(countStatus(plan, countOf(plan))).toBe('provisional');
    expect(plan.amendments).toMatchObject([
      {
        kind: 'reopening',
        reason: 'A box was missed',
        what: expect.stringMatching(/4 May 2031.*Ann Zeller and Di West/),
      },
    ]);
  });

  it('records a winner who declines, and stays closed', () => {
    const getState = closed();
    getState().amend(recordDeclined({ candidate: 'a', successor: 'b' }), 'Moved abroad');
    const { plan } = getState();
    expect(plan.amendments).toMatchObject([
      { what: 'Ann Zeller declined the seat, which goes to Bo Young, next in line.' },
    ]);
    expect(countStatus(plan, countOf(plan))).toBe('closed');
    expect(getState().amend(patch({ declined: [] }), 'Never mind')).toBe(false);
  });

  it('vouches only for the result that was signed, and says so where a recount differs', () => {
    const { plan } = closed()();
    const others = [
      { ...plan, level: 1 },
      { ...plan, closing: { ...plan.closing, winners: ['b', 'c'] } },
    ];
    expect([plan, ...others].map((one) => countStatus(one, countOf(one)))).toEqual([
      'closed',
      'provisional',
      'provisional',
    ]);
    expect(recountNotes(plan, countOf(plan))).toEqual([]);
    expect(recountNotes(others[1], countOf(others[1]))[0]).toContain(
      'The closed count elected Bo Young and Cy Xavier.',
    );
  });
});

it('asks for a comparison with the minutes where an earlier release could have chosen the wrong board', () => {
  const attributes = [{ id: 'e', name: 'Employer' }];
  const open = votingWith([ballotsBatch(['ab', 'a'])]);
  const candidates = open.candidates.map((one) => ({
    ...one,
    values: [['cd'.includes(one.id) ? 'Acme' : 'Birch']],
  }));
  const notesWith = (max, winners) => {
    const rules = [{ id: 'r', attribute: 'e', value: 'Acme', min: null, max }];
    const signed = close()({ ...open, attributes, candidates, rules });
    const plan = { ...signed, closing: { ...signed.closing, ...winners } };
    return recountNotes(plan, countOf(plan));
  };
  expect(notesWith('0', { winners: null })).toEqual([expect.stringContaining('counted afresh')]);
  expect([notesWith('1', { winners: null }), notesWith('0', {})]).toEqual([[], []]);
});
