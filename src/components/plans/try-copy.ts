import { create } from 'zustand';
import type { Edit, Plan } from '@/plan/model/plan';
import { trialCopy } from '@/plan/model/stage';
import { goTo } from '@/state/route';
import { addPlan, openPlanStore, useOpenPlanStatus } from '@/state/storage/saved-plans';

/** The plan that the open one is set beside: one of the user's, or a colleague's that came by a link. */
export type Counterpart = { kind: 'own'; id: string } | { kind: 'link'; plan: Plan };

/** By the open plan's id. It lasts as long as the tab. */
export const useCounterparts = create<Record<string, Counterpart | undefined>>(() => ({}));

export const compareWith = (counterpart: Counterpart): void =>
  useCounterparts.setState({ [useOpenPlanStatus.getState().id]: counterpart });

/** Opens a copy of the open plan in Planning. Where a change comes with it, the two are shown side by side. */
export function tryCopy(change?: Edit): void {
  const { id } = useOpenPlanStatus.getState();
  const copy = trialCopy(openPlanStore.getState().plan);
  addPlan(change ? change(copy) : copy);
  compareWith({ kind: 'own', id });
  goTo(change ? 'compare' : '');
}
