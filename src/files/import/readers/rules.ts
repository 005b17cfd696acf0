import { nameKey } from '@/engine/names';
import { checkLimit, LIMITS } from '@/plan/model/limits';
import { readWhole } from '@/base/numbers';
import { byName } from '@/plan/edits/parts';
import type { Named, Plan, PlanRule } from '@/plan/model/plan';
import { counted, listed, quoted } from '@/base/text';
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
import { findColumn } from './headings';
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

function attributeCalled(name: string, row: Row, { attributes }: Plan): Named {
  if (name === '') throw faultAt(row, 'The attribute is missing. Fill it in, or remove the line.');
  const attribute = byName(attributes)(name);
  if (attribute) return attribute;
  const near = nearMatch(
    name,
    attributes.map((other) => other.name),
  );
  throw faultAt(
    row,
    `No candidate has an attribute called ${quoted(name)}. ${near ? `Is it ${quoted(near)}?` : 'Add a column of that name to the candidates first.'}`,
  );
}

function readRule(
  row: Row,
  [name = '', value = '', ...bounds]: readonly string[],
  plan: Plan,
  inquiry: Inquiry,
): Omit<PlanRule, 'id'> {
  const attribute = attributeCalled(name, row, plan);
  if (value === '')
    throw faultAt(row, `The value is missing. Name one, or write ${EACH_VALUE} for each value.`);
  const [min = null, max = null] = bounds.map((text) => {
    if (text === '') return null;
    const bound = readWhole(text, 0, LIMITS.seats + LIMITS.continuing);
    if (!bound.ok) throw faultAt(row, `In the rule on ${quoted(name)}: ${bound.problem}`);
    return bound.value;
  });
  if (min === null && max === null)
    throw faultAt(row, `The rule on ${quoted(name)} has no bound. Give a minimum or a maximum.`);
  if (min !== null && max !== null && min > max)
    throw faultAt(
      row,
      `The minimum for ${quoted(name)}, ${min}, is above its maximum, ${max}. Swap or mend them.`,
    );
  const index = plan.attributes.indexOf(attribute);
  const isHeld = [...plan.candidates, ...plan.continuing].some(({ values }) =>
    values[index]!.some((own) => nameKey(own) === nameKey(value)),
  );
  if (value !== EACH_VALUE && !isHeld)
    inquiry.warn(
      `Line ${row.line}: nobody has ${quoted(value)} as their ${attribute.name}. Check the spelling.`,
    );
  return {
    attribute: attribute.id,
    value: value === EACH_VALUE ? null : value,
    min: min?.toString() ?? null,
    max: max?.toString() ?? null,
  };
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
  const rules: Omit<PlanRule, 'id'>[] = [];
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
