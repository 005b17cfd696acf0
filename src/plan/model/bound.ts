import { ceiling, compareFractions, decimalText, floor, fraction } from '@/base/fraction';
import { isPercent, readAmount, readWhole } from '@/base/numbers';
import { accepted, refused, type Result } from '@/base/result';
import { quoted } from '@/base/text';
import type { Share } from '@/engine/rules';

/** A rule's bound or a least support, as it was written: a number, or a share of something. */
export type Bound = number | Share;

const FORMS = 'Write a whole number, a percentage such as 40% or a fraction such as 1/3.';

function readShare(text: string): Result<Share> {
  const [, top, bottom] = /^(\d{1,9}) ?[/⁄] ?(\d{1,9})$/.exec(text) ?? [];
  if (top !== undefined && Number(bottom) > 0)
    return accepted({ numerator: BigInt(top), denominator: BigInt(bottom!), text: `${top}/${bottom}` });
  const percent = isPercent(text) && /\d/.test(text) ? readAmount(text) : null;
  if (!percent) return refused(`${quoted(text)} cannot be read. ${FORMS}`);
  if (!percent.ok) return percent;
  const { numerator, denominator } = percent.value;
  return accepted({ numerator, denominator: 100n * denominator, text: `${decimalText(percent.value)}%` });
}

export function readBound(written: string, most: number): Result<Bound> {
  const text = written.normalize('NFKC').trim();
  if (text === '') return refused(FORMS);
  if (!/[%/⁄]/.test(text)) {
    const whole = readWhole(text, 0, most);
    return whole.ok || /out of range|negative/.test(whole.problem)
      ? whole
      : refused(`${whole.problem} ${FORMS}`);
  }
  const share = readShare(text);
  const isTooLarge = share.ok && share.value.numerator > share.value.denominator;
  return isTooLarge ? refused(`${quoted(text)} is more than the whole.`) : share;
}

/** What a bound comes to: a least rounds up, and a most rounds down. */
export function boundOf(bound: Bound, side: 'min' | 'max', whole: number): number {
  if (typeof bound === 'number') return bound;
  return (side === 'min' ? ceiling : floor)(fraction(bound.numerator * BigInt(whole), bound.denominator));
}

export const boundAsWritten = (bound: Bound): string =>
  typeof bound === 'number' ? String(bound) : bound.text;

/** Whether the least is above the most, whatever the size of the board. */
export function areCrossed(min: Bound, max: Bound): boolean {
  if (typeof min === 'number') return typeof max === 'number' && min > max;
  return typeof max !== 'number' && compareFractions(min, max) > 0;
}
