import { decimalText } from '@/base/fraction';
import { readNumber, withUnambiguousDecimals } from '@/base/numbers';

/** The text of a cell whose formula has no stored result. */
export const NOT_CALCULATED = '#NOT CALCULATED';

export type NumberKind = 'plain' | 'percent' | 'date' | 'dateFrom1904';

/** The number that stands for 1 January 1970. */
const UNIX_EPOCH = { date: 25_569, dateFrom1904: 24_107 };

/** Quoted text, colours and conditions, escaped characters, spacers (_x) and fillers (*x) say nothing of the kind. */
const DECORATION = /"[^"]*"|\[(?!(?:h+|m+|s+)\])[^\]]*\]|[\\_*]./gi;

export function kindOfFormat(format: string, startsIn1904: boolean): NumberKind {
  // Excel allows 255 characters.
  const codes = format.slice(0, 1000).replace(DECORATION, '');
  if (codes.includes('%')) return 'percent';
  if (!/[dmyhs]/i.test(codes)) return 'plain';
  return startsIn1904 ? 'dateFrom1904' : 'date';
}

export const dateText = (milliseconds: number): string =>
  new Date(Math.round(milliseconds / 1000) * 1000).toJSON() ?? '#DATE';

export const daysText = (days: number, kind: 'date' | 'dateFrom1904'): string =>
  dateText((days - UNIX_EPOCH[kind]) * 86_400_000);

/** As the spreadsheet shows it at full precision, without the noise of binary fractions. */
export function storedNumberText(stored: string, kind: NumberKind = 'plain'): string {
  if (kind === 'plain' && /^\d*$/.test(stored)) return stored;
  const value = Number(stored);
  if (stored.trim() === '' || !Number.isFinite(value)) return stored;
  if (kind === 'date' || kind === 'dateFrom1904') return daysText(value, kind);
  const digits = (kind === 'percent' ? value * 100 : value).toPrecision(15);
  const exact = readNumber(digits, 'point');
  const text = exact ? withUnambiguousDecimals(decimalText(exact)) : String(Number(digits));
  return kind === 'percent' ? `${text}%` : text;
}

/** Anything that is neither true nor false stays as it is, for the reader to ask about. */
export function booleanText(stored: string): string {
  const word = stored.trim().toLowerCase();
  if (word === '1' || word === 'true') return 'TRUE';
  return word === '0' || word === 'false' ? 'FALSE' : stored;
}
