import { blankPlan, type Plan } from '@/plan/model/plan';
import { addPlan } from '@/state/storage/saved-plans';
import { notify } from '@/state/notices';
import { goTo } from '@/state/route';

export function openInPlanner(plan: Plan, path = ''): void {
  addPlan(plan);
  goTo(path);
  notify({ text: 'This is a new plan. Your others are in the menu under its name.' });
}

/** Level 2 suits most tables, and stands until the first steps have advised one. */
export const startNewPlan = (): void => openInPlanner({ ...blankPlan(), level: 2 }, 'start');
