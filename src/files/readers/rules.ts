import { nameKey } from '../../engine/names';
import { checkLimit, LIMITS } from '../../plan/limits';
import { readWhole } from '../../plan/numbers';
import { byName } from '../../plan/parts';
import type { PlanRule } from '../../plan/plan';
import { counted, listed, quoted } from '../../words/text';
import { nearMatch } from '../near-match';
import { cellText, dataRows, faultAt, openSheet } from '../tables/table';
import { findColumn } from './headings';
import { ignoredText, type Reader } from './reader';

export const EACH_VALUE = '*';
export const RULE_HEADINGS = ['Attribute', 'Value', 'Min', 'Max'];

const MEANINGS = [/^attribute$/, /^value$/, /^(min(imum)?\.?|at.?least)$/, /^(max(imum)?\.?|at.?most)$/].map(
  (pattern) => (heading: string) => pattern.test(nameKey(heading)),
);

export const readRules: Reader = (table, plan, dialogue) => {
  const sheet = openSheet(
    table,
    dialogue,
    ({ cells }) => MEANINGS.filter((means) => cells.some(means)).length,
  );
  const columns = MEANINGS.map((means) => findColumn(sheet, means));
  const hasBoth = columns[2] !== undefined && columns[3] !== undefined;
  if (
    columns.filter((column) => column !== undefined).length < (hasBoth || sheet.columns.length > 3 ? 4 : 3) ||
    columns[1] === undefined
  ) {
    throw faultAt(sheet.header, `Rules need the headings ${listed(RULE_HEADINGS)}.`);
  }
  const rules: Omit<PlanRule, 'id'>[] = [];
  for (const row of dataRows(sheet, dialogue)) {
    const [name = '', value = '', ...bounds] = columns.map((column) =>
      column === undefined ? '' : cellText(row, column),
    );
    if (name === '') throw faultAt(row, 'The attribute is missing. Fill it in, or remove the line.');
    const attribute = byName(plan.attributes)(name);
    if (!attribute) {
      const near = nearMatch(
        name,
        plan.attributes.map((other) => other.name),
      );
      throw faultAt(
        row,
        `No candidate has an attribute called ${quoted(name)}. ${near ? `Is it ${quoted(near)}?` : 'Add a column of that name to the candidates first.'}`,
      );
    }
    if (value === '')
      throw faultAt(row, `The value is missing. Name one, or write ${EACH_VALUE} for each value.`);
    const [min = null, max = null] = bounds.map((text) => {
      const bound = text === '' ? null : readWhole(text, 0, LIMITS.seats + LIMITS.continuing);
      if (typeof bound === 'string') throw faultAt(row, `In the rule on ${quoted(name)}: ${bound}`);
      return bound;
    });
    if (min === null && max === null)
      throw faultAt(row, `The rule on ${quoted(name)} has no bound. Give a minimum or a maximum.`);
    if (min !== null && max !== null && min > max)
      throw faultAt(
        row,
        `The minimum for ${quoted(name)}, ${min}, is above its maximum, ${max}. Swap or mend them.`,
      );
    const index = plan.attributes.indexOf(attribute);
    if (
      value !== EACH_VALUE &&
      ![...plan.candidates, ...plan.continuing].some(
        ({ values }) => nameKey(values[index]!) === nameKey(value),
      )
    ) {
      dialogue.warn(
        `Line ${row.line}: nobody has ${quoted(value)} as their ${attribute.name}. Check the spelling.`,
      );
    }
    checkLimit(
      'rules',
      rules.push({
        attribute: attribute.id,
        value: value === EACH_VALUE ? null : value,
        min: min?.toString() ?? null,
        max: max?.toString() ?? null,
      }),
    );
  }
  return {
    part: { kind: 'rules', rules },
    summary: counted(rules.length, 'rule') + ignoredText(sheet, columns),
  };
};
