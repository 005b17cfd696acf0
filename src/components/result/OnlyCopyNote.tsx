import { useMemo } from 'react';
import { isOnlyInBrowser, useCountsInFiles } from '@/state/storage/copies';
import { usePlan } from '@/state/plan-store';
import { savePlanFile } from '@/components/export/save-plan';

export function OnlyCopyNote() {
  const plan = usePlan((state) => state.plan);
  const signatures = useCountsInFiles((state) => state.signatures);
  const { batches, closing, lot } = plan;
  const isAtRisk = useMemo(
    () => isOnlyInBrowser({ batches, closing, lot }, signatures),
    [batches, closing, lot, signatures],
  );
  return (
    isAtRisk && (
      <p className="small" data-testid="only-copy">
        This count exists only in this browser, which may clear its data.{' '}
        <button type="button" className="link" onClick={savePlanFile}>
          Save a plan file
        </button>
      </p>
    )
  );
}
