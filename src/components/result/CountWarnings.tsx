import { missedQuorumText } from '@/text/count-text';
import { problemText } from '@/plan/model/problems';
import { reconcile } from '@/plan/votes/reconciliation';
import { usePlan } from '@/state/plan-store';

/** A missed quorum, or a figure that cannot be right, is said wherever the result is. */
export default function CountWarnings() {
  const plan = usePlan((state) => state.plan);
  const figures = reconcile(plan);
  const warnings = [missedQuorumText(figures), ...figures.faults.slice(0, 2).map(problemText)].filter(
    Boolean,
  );
  return warnings.map((text) => (
    <p key={text} className="problem">
      {text}
    </p>
  ));
}
