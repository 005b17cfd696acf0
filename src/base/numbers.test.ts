import { expect, it } from 'vitest';
import { hasTwoReadings, readWhole } from './numbers';

it('reads a number with an exponent in one way only', () => {
  expect(hasTwoReadings('1.250')).toBe(true);
  expect(hasTwoReadings('1.250E+03')).toBe(false);
  expect(readWhole('1.250E+03', 0, 9999)).toEqual({ ok: true, value: 1250 });
});
