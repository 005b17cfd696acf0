import { expect, it } from 'vitest';
import { inBallotOrder, issueBallot, orderBallot } from './ballot-paper';
import { paperExample } from '@/plan/examples/examples';
import { addPeople, changePeople, removePeople } from '@/plan/edits/people-edits';
import { restorePlan, storedForm } from '@/plan/storage/schema';
import { moveLine } from '@/plan/edits/table-edits';
import { IDS, planWith } from '@/plan/testing/votes';

const numbers = (plan) =>
  inBallotOrder(plan)
    .map(({ number, id }) => `${number}${id}`)
    .join(' ');
const reversed = (plan) => ({ ...plan, candidates: plan.candidates.toReversed() });
const nominate = (id) => addPeople('candidates', [{ id, name: `Aa ${id}` }]);

it('numbers by the slate, by name or by group', () => {
  const plan = moveLine('rows', 0, 1)(reversed(planWith()));
  expect(['slate', 'alphabetical', 'group'].map((order) => numbers(orderBallot(order, '')(plan)))).toEqual([
    '1d 2c 3b 4a',
    '1a 2b 3c 4d',
    '1c 2d 3a 4b',
  ]);
});

it('draws an order from the seed and the names alone', () => {
  const drawn = (plan, seed) => inBallotOrder(orderBallot('random', seed)(plan)).map(({ name }) => name);
  expect(drawn(reversed(paperExample()), '4 1 6')).toEqual(drawn(paperExample(), '4 1 6'));
  expect(drawn(paperExample(), '4 1 5')).not.toEqual(drawn(paperExample(), '4 1 6'));
});

it.each([
  ['printed', issueBallot],
  ['ordered', orderBallot('alphabetical', '')],
])('moves no number once the ballot is %s', (_, fix) => {
  const plan = [
    fix,
    reversed,
    changePeople('candidates', ['a'], { name: 'Zoe Zeller', withdrawn: true }),
    removePeople('candidates', ['b', 'd']),
    nominate('e'),
  ].reduce((before, edit) => edit(before), planWith());
  expect(numbers(plan)).toBe('1a 3c 5e');
  expect(numbers(restorePlan(storedForm(plan)))).toBe('1a 3c 5e');
});

it('starts again from 1 for a wholly new slate', () => {
  expect(numbers(nominate('e')(removePeople('candidates', IDS)(issueBallot(planWith()))))).toBe('1e');
});
