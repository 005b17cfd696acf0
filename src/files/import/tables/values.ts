import { nameKey } from '@/engine/names';
import { readNumber } from '@/base/numbers';

/* What values look like, in any language. */

export const isNumber = (text: string): boolean =>
  /^\d{1,15}$/.test(text) || (readNumber(text, 'point') ?? readNumber(text, 'comma')) !== null;

const isEmail = (text: string): boolean => /^[^\s@]+@[^\s@]+\.[^\s@]+$/.test(text);

/** A date, a time of day, or both. */
export const isTime = (text: string): boolean =>
  text.length < 60 &&
  /(^|\D)\d{1,2}:\d\d(\D|$)|^\d{1,4}(?<joint>[-/.])\d{1,2}\k<joint>\d{2,4}($|[ T,])|^\d{4}-\d\d-\d\d|^\d{4}[年년]|^(\d{1,2}\.? \p{L}{3,9}\.?|\p{L}{3,9}\.? \d{1,2},) \d{4}$/u.test(
    text,
  );

export const isYear = (text: string): boolean => /^(19|20)\d\d$/.test(text);

/** A sentence or a label, and not a name or a mark. */
export const isProse = (text: string): boolean =>
  /:(\s|$)/.test(text) || text.trim().split(/ +/, 4).length > 3;

const isNetworkAddress = (text: string): boolean =>
  /^(\d{1,3}\.){3}\d{1,3}$|^([\da-f]{0,4}:){3,7}[\da-f]{0,4}$/i.test(text);

/** Like "R_2fa9" or "M-1042". */
export const isCode = (text: string): boolean => /^[\w\-/#]+$/.test(text) && /\d/.test(text);

export type ValueKind = 'time' | 'email' | 'address' | 'number' | 'text';

export function kindOfValue(text: string): ValueKind {
  if (isNetworkAddress(text)) return 'address';
  if (isTime(text)) return 'time';
  if (isEmail(text)) return 'email';
  return isNumber(text.replace(/^[-−]/, '')) ? 'number' : 'text';
}

/** True if more than half of the values pass. */
export const mostly = (values: readonly string[], test: (text: string) => unknown): boolean =>
  values.filter((text) => test(text)).length * 2 > values.length;

const VALUES_COMPARED = 200;

/** The kind that most of the values are. */
export function kindOfValues(values: readonly string[]): ValueKind | 'empty' {
  if (values.length === 0) return 'empty';
  const kinds = values.slice(0, VALUES_COMPARED).map(kindOfValue);
  return (
    (['time', 'email', 'address', 'number'] as const).find((kind) => mostly(kinds, (one) => one === kind)) ??
    'text'
  );
}

export const distinctCount = (values: readonly string[]): number => new Set(values.map(nameKey)).size;

/** As identifiers are, even where some people appear twice. */
export const areMostlyDistinct = (values: readonly string[]): boolean =>
  values.length > 2 && distinctCount(values) * 10 >= values.length * 6;

/** Numbers that are one apart from line to line, such as 1, 2, 3 or 104, 103, 102. */
export function areSerial(values: readonly string[]): boolean {
  const numbers = values.filter((text) => /^\d+$/.test(text)).map(Number);
  if (numbers.length * 2 <= values.length) return false;
  const step = numbers.length > 1 ? numbers[1]! - numbers[0]! : 1;
  return Math.abs(step) === 1 && numbers.every((number, index) => number === numbers[0]! + index * step);
}

/** Numbers that were handed out and measure nothing: long ones of one length, or a run with few gaps. */
export function areIssuedNumbers(values: readonly string[]): boolean {
  if (!values.every((text) => /^\d+$/.test(text)) || !areMostlyDistinct(values)) return false;
  const { length } = values[0]!;
  const haveOneLength = values.every((text) => text.length === length);
  if (haveOneLength && (length >= 7 || values.some((text) => /^0\d/.test(text)))) return true;
  const numbers = values.map(Number);
  const distinct = distinctCount(values);
  return distinct >= 8 && Math.max(...numbers) - Math.min(...numbers) < distinct * 1.25;
}
