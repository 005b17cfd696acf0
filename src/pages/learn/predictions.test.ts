import { expect, it } from 'vitest';
import { checkPlan } from '@/plan/model/check';
import { paperExample } from '@/plan/examples/examples';
import { PREDICTIONS } from './predictions';

it('the engine’s answer to each question is one of its choices', () => {
  const chosen = Object.values(PREDICTIONS).map(({ change, answer, choices }) =>
    choices.find((choice) => choice === answer(checkPlan(change(paperExample())).election)),
  );
  expect(chosen).toEqual(['1.62', '0', 'No']);
});
