import { compareFractions, decimalText, fromDecimal, type Fraction } from './fraction';
import { numberText, quoted } from './text';
import { accepted, refused, type Result } from './result';

export type DecimalMark = 'point' | 'comma';

const MOST_CHARACTERS = 40;
const written = (decimal: string, group: string) =>
  new RegExp(
    `^(\\d*|[1-9]\\d{0,2}(?:(?:[${group} ']\\d{2})*[${group} ']\\d{3})+)(?:[${decimal}](\\d+))?(?:e([+-]?\\d{1,2}))?$`,
    'i',
  );
const PATTERNS: Record<DecimalMark, RegExp> = { point: written('.', ','), comma: written(',', '.') };

export const isPercent = (text: string): boolean => /[%％]/.test(text);

/** The number that a text stands for where decimals follow the given mark; null if it is none. */
export function readNumber(text: string, mark: DecimalMark): Fraction | null {
  const bare = text
    .normalize('NFKC')
    .replace(/\s+/g, ' ')
    .replace(/’/g, "'")
    .trim()
    .replace(/^\+|^% ?| ?%$/g, '');
  const [, whole = '', places = '', power = '0'] =
    (bare.length <= MOST_CHARACTERS && PATTERNS[mark].exec(bare)) || [];
  if (whole + places === '') return null;
  // The point in a spreadsheet's 1.250E+03 never groups thousands.
  if (mark === 'comma' && /^\d\.\d{3}e/i.test(bare)) return null;
  const { numerator, denominator } = fromDecimal(`${whole.replace(/\D/g, '')}.${places}`);
  const scale = 10n ** BigInt(Math.abs(Number(power)));
  return Number(power) < 0
    ? { numerator, denominator: denominator * scale }
    : { numerator: numerator * scale, denominator };
}

/** True of "1,234" and "1.234", which are read differently in different countries. */
export function hasTwoReadings(text: string): boolean {
  const point = readNumber(text, 'point');
  const comma = readNumber(text, 'comma');
  return point !== null && comma !== null && compareFractions(point, comma) !== 0;
}

/** Adds a zero to 1.234, so that no reader takes it for a thousand and more. */
export const withUnambiguousDecimals = (decimal: string): string =>
  hasTwoReadings(decimal) ? `${decimal}0` : decimal;

export const notANumber = (text: string): string =>
  /^\s*[-−(]\s*\d/.test(text)
    ? `${quoted(text)} is negative. Use 0 or more.`
    : `${quoted(text)} is not a number.`;

/** A head count or a percentage as typed in the page. A blank is 0. */
export function readAmount(text: string): Result<Fraction> {
  if (/^\d{0,20}$/.test(text)) return accepted({ numerator: BigInt(text), denominator: 1n });
  if (text.trim() === '') return accepted(fromDecimal('0'));
  const point = readNumber(text, 'point');
  const comma = readNumber(text, 'comma');
  if (point && comma && text.includes(',') && hasTwoReadings(text)) {
    return refused(
      `${quoted(text)} can be read two ways. Type ${decimalText(point)} or ${decimalText(comma)}.`,
    );
  }
  const amount = point ?? comma;
  return amount ? accepted(amount) : refused(notANumber(text));
}

/** A whole number that is written with more than digits, such as "1,200" or "12.0". */
function readDecoratedWhole(text: string): Result<number> {
  const readings = [readNumber(text, 'point'), readNumber(text, 'comma')].filter(
    (reading) => reading !== null,
  );
  if (readings.length === 0) return refused(notANumber(text));
  const wholes = readings.filter(({ numerator, denominator }) => numerator % denominator === 0n);
  if (wholes.length === 0 || isPercent(text)) return refused(`${quoted(text)} is not a whole number.`);
  if (wholes.length === 2 && text.includes('.') && hasTwoReadings(text)) {
    return refused(`${quoted(text)} can be read two ways. Write it without the point.`);
  }
  return accepted(Number(wholes[0]!.numerator / wholes[0]!.denominator));
}

/** A whole number within a range. */
export function readWhole(text: string, min: number, max: number): Result<number> {
  if (text.trim() === '') return refused(`Enter a whole number from ${min} to ${numberText(max)}.`);
  const whole = /^\d+$/.test(text) ? accepted(Number(text)) : readDecoratedWhole(text);
  if (whole.ok && (whole.value < min || whole.value > max)) {
    return refused(`${quoted(text)} is out of range. Use ${min} to ${numberText(max)}.`);
  }
  return whole;
}
