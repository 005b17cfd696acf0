import { expect, it } from 'vitest';
import { addDecimals, decimalText, fixedText, fraction, fractionText, fromDecimal } from './fraction';

it('reads and adds decimals exactly', () => {
  expect(['1.1', '.50', '2.', '0'].map(fromDecimal).map(fractionText)).toEqual(['11/10', '1/2', '2', '0']);
  expect(decimalText(addDecimals(['0.1', '0.20', '100'].map(fromDecimal)))).toBe('100.3');
});

it('drops only the zeros after the point', () => {
  expect(['100', '100.00', '0.0', '0.050'].map(fromDecimal).map(decimalText)).toEqual([
    '100',
    '100',
    '0',
    '0.05',
  ]);
});

it('rounds halves up', () => {
  expect([fixedText(fraction(201n, 200n), 2), fixedText(fraction(1n, 2n), 0)]).toEqual(['1.01', '1']);
});
