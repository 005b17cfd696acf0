import { listed, quoted } from '@/base/text';
import { nameKey } from '@/engine/names';
import { Inquiry, option, type Answers } from '@/files/import/questions';
import { replaceValue } from '@/plan/edits/people-edits';
import type { Plan } from '@/plan/model/plan';
import { valueDoubts, type ValueDoubt } from '@/plan/model/value-doubts';
import { valueDoubtText } from '@/text/value-doubts';

/** Starts the answers about values, which belong to no one file. */
export const VALUES_PREFIX = 'values';

const KEEP = 'keep';

function askAbout(doubt: Exclude<ValueDoubt, { kind: 'blank' }>, plan: Plan, inquiry: Inquiry): Plan {
  const { attribute, value } = doubt;
  const to = doubt.kind === 'alike' ? [doubt.other] : doubt.parts;
  const options =
    doubt.kind === 'alike'
      ? [option(KEEP, 'two different values'), option('merge', `count it as ${quoted(doubt.other)}`)]
      : [option(KEEP, 'one value'), option('split', `count it as ${listed(to.map(quoted))}`)];
  const key = [doubt.kind, plan.attributes[attribute]!.name, value].map(nameKey).join(':');
  const answer = inquiry.doubt(key, valueDoubtText(plan, doubt), options, KEEP);
  return answer === KEEP ? plan : replaceValue(attribute, value, to)(plan);
}

/** Merges and splits values as the answers say. A split can bring a new doubt to light, so each change looks again. */
export function settleValues(plan: Plan, answers: Answers) {
  const inquiry = new Inquiry(answers);
  const askUntilChanged = (before: Plan): Plan => {
    for (const doubt of valueDoubts(before)) {
      const after = doubt.kind === 'blank' ? before : askAbout(doubt, before, inquiry);
      if (after !== before) return askUntilChanged(after);
    }
    return before;
  };
  const settled = askUntilChanged(plan);
  const blanks = valueDoubts(settled).filter(({ kind }) => kind === 'blank');
  return {
    plan: settled,
    questions: inquiry.questions,
    warnings: blanks.map((doubt) => valueDoubtText(settled, doubt)),
  };
}
