import { expect, it } from 'vitest';
import { simulateDecade } from '@/engine/simulation/decade';
import { checkPlan } from '@/plan/model/check';
import { driftPlan, driftRequest, regionOutlooks } from './drift';

function gainsOfSmallRegion(balance) {
  const { membership } = checkPlan(driftPlan());
  const { share, chosen } = regionOutlooks(membership, simulateDecade(driftRequest(membership, balance)))[1];
  return chosen.seats.map((seats) => seats - share);
}

it('with only the new seats balanced, the small region starts at its share, gains and never gives it back', () => {
  const [first, ...later] = gainsOfSmallRegion('new');
  expect(Math.abs(first)).toBeLessThan(0.4);
  expect(Math.min(...later)).toBeGreaterThan(0.5);
  expect(later.at(-1)).toBeGreaterThan(1);
});

it('with the whole board balanced, it has its share in every year', () => {
  expect(gainsOfSmallRegion('whole')).toEqual(Array(10).fill(0));
});
