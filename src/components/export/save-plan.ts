import { PLAN_EXTENSION, planFileText } from '@/plan/storage/plan-file';
import { noteCountInFile } from '@/state/storage/copies';
import { openPlanStore } from '@/state/storage/saved-plans';
import { download } from '@/ui/download';

/** Needs neither the worker nor anything on screen, so it works when they have failed. */
export function savePlanFile(): void {
  const { plan } = openPlanStore.getState();
  download(
    new Blob([planFileText(plan)], { type: 'application/json' }),
    (plan.name.trim() || 'Plan') + PLAN_EXTENSION,
  );
  noteCountInFile(plan);
}
