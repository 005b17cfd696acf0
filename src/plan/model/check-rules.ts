import { readWhole } from '@/base/numbers';
import { quoted } from '@/base/text';
import type { Election } from '@/engine/election';
import { cleanName } from '@/engine/names';
import type { LineRule, Rule, RuleBounds } from '@/engine/rules';
import { countBatch, countedBatches, sumOfFigure } from '@/plan/votes/batches';
import { areCrossed, boundAsWritten, boundOf, readBound } from './bound';
import { LIMITS } from './limits';
import type { Axis, Plan, PlanRule } from './plan';
import type { Problem } from './problems';

export const MOST_IN_A_BOUND = LIMITS.seats + LIMITS.continuing;

/** The whole board. While the number of seats cannot be read, it is the continuing members alone. */
export function boardSizeOf({ seats, continuing }: Pick<Plan, 'seats' | 'continuing'>): number {
  const elected = readWhole(seats, 1, LIMITS.seats);
  return continuing.length + (elected.ok ? elected.value : 0);
}

type Refuse = (part: string, message: string) => void;

function checkBounds(rule: PlanRule, boardSize: number, refuse: Refuse): RuleBounds {
  const checked: RuleBounds = { min: null, max: null };
  const [min, max] = (['min', 'max'] as const).map((side) => {
    const text = rule[side];
    const bound = text === null ? null : readBound(text, MOST_IN_A_BOUND);
    if (bound && !bound.ok) refuse(side, bound.problem);
    if (!bound?.ok) return undefined;
    checked[side] = boundOf(bound.value, side, boardSize);
    if (typeof bound.value !== 'number') checked.shares = { ...checked.shares, [side]: bound.value };
    return bound.value;
  });
  if (rule.min === null && rule.max === null) refuse('min', 'Give it a minimum or a maximum.');
  if (min !== undefined && max !== undefined && areCrossed(min, max))
    refuse('max', `Its minimum, ${boundAsWritten(min)}, is above its maximum, ${boundAsWritten(max)}.`);
  return checked;
}

export interface CheckedRules {
  rules: Rule[];
  lineRules: LineRule[];
}

/** The rules that can be used. The others are among the problems. */
export function checkRules(
  plan: Pick<Plan, 'rules' | 'attributes' | Axis | 'seats' | 'continuing'>,
  problems: Problem[],
): CheckedRules {
  const checked: CheckedRules = { rules: [], lineRules: [] };
  plan.rules.forEach((rule, position) => {
    const known = problems.length;
    const refuse: Refuse = (part, message) =>
      problems.push({ field: `${part}/${rule.id}`, where: `Rule ${position + 1}`, message });
    const bounds = checkBounds(rule, boardSizeOf(plan), refuse);
    if (rule.axis) {
      const kind = rule.axis === 'rows' ? 'row' : 'column';
      const index = rule.value === null ? null : plan[rule.axis].findIndex(({ id }) => id === rule.value);
      if (index === -1) refuse('value', `Its ${kind} is no longer in the table. Choose another.`);
      if (problems.length === known) checked.lineRules.push({ kind, index, ...bounds });
      return;
    }
    const attribute = plan.attributes.findIndex(({ id }) => id === rule.attribute);
    const value = rule.value && cleanName(rule.value);
    if (attribute < 0) refuse('attribute', 'Its attribute is not in the plan. Choose another.');
    if (value === '') refuse('value', 'Type the value that it counts.');
    if (problems.length === known) checked.rules.push({ attribute, value, ...bounds });
  });
  return checked;
}

/** A share needs the number of ballots, so the message names the batch that lacks it. */
export function checkSupport(
  { leastSupport, batches }: Pick<Plan, 'leastSupport' | 'batches'>,
  problems: Problem[],
): Pick<Election, 'leastSupport' | 'supportShare'> {
  const none = { leastSupport: 0 };
  if (leastSupport.trim() === '') return none;
  const place = { field: 'leastSupport', where: 'Least support' };
  const bound = readBound(leastSupport, LIMITS.approvals);
  if (!bound.ok) {
    problems.push({ ...place, message: bound.problem });
    return none;
  }
  if (typeof bound.value === 'number') return { leastSupport: bound.value };
  const lacking = countedBatches(batches).find((batch) => countBatch(batch).votes === null);
  if (lacking) {
    const figure = lacking.isWeighted
      ? 'how many votes were cast, by weight'
      : 'how many ballots were received';
    const message = `It is ${bound.value.text} of the ballots, but ${quoted(lacking.name)} does not say ${figure}. Give that figure.`;
    problems.push({ ...place, message });
  }
  return {
    leastSupport: boundOf(bound.value, 'min', sumOfFigure(batches, 'votes') ?? 0),
    supportShare: bound.value,
  };
}
