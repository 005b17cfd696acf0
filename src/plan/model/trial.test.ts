import { expect, it } from 'vitest';
import { decide } from '@/engine/result/decide';
import { electedOf } from '@/engine/result/outcome';
import { planWith, totalsBatch } from '@/plan/testing/votes';
import { isEmptyTrial, tryOut, type Trial } from './trial';

const plan = planWith([totalsBatch({ a: '9', b: '8', c: '2', d: '3' })]);
const [north, south] = plan.rows.map(({ id }) => id) as [string, string];
const nominee = {
  id: 'e',
  name: 'Ed Vale',
  row: south,
  column: plan.columns[0]!.id,
  values: [],
  approvals: 6,
};

function tried(trial: Trial) {
  const result = tryOut(plan, trial);
  if (!result.ok) throw new Error(result.problem);
  return result;
}

it.each<[Trial, string]>([
  [{}, 'ad'],
  [{ seats: '3' }, 'abd'],
  [{ level: 'none' }, 'ab'],
  [{ withdrawn: ['a'] }, 'bc'],
  [{ nominees: [nominee] }, 'be'],
  [{ merge: { axis: 'rows', kept: north, absorbed: south } }, 'ab'],
  [
    { nominees: [{ ...nominee, approvals: 20 }], merge: { axis: 'rows', kept: north, absorbed: south } },
    'be',
  ],
])('elects under a trial, and leaves the plan as it is: %#', (trial, winners) => {
  const before = structuredClone(plan);
  const { election } = tried(trial);
  const ids = electedOf(decide(election)).map((index) => election.candidates[index]!.id);
  expect(ids.toSorted().join('')).toBe(winners);
  expect(plan).toEqual(before);
  expect(isEmptyTrial(plan, trial)).toBe(Object.keys(trial).length === 0);
});

it('keeps supposed approvals out of the plan that would be kept', () => {
  const kept = tried({ nominees: [nominee] }).plan;
  expect(kept.batches).toBe(plan.batches);
  expect(kept.candidates.at(-1)).not.toHaveProperty('approvals');
});

it('says why a trial cannot be made', () => {
  expect(tryOut(plan, { seats: '0' })).toEqual({ ok: false, problem: expect.stringContaining('Seats') });
  expect(tryOut(plan, { nominees: [{ ...nominee, name: 'Bo Young' }] })).toEqual({
    ok: false,
    problem: expect.stringContaining('Bo Young'),
  });
});
