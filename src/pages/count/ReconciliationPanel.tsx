import { unknownFiguresText } from '@/text/count-text';
import { patch } from '@/plan/edits/people-edits';
import { reconcile } from '@/plan/votes/reconciliation';
import { usePlan } from '@/state/plan-store';
import { Panel } from '@/ui/Panel';
import { PlanField } from '@/components/common/PlanField';
import { ProblemList } from '@/components/common/Problems';
import { ReconciliationFigures } from '@/components/record/ReconciliationFigures';

const ENTRIES = [
  { field: 'eligibleVoters', label: 'Eligible voters', placeholder: 'not known' },
  { field: 'quorum', label: 'Quorum, in ballots or %', placeholder: 'none' },
] as const;

export function ReconciliationPanel() {
  const plan = usePlan((state) => state.plan);
  const isOpen = plan.closing === null;
  const figures = reconcile(plan);
  const unknown = unknownFiguresText(plan.batches);
  return (
    <Panel title="Reconciliation">
      {isOpen && (
        <div className="row">
          {ENTRIES.map(({ field, label, placeholder }) => (
            <label key={field} className="stack tight">
              <span className="small muted">{label}</span>
              <PlanField
                field={field}
                label={label}
                placeholder={placeholder}
                size={14}
                aria-invalid={figures.faults.some((fault) => fault.field === field)}
                value={plan[field]}
                change={(text) => patch({ [field]: text })}
              />
            </label>
          ))}
        </div>
      )}
      <ReconciliationFigures figures={figures} from={isOpen ? 1 : 0} />
      {unknown && (
        <p className="small muted">
          {unknown} {isOpen && 'Open the batch to give that.'}
        </p>
      )}
      <ProblemList problems={figures.faults} />
    </Panel>
  );
}
