import { addDecimals, compareFractions, decimalText, fraction, type Fraction } from '@/base/fraction';
import { hasTwoReadings, isPercent, notANumber, readNumber, type DecimalMark } from '@/base/numbers';
import { quoted } from '@/base/text';
import { option, type Inquiry } from '@/files/import/questions';
import { faultAt, type Table } from '@/files/import/tables/table';
import { isNumber } from '@/files/import/tables/values';

/** A number of members as a file has it. */
export interface Written {
  text: string;
  line: number;
  /** The heading or name that it belongs to. */
  place: string;
}

export const isNothing = (text: string): boolean => /^[-–—]?$/.test(text);

/** A file uses one decimal mark throughout, so a single telling number settles all the others. */
export function decimalMarkOf(all: readonly Written[], table: Table, inquiry: Inquiry): DecimalMark {
  const written = all.filter(({ text }) => !isNothing(text));
  const bad = written.find(({ text }) => !isNumber(text));
  if (bad) throw faultAt(bad, `For ${bad.place}, ${notANumber(bad.text)} Give a head count or a percentage.`);
  const [notPoint, notComma] = (['point', 'comma'] as const).map((mark) =>
    written.find(({ text }) => !readNumber(text, mark)),
  );
  if (notPoint && notComma) {
    throw faultAt(
      notPoint,
      `${quoted(notPoint.text)} and ${quoted(notComma.text)} on line ${notComma.line} mark decimals differently. Use one way throughout.`,
    );
  }
  const unclear = written.filter(({ text }) => hasTwoReadings(text));
  const example = unclear[0];
  if (notPoint || notComma || !example) return notPoint ? 'comma' : 'point';
  const [asDecimal, asThousands] = example.text.includes(',')
    ? (['comma', 'point'] as const)
    : (['point', 'comma'] as const);
  // Where every number is read a thousand times larger or smaller alike, the shares are the same.
  // And where commas separate the cells, they do not also mark decimals.
  const isHarmless = written.every(
    ({ text }) =>
      /^0+$/.test(text) || (hasTwoReadings(text) && text.includes(',') === example.text.includes(',')),
  );
  const isGrouped =
    isHarmless || (table.separator === ',' && unclear.every(({ text }) => text.includes(',')));
  const options = [asThousands, asDecimal].map((mark) =>
    option(
      mark,
      `It is ${decimalText(readNumber(example.text, mark)!)} (${mark === asDecimal ? 'a decimal' : 'thousands'})`,
    ),
  );
  const assumedOfCounts = isGrouped ? asThousands : null;
  const assumed = isPercent(example.text) ? asDecimal : assumedOfCounts;
  return inquiry.insist(
    'decimal',
    `Line ${example.line}: ${quoted(example.text)} can be read two ways. Which is meant?`,
    options,
    assumed,
    { suggestion: asThousands },
  ) as DecimalMark;
}

export const valueOf = ({ text }: Written, mark: DecimalMark): Fraction =>
  readNumber(text, mark) ?? fraction(0n);

/** The cells of a table as the plan keeps them. Percentages and head counts cannot be mixed. */
export function planTexts(cells: readonly (readonly Written[])[], mark: DecimalMark): string[] {
  const given = cells.flat().filter((written) => valueOf(written, mark).numerator > 0n);
  const percent = given.find(({ text }) => isPercent(text));
  const count = given.find(({ text }) => !isPercent(text));
  if (percent && count) {
    throw faultAt(
      count,
      `${quoted(count.text)} is a plain number, but ${quoted(percent.text)} on line ${percent.line} is a percentage. Use one kind throughout.`,
    );
  }
  return cells.map((parts) =>
    parts.every(({ text }) => isNothing(text))
      ? ''
      : decimalText(addDecimals(parts.map((part) => valueOf(part, mark)))) + (percent ? '%' : ''),
  );
}

/** Whether parts add up to a total, allowing for each having been rounded where they are not head counts. */
export function addsUp(parts: readonly Written[], total: Written, mark: DecimalMark): boolean {
  const values = parts.map((part) => valueOf(part, mark));
  const added = addDecimals(values);
  const stated = valueOf(total, mark);
  const isRounded = isPercent(total.text) || added.denominator > 1n || stated.numerator === 100n;
  const slack = fraction(isRounded ? BigInt((parts.length + 1) >> 1) : 0n, added.denominator);
  return (
    compareFractions(added, addDecimals([stated, slack])) <= 0 &&
    compareFractions(stated, addDecimals([added, slack])) <= 0
  );
}

/** A total that does not add up hints at a lost row or a wrong number. */
export function doubtTotal(inquiry: Inquiry, { line, text, place }: Written, added: string): void {
  const question = `Line ${line}: the total for ${place} is ${quoted(text)}, but its numbers add up to ${added}.`;
  inquiry.insist('totals', question, [option('ignore', 'Use the numbers, and ignore the totals')], null);
}
