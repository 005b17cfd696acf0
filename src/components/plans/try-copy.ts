import type { Edit } from '@/plan/model/plan';
import { trialCopy } from '@/plan/model/stage';
import { notify } from '@/state/notices';
import { goTo } from '@/state/route';
import { compareWith } from '@/state/storage/counterparts';
import { addPlan, openPlanStore, useOpenPlanStatus } from '@/state/storage/saved-plans';

/** Opens a copy of the open plan in Planning. Where a change comes with it, the two are shown side by side. */
export function tryCopy(change?: Edit): void {
  const { id } = useOpenPlanStatus.getState();
  const copy = trialCopy(openPlanStore.getState().plan);
  addPlan(change ? change(copy) : copy);
  compareWith({ kind: 'own', id });
  goTo(change ? 'compare' : '');
  notify({ text: 'This is a copy, to change freely.' });
}
