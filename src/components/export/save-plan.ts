import type { Plan } from '@/plan/model/plan';
import { PLAN_EXTENSION, planFileText } from '@/plan/storage/plan-file';
import { noteCountInFile } from '@/state/storage/copies';
import { openPlanStore } from '@/state/storage/saved-plans';
import { download } from '@/ui/download';

/** Needs neither the worker nor anything on screen, so it works when they have failed. */
export const downloadPlan = (plan: Plan): void =>
  download(
    new Blob([planFileText(plan)], { type: 'application/json' }),
    (plan.name.trim() || 'Plan') + PLAN_EXTENSION,
  );

/** The open plan. */
export function savePlanFile(): void {
  const { plan } = openPlanStore.getState();
  downloadPlan(plan);
  noteCountInFile(plan);
}
