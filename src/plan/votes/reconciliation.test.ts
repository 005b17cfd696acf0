import { expect, it } from 'vitest';
import { reconciliationLines, turnoutText } from '@/text/count-text';
import { problemText } from '@/plan/model/problems';
import { reconcile } from './reconciliation';
import { ballotsBatch, paper, planWith, totalsBatch } from '@/plan/testing/votes';

const room = ballotsBatch(['ab', paper('a', 3), '', '/']);
const post = (figures = {}) => totalsBatch({ a: '7', b: '2' }, figures);
const stated = post({ received: '10', blank: '2', spoilt: '1' });
const figures = (batches, rest = {}) => reconcile(planWith(batches, rest));

it('adds up the batches that are counted', () => {
  const all = figures([room, stated, post({ setAside: 'Late' })], { eligibleVoters: '40' });
  expect(all).toEqual({ eligible: 40, received: 16, valid: 11, blank: 3, spoilt: 2, faults: [] });
  expect(turnoutText(all)).toBe('40.0%');
});

it('gives no figure that one batch leaves unknown', () => {
  const unknown = figures([room, post()], { eligibleVoters: '40' });
  expect(reconciliationLines(unknown).map(([, value]) => value)).toEqual([
    '40',
    ...Array(5).fill('not known'),
  ]);
  expect(figures([room, post({ received: '10', spoilt: '0' })])).toMatchObject({
    received: 16,
    valid: null,
    blank: null,
    spoilt: 1,
  });
});

it.each([
  [
    post({ received: '6' }),
    {},
    'Post: It has 6 ballots, but gives more approvals than that to Ann Zeller (7). If the votes are weighted, say so.',
  ],
  [
    post({ received: '7', blank: '1' }),
    {},
    'Post: It has 6 valid ballots, but gives more approvals than that to Ann Zeller (7). If the votes are weighted, say so.',
  ],
  [
    post({ received: '9', blank: '5', spoilt: '5' }),
    {},
    'Post: Its blank and spoilt ballots are more than the 9 received.',
  ],
  [
    post({ received: '10', blank: '0', spoilt: '0' }),
    {},
    'Post: It has 10 valid ballots, but only 9 approvals in all.',
  ],
  [post({ received: '9.5' }), {}, 'Post, ballots received: “9.5” is not a whole number.'],
  [stated, { eligibleVoters: '9' }, 'Eligible voters: There are 10 ballots, but only 9 eligible voters.'],
  [
    post(),
    { eligibleVoters: '6' },
    'Eligible voters: There are at least 7 ballots, but only 6 eligible voters.',
  ],
  [stated, { eligibleVoters: '10', quorum: '11' }, 'Quorum: It is more than the 10 eligible voters.'],
  [stated, { quorum: '101%' }, 'Quorum: “101%” is more than 100%.'],
])('names a figure that cannot be right: %#', (batch, rest, message) =>
  expect(figures([batch], rest).faults.map(problemText)).toEqual([message]),
);

it('counts weighted ballots both as papers and as votes', () => {
  const weighted = ballotsBatch([paper('a', 50), paper('', 5), paper('/', 9)], { isWeighted: true });
  expect(figures([weighted, room], { eligibleVoters: '9' })).toEqual({
    eligible: 9,
    received: 9,
    valid: 5,
    blank: 2,
    spoilt: 2,
    weighted: { votes: 60 },
    faults: [],
  });
  expect(figures([post({ received: '2', isWeighted: true })])).toMatchObject({
    received: 2,
    weighted: { votes: null },
    faults: [],
  });
});

it.each([
  ['met exactly', stated, '10', '', { ballots: 10, isMet: true }],
  ['missed by one', stated, '11', '', { ballots: 11, isMet: false }],
  ['a share, rounded up', stated, '25%', '41', { ballots: 11, isMet: false }],
  ['a share of an unknown number', stated, '25%', '', { ballots: null, isMet: null }],
  ['met by the approvals alone', post(), '7', '', { ballots: 7, isMet: true }],
  ['open while the ballots are unknown', post(), '8', '', { ballots: 8, isMet: null }],
])('judges a quorum: %s', (_, batch, quorum, eligibleVoters, expected) =>
  expect(figures([batch], { quorum, eligibleVoters }).quorum).toEqual(expected),
);

it('never rounds a turnout up', () =>
  expect(turnoutText({ received: 4999, eligible: 10_000 })).toBe('49.9%'));
