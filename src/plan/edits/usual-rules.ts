import type { Edit, PlanRule } from '@/plan/model/plan';
import { byName } from './parts';
import { addAttribute, addRules } from './people-edits';

/** Adds a rule on the attribute that has one of these names, or else on a new one with the first. */
const ruleOn =
  (names: readonly [string, ...string[]], rule: Pick<PlanRule, 'value' | 'min' | 'max'>): Edit =>
  (before) => {
    const known = names.map(byName(before.attributes)).find(Boolean);
    const plan = known ? before : addAttribute(names[0])(before);
    return addRules([{ attribute: (known ?? plan.attributes.at(-1)!).id, ...rule }])(plan);
  };

export const addEmployerCap = ruleOn(['Employer', 'Organisation', 'Organization', 'Company', 'Institution'], {
  value: null,
  min: null,
  max: '2',
});

export const addMinimumShare = ruleOn(['Gender', 'Sex'], { value: 'Woman', min: '40%', max: null });

/** For the table's last column or row, or else for a value of a new attribute. */
export const addReservedSeat: Edit = (plan) => {
  const axis = (['columns', 'rows'] as const).find((one) => plan[one].length > 1);
  if (!axis) return ruleOn(['Group'], { value: 'Student', min: '1', max: null })(plan);
  return addRules([{ attribute: '', axis, value: plan[axis].at(-1)!.id, min: '1', max: null }])(plan);
};
