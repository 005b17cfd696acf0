import { ImportButton } from '@/components/import/ImportButton';
import type { Kind } from '@/files/import/kinds';
import { useAllows, usePlanStore } from '@/state/plan-store';
import { openPlanStore } from '@/state/storage/open-plan';
/** Imports a part of the plan. That is offered only in Planning, and never into the draft of an amendment. */
export function PlanImport({ kind }: { kind: Kind }) {
  const isOpenPlan = usePlanStore() === openPlanStore;
  return useAllows('change-plan') && isOpenPlan && <ImportButton kind={kind} />;
}
