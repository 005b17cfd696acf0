import { suggestLevel } from '@/engine/level-advice';
import { addLine, withoutDimension, withoutTable } from '@/plan/edits/table-edits';
import { checkPlan } from '@/plan/model/check';
import { blankPlan, type Axis, type Edit, type Plan } from '@/plan/model/plan';
import { stageOf } from '@/plan/model/stage';

/** Nobody has been placed in the table yet, so its shape can change without loss. */
export const isNewPlan = (plan: Plan): boolean =>
  stageOf(plan) === 'planning' && plan.candidates.length + plan.continuing.length + plan.rules.length === 0;

/** Without a table, or before it has members, it is the level that suits most tables. */
export const withAdvisedLevel: Edit = (plan) => {
  const { membership } = checkPlan(plan);
  return { ...plan, level: (membership && suggestLevel(membership)?.level) ?? 2 };
};

/** A dimension that is there already keeps its groups. */
const withDimension =
  (axis: Axis): Edit =>
  (plan) => {
    if (plan[axis].length > 1) return plan;
    const blank = blankPlan();
    const name = axis === 'rows' ? 'rowDimension' : 'columnDimension';
    const emptied = { ...plan, [name]: blank[name], [axis]: blank[axis].slice(0, 1) };
    return addLine(axis)({ ...emptied, members: plan.members.map((row) => row.map(() => '')) });
  };

const SHAPES: readonly Edit[] = [
  withoutTable,
  (plan) => withDimension('rows')(withoutDimension('columns')(plan)),
  (plan) => withDimension('columns')(withDimension('rows')(plan)),
];

/** By nothing, by one thing or by two. */
export const balancedBy =
  (dimensions: number): Edit =>
  (plan) =>
    withAdvisedLevel(SHAPES[dimensions]!(plan));
