/** Not necessarily in lowest terms. The denominator is positive; only targets less continuing seats go below zero. */
export interface Fraction {
  numerator: bigint;
  denominator: bigint;
}

export const fraction = (numerator: bigint, denominator = 1n): Fraction => ({ numerator, denominator });

function greatestCommonDivisor(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return a;
}

export const compareFractions = (a: Fraction, b: Fraction): number =>
  Math.sign(Number(a.numerator * b.denominator - b.numerator * a.denominator));

export const multiply = (a: Fraction, b: Fraction): Fraction =>
  fraction(a.numerator * b.numerator, a.denominator * b.denominator);

export const floor = ({ numerator, denominator }: Fraction): number =>
  Number(numerator / denominator) - (numerator % denominator < 0n ? 1 : 0);

export const ceiling = ({ numerator, denominator }: Fraction): number =>
  Number(numerator / denominator) + (numerator % denominator > 0n ? 1 : 0);

/** For drawing and for starting guesses only; never for a decision. */
export const approximate = ({ numerator, denominator }: Fraction): number =>
  Number(numerator) / Number(denominator);

/** In lowest terms: "81/50", "2". */
export function fractionText({ numerator, denominator }: Fraction): string {
  const divisor = greatestCommonDivisor(numerator, denominator);
  return divisor === denominator
    ? `${numerator / divisor}`
    : `${numerator / divisor}/${denominator / divisor}`;
}

/** Rounded half up to a fixed number of places. */
export function fixedText({ numerator, denominator }: Fraction, places: number): string {
  const scaled = (2n * numerator * 10n ** BigInt(places) + denominator) / (2n * denominator);
  const digits = scaled.toString().padStart(places + 1, '0');
  return places === 0 ? digits : `${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

/** Every digit of a fraction whose denominator is a power of ten, without trailing zeros. */
export function decimalText(value: Fraction): string {
  const text = fixedText(value, value.denominator.toString().length - 1);
  return text.includes('.') ? text.replace(/\.?0+$/, '') : text;
}

/** Reads digits with at most one point: "1.1" is 11/10. */
export function fromDecimal(text: string): Fraction {
  const [whole = '', places = ''] = text.split('.');
  return fraction(BigInt(whole + places), 10n ** BigInt(places.length));
}

/** Decimal fractions as whole numbers over their largest denominator. */
export function commonScale(values: readonly Fraction[]): { numerators: bigint[]; denominator: bigint } {
  const denominator = values.reduce(
    (most, value) => (value.denominator > most ? value.denominator : most),
    1n,
  );
  return {
    numerators: values.map((value) => value.numerator * (denominator / value.denominator)),
    denominator,
  };
}

export function addDecimals(values: readonly Fraction[]): Fraction {
  const { numerators, denominator } = commonScale(values);
  return fraction(
    numerators.reduce((a, b) => a + b, 0n),
    denominator,
  );
}
