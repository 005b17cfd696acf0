import { addDecimals, commonScale, decimalText, fraction, type Fraction } from '@/base/fraction';
import { InputError } from '@/plan/model/limits';
import { isPercent, readAmount } from '@/base/numbers';
import { named, type Axis, type Edit, type Plan } from '@/plan/model/plan';
import { withLinesMapped } from '@/plan/model/roster';
import { mapPeople, PLACE_KEYS, withLines } from './table-edits';

/** One row's or one column's members, as typed. */
export function membersOf(plan: Plan, axis: Axis, id: string): string[] {
  const index = plan[axis].findIndex((line) => line.id === id);
  return axis === 'rows' ? [...plan.members[index]!] : plan.members.map((row) => row[index]!);
}

function withMembers(plan: Plan, axis: Axis, id: string, texts: readonly string[]): Plan {
  const index = plan[axis].findIndex((line) => line.id === id);
  const members =
    axis === 'rows'
      ? plan.members.with(index, texts)
      : plan.members.map((row, down) => row.with(index, texts[down]!));
  return { ...plan, members };
}

function amountOf(text: string): Fraction {
  const amount = readAmount(text);
  if (!amount.ok) throw new InputError(`Mend the table first: ${amount.problem}`);
  return amount.value;
}

const unitOf = (...texts: string[]) => (texts.some(isPercent) ? '%' : '');

/** The exact sum of two entries of the table. */
export const addAmounts = (a: string, b: string): string =>
  a === '' || b === '' ? a + b : decimalText(addDecimals([amountOf(a), amountOf(b)])) + unitOf(a, b);

/** What is left of an entry once a part of it is moved; null if the part is the larger. */
export function amountLeft(whole: string, part: string): string | null {
  if (part.trim() === '') return whole;
  const { numerators, denominator } = commonScale([amountOf(whole), amountOf(part)]);
  const left = numerators[0]! - numerators[1]!;
  return left < 0n ? null : decimalText(fraction(left, denominator)) + unitOf(whole);
}

/** The line `absorbed` becomes part of the line `kept`: their members add up, and its people follow. */
export const mergeLines =
  (axis: Axis, kept: string, absorbed: string, name: string): Edit =>
  (plan) => {
    const arriving = membersOf(plan, axis, absorbed);
    const sums = membersOf(plan, axis, kept).map((text, index) => addAmounts(text, arriving[index]!));
    const lines = plan[axis]
      .filter(({ id }) => id !== absorbed)
      .map((line) => (line.id === kept ? { id: kept, name } : line));
    const key = PLACE_KEYS[axis];
    const roster = plan.roster && {
      ...plan.roster,
      [axis]: withLinesMapped(plan.roster[axis], (line) => (line === absorbed ? kept : line)),
    };
    const rules = plan.rules.map((rule) =>
      rule.axis === axis && rule.value === absorbed ? { ...rule, value: kept } : rule,
    );
    return mapPeople(
      withMembers(withLines({ ...plan, roster, rules }, axis, lines), axis, kept, sums),
      (person) => (person[key] === absorbed ? { [key]: kept } : {}),
    );
  };

export interface Split {
  /** Of the part that stays, and of the new line. */
  names: readonly [string, string];
  /** The members who move to the new line, for each of its cells. */
  members: readonly string[];
  /** The ids of the candidates and continuing members who move. */
  people: ReadonlySet<string>;
}

/** The new line comes straight after the old, and the two add up to what the old one held. */
export const splitLine =
  (axis: Axis, id: string, split: Split): Edit =>
  (plan) => {
    const before = membersOf(plan, axis, id);
    const staying = before.map((text, index) => {
      const left = amountLeft(text, split.members[index]!);
      if (left === null) throw new InputError('More members cannot move than there are.');
      return left;
    });
    const moving = split.members.map(
      (text, index) => text.trim() && decimalText(amountOf(text)) + unitOf(before[index]!),
    );
    const added = named(split.names[1]);
    const lines = plan[axis].flatMap((line) =>
      line.id === id ? [{ id, name: split.names[0] }, added] : [line],
    );
    const table = withMembers(
      withMembers(withLines(plan, axis, lines), axis, id, staying),
      axis,
      added.id,
      moving,
    );
    const key = PLACE_KEYS[axis];
    return mapPeople(table, (person) =>
      person[key] === id && split.people.has(person.id) ? { [key]: added.id } : {},
    );
  };
