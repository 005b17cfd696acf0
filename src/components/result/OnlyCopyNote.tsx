import { savePlanFile } from '@/components/export/save-plan';
import { useIsOnlyInBrowser } from '@/state/storage/copies';

export function OnlyCopyNote() {
  const isAtRisk = useIsOnlyInBrowser();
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
