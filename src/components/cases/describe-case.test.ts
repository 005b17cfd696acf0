import { expect, test } from 'vitest';
import { openGallery } from '@/engine/cases/gallery';
import { paperExample } from '@/plan/examples/examples';
import { checkPlan } from '@/plan/model/check';
import { describeCase } from './describe-case';

const { election } = checkPlan(paperExample());
const { cards } = openGallery(election, { order: 'numbered', pins: [], dropped: false })(0n, 10);
const fromCase2 = (number) => describeCase(election, cards[1], cards[number - 1]);

test('one seat that moves is told by its cells', () => {
  expect(fromCase2(1)).toBe('In B, a seat moves from Z to Y.');
});

test('several seats that move are told by who comes and who goes', () => {
  // Case 3 is 1 1 2 / 2 0 0, and Case 2 is 2 1 1 / 1 0 1.
  expect(fromCase2(3)).toBe(
    '2 seats move. It would seat Hugo Marsh and Jon Tembo in place of Ben Okoye and Mina Haddad.',
  );
});
