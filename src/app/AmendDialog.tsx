import { counted } from '@/base/text';
import { discardDraft } from '@/state/amendment-draft';
import { notify } from '@/state/notices';
import { usePlanStore, type PlanState } from '@/state/plan-store';
import { AskDialog } from '@/ui/AskDialog';

const MOST_LISTED = 12;

/** Asks for the reason of an edit that is an amendment. It never says who would then win. */
export default function AmendDialog({ edit, changes }: NonNullable<PlanState['pending']>) {
  const { amend, dropPending } = usePlanStore().getState();
  function record(reason: string) {
    if (!amend(edit, reason)) return;
    discardDraft();
    notify({ text: 'The amendment is on the record.' });
  }
  return (
    <AskDialog
      title="This is an amendment"
      label="Reason"
      action="Record the amendment"
      onAnswer={record}
      onClose={dropPending}
    >
      <ul aria-label="What changes">
        {changes.slice(0, MOST_LISTED).map((change, index) => (
          <li key={index}>{change}</li>
        ))}
        {changes.length > MOST_LISTED && <li>And {counted(changes.length - MOST_LISTED, 'more change')}.</li>}
      </ul>
      <p className="muted">The minutes will show it, with the time and your reason. It cannot be undone.</p>
    </AskDialog>
  );
}
