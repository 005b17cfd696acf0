import { expect, it } from 'vitest';
import { tally } from '@/engine/result/tally';
import { announcement } from './announcement';
import { checkPlan } from '@/plan/model/check';
import { close, SIGNING, votingWith } from '@/plan/testing/counting';
import { ballotsBatch } from '@/plan/testing/votes';

const voted = (rest = {}) => votingWith([ballotsBatch(['ad', 'ad', 'b'])], rest);

function textOf(plan) {
  const { election } = checkPlan(plan);
  return announcement(plan, election, tally(election));
}

it('says that the members have elected only once the count is closed with its quorum met', () => {
  expect(textOf(voted({ quorum: '3' }))).toContain('These are leading:\n- Ann Zeller');
  expect(textOf(close()(voted({ quorum: '3' })))).toContain('The members have elected:\n- Ann Zeller');
  const missed = textOf(close({ ...SIGNING, acknowledgesQuorum: true })(voted({ quorum: '4' })));
  expect(missed).toContain('is not met: 3 were received.\n\nThe bylaws say whether the vote stands.');
  expect(missed).not.toContain('The members have elected');
});

it('names whoever withdrew', () => {
  const plan = voted();
  const candidates = plan.candidates.map((one) => ({ ...one, withdrawn: one.id === 'b' }));
  expect(textOf({ ...plan, candidates })).toContain('Bo Young withdrew, and could not be elected.');
});
