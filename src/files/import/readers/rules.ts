import { decimalText, fraction } from '@/base/fraction';
import { withUnambiguousDecimals } from '@/base/numbers';
import { nameKey } from '@/engine/names';
import { isTime } from '@/files/import/tables/values';
import { areCrossed, boundAsWritten, readBound, type Bound } from '@/plan/model/bound';
import { MOST_IN_A_BOUND } from '@/plan/model/check-rules';
import { checkLimit } from '@/plan/model/limits';
import { byName, ruleSubjectCalled } from '@/plan/edits/parts';
import type { Plan, PlanRule } from '@/plan/model/plan';
import { counted, inSentence, listed, quoted } from '@/base/text';
import { COUNTED } from '@/files/import/ledger';
import { nearMatch } from '@/files/import/near-match';
import { option, type Inquiry } from '@/files/import/questions';
import { accountForLines } from '@/files/import/tables/lines';
import {
  bestScoring,
  columnAnswer,
  columnOptions,
  openSheet,
  topRows,
  type Sheet,
} from '@/files/import/tables/sheet';
import { cellText, faultAt, type Row } from '@/files/import/tables/table';
import { valuesInUse } from '@/plan/model/values';
import { findColumn, isCalled } from './headings';
import type { Reader } from './reader';

export const EACH_VALUE = '*';
export const RULE_HEADINGS = ['Attribute', 'Value', 'Min', 'Max'];

const MEANINGS = [/^attribute$/, /^value$/, /^(min(imum)?\.?|at.?least)$/, /^(max(imum)?\.?|at.?most)$/].map(
  (pattern) => (heading: string) => pattern.test(nameKey(heading)),
);

/** In the order of `RULE_HEADINGS`. One of the two bounds may be missing. */
function ruleColumns(sheet: Sheet, inquiry: Inquiry): (number | undefined)[] {
  const found = MEANINGS.map((means) => findColumn(sheet, means));
  if (found.every((column) => column === undefined))
    throw faultAt(sheet.header, `Rules need the headings ${listed(RULE_HEADINGS)}.`);
  const unused = sheet.columns.filter((column) => !found.includes(column));
  const answers = RULE_HEADINGS.map((role, index) => {
    const none = index < 2 ? [] : [option('none', 'None')];
    const assumed = columnAnswer(found[index]) ?? (unused.length === 0 ? (none[0]?.value ?? null) : null);
    const text = `Rules need the headings ${listed(RULE_HEADINGS)}. Which is “${role}”?`;
    return inquiry.ask(role.toLowerCase(), text, [...columnOptions(sheet, unused), ...none], assumed, {
      role,
      suggestion: columnAnswer(unused[0]) ?? undefined,
    });
  });
  inquiry.stopIfOpen();
  return answers.map((answer) => (answer === 'none' ? undefined : Number(answer) - 1));
}

type NewRule = Omit<PlanRule, 'id'>;

function readSubject(name: string, row: Row, plan: Plan): Pick<PlanRule, 'attribute' | 'axis'> {
  if (name === '') throw faultAt(row, 'The attribute is missing. Fill it in, or remove the line.');
  const subject = ruleSubjectCalled(plan, name);
  if (subject) return subject;
  const near = nearMatch(name, [
    ...plan.attributes.map((other) => other.name),
    plan.rowDimension,
    plan.columnDimension,
  ]);
  throw faultAt(
    row,
    `No candidate has an attribute called ${quoted(name)}. ${near ? `Is it ${quoted(near)}?` : 'Add a column of that name to the candidates first.'}`,
  );
}

const LARGEST_DENOMINATOR = 100;

/**
 * A spreadsheet keeps a share as a number below 1, and cuts 1/3 to 0.333333333333333, which would round to a seat too
 * few. Six places or more that agree with a simple fraction are taken for it.
 */
function shareOfDecimal(text: string): string {
  const [, places, isPercent] = /^0?[.,](\d+)()$/.exec(text) ?? /^(\d\d?[.,]\d{4,}) ?(%)$/.exec(text) ?? [];
  if (places === undefined || /^0+$/.test(places)) return text;
  const digits = isPercent ? places.replace(/^\d(?=\D)/, '0$&').replace(/\D/, '') : places;
  const [top, scale] = [BigInt(digits), 10n ** BigInt(digits.length)];
  for (let bottom = 3n; digits.length >= 6 && bottom <= LARGEST_DENOMINATOR; bottom++) {
    const nearest = (2n * top * bottom + scale) / (2n * scale);
    const gap = top * bottom - nearest * scale;
    if (gap === 0n) break;
    if (gap > -bottom && gap < bottom) return `${nearest}/${bottom}`;
  }
  return isPercent ? text : `${withUnambiguousDecimals(decimalText(fraction(top * 100n, scale)))}%`;
}

/** As a workbook holds a date, or as "3-Jan", "Jan-03" or "01. Mär" in a file saved from one. */
const isDate = (text: string) =>
  isTime(text) ||
  (/^(\d\d?[-. /]+\p{L}{3,9}\.?|\p{L}{3,9}\.?[- /]\d\d?)$/u.test(text) && !/seat|member|people/i.test(text));

function readSide(text: string, name: string, row: Row): Bound | null {
  if (/^[-–—]?$/.test(text)) return null;
  const bound = readBound(shareOfDecimal(text), MOST_IN_A_BOUND);
  if (bound.ok) return bound.value;
  const problem = isDate(text)
    ? `${quoted(text.replace(/T00:00.*/, ''))} is a date. A spreadsheet turns a fraction such as 1/3 into one. Format the cell as text, and type the fraction again.`
    : bound.problem;
  throw faultAt(row, `In the rule on ${quoted(name)}: ${problem}`);
}

function readBounds(texts: readonly string[], name: string, row: Row): Pick<PlanRule, 'min' | 'max'> {
  const [min = null, max = null] = texts.map((text) => readSide(text, name, row));
  if (min === null && max === null)
    throw faultAt(row, `The rule on ${quoted(name)} has no bound. Give a minimum or a maximum.`);
  if (min !== null && max !== null && areCrossed(min, max))
    throw faultAt(
      row,
      `The minimum for ${quoted(name)}, ${boundAsWritten(min)}, is above its maximum, ${boundAsWritten(max)}. Swap or mend them.`,
    );
  return { min: min === null ? null : boundAsWritten(min), max: max === null ? null : boundAsWritten(max) };
}

function readRule(
  row: Row,
  [name = '', value = '', ...texts]: readonly string[],
  plan: Plan,
  inquiry: Inquiry,
): NewRule {
  const subject = readSubject(name, row, plan);
  if (value === '')
    throw faultAt(row, `The value is missing. Name one, or write ${EACH_VALUE} for each value.`);
  const bounds = readBounds(texts, name, row);
  if (value === EACH_VALUE) return { ...subject, value: null, ...bounds };
  if (subject.axis) {
    const lines = plan[subject.axis];
    const line = byName(lines)(value);
    if (line) return { ...subject, value: line.id, ...bounds };
    const names = listed(
      lines.map((other) => quoted(other.name)),
      8,
      'or',
    );
    throw faultAt(row, `The table has no ${inSentence(name)} called ${quoted(value)}. Write ${names}.`);
  }
  const attribute = plan.attributes.findIndex(({ id }) => id === subject.attribute);
  if (!valuesInUse(plan, attribute).some(isCalled(value)))
    inquiry.warn(
      `Line ${row.line}: nobody has ${quoted(value)} as their ${plan.attributes[attribute]!.name}. Check the spelling.`,
    );
  return { ...subject, value, ...bounds };
}

export const readRules: Reader = (table, plan, log) => {
  const rows = topRows(table);
  const sheet = openSheet(
    table,
    rows,
    bestScoring(rows, ({ cells }) => MEANINGS.filter((means) => cells.some(means)).length),
    log,
  );
  const columns = ruleColumns(sheet, log.inquiry);
  const rules: NewRule[] = [];
  accountForLines(sheet, log, { used: columns }, (row) => {
    rules.push(
      readRule(
        row,
        columns.map((column) => (column === undefined ? '' : cellText(row, column))),
        plan,
        log.inquiry,
      ),
    );
    checkLimit('rules', rules.length);
    return COUNTED;
  });
  return { part: { kind: 'rules', rules }, summary: `${counted(rules.length, 'rule')}.` };
};
