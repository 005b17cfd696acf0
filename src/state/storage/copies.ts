import { useMemo } from 'react';
import { create } from 'zustand';
import { digest } from '@/engine/digest';
import { countBatch } from '@/plan/votes/batches';
import type { Plan } from '@/plan/model/plan';
import { stageOf } from '@/plan/model/stage';
import { usePlan } from '@/state/plan-store';
import { attempt } from './journal';

/* Safari may clear a site's data after a week without a visit. So the app remembers which counts are also in a file. */

const KEY = 'cav-planner:counts-in-files';
const MOST_REMEMBERED = 100;

type Count = Pick<Plan, 'batches' | 'closing' | 'lot'>;

const realBatches = ({ batches }: Count) =>
  batches.filter((batch) => !batch.isMadeUp && !countBatch(batch).isEmpty);

function countSignature(plan: Count): string {
  const batches = realBatches(plan).map((batch) => {
    const { approvals, received } = countBatch(batch);
    return [batch.id, batch.setAside, received, [...approvals]];
  });
  return digest([JSON.stringify([batches, plan.closing?.fingerprint, plan.lot?.fingerprint])]).slice(0, 16);
}

export const useCountsInFiles = create<{ signatures: readonly string[] }>(() => ({
  signatures: attempt(() => localStorage.getItem(KEY))?.split(' ') ?? [],
}));

/** For a plan that has just been saved as a file, or opened from one. */
export function noteCountInFile(plan: Plan): void {
  if (stageOf(plan) === 'planning') return;
  const signatures = [...useCountsInFiles.getState().signatures, countSignature(plan)].slice(
    -MOST_REMEMBERED,
  );
  useCountsInFiles.setState({ signatures });
  attempt(() => localStorage.setItem(KEY, signatures.join(' ')));
}

export const isOnlyInBrowser = (plan: Count, signatures: readonly string[]): boolean =>
  realBatches(plan).length > 0 && !signatures.includes(countSignature(plan));

/** Trial votes are no count. */
export function useIsOnlyInBrowser(): boolean {
  const plan = usePlan((state) => state.plan);
  const signatures = useCountsInFiles((state) => state.signatures);
  const { batches, closing, lot } = plan;
  const isTrial = stageOf(plan) === 'planning';
  return useMemo(
    () => !isTrial && isOnlyInBrowser({ batches, closing, lot }, signatures),
    [isTrial, batches, closing, lot, signatures],
  );
}
