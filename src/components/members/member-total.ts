import { sum } from '@/base/arrays';
import { addDecimals, decimalText } from '@/base/fraction';
import { readAmount } from '@/base/numbers';
import { accepted, allOf, type Result } from '@/base/result';
import { numberText } from '@/base/text';

/** The sum of some entries of the table, written out with its unit. */
export function addEntries(texts: readonly string[], inPercent: boolean): Result<string> {
  const unit = inPercent ? '%' : '';
  // Head counts are added as plain numbers, which is quick enough for every keystroke.
  if (texts.every((text) => /^\d{0,9}$/.test(text)))
    return accepted(numberText(sum(texts.map(Number))) + unit);
  const amounts = allOf(texts.map(readAmount));
  return amounts.ok ? accepted(decimalText(addDecimals(amounts.value)) + unit) : amounts;
}

/** The same for display, with a question mark where an entry cannot be read. */
export function totalText(texts: readonly string[], inPercent: boolean): string {
  const total = addEntries(texts, inPercent);
  return total.ok ? total.value : '?';
}
