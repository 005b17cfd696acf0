import type { Plan } from '../../plan/plan';
import { addPlan } from '../../state/library/library';
import { notify } from '../../state/notices';
import { goTo } from '../../state/route';
import { quoted } from '../../words/text';

export function openInPlanner(plan: Plan): void {
  addPlan(plan);
  goTo('');
  notify({ text: `You are now in ${quoted(plan.name)}. Your other plans are under its name at the top.` });
}
