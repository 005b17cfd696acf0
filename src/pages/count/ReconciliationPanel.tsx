import { ProblemList } from '@/components/common/Problems';
import { ReconciliationFigures } from '@/components/record/ReconciliationFigures';
import { patch } from '@/plan/edits/people-edits';
import { reconcile } from '@/plan/votes/reconciliation';
import { useAllows, useEdit, usePlan } from '@/state/plan-store';
import { BALLOT_WORDS, unknownFiguresText } from '@/text/count-text';
import { CommittedInput } from '@/ui/CommittedInput';
import { Panel } from '@/ui/Panel';

export function ReconciliationPanel() {
  const plan = usePlan((state) => state.plan);
  const edit = useEdit();
  const isOpen = useAllows('enter-votes');
  const figures = reconcile(plan);
  const unknown = unknownFiguresText(plan.batches);
  return (
    <Panel title="Reconciliation">
      {isOpen && (
        <label className="row">
          Eligible voters
          <CommittedInput
            placeholder="not known"
            inputMode="numeric"
            size={10}
            aria-invalid={figures.faults.some(({ field }) => field === 'eligibleVoters')}
            value={plan.eligibleVoters}
            onCommit={(eligibleVoters) => edit(patch({ eligibleVoters }))}
          />
        </label>
      )}
      <ReconciliationFigures figures={figures} from={isOpen ? 1 : 0} />
      <p className="small muted">
        {BALLOT_WORDS} {unknown} {unknown && isOpen && 'Open the batch to give that.'}
      </p>
      <ProblemList problems={figures.faults} />
    </Panel>
  );
}
