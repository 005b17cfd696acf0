import { usePlan } from '@/state/plan-store';
import { amendmentsSummary, amendmentText } from '@/text/record';

/** Whether anything was amended, and each amendment with its time and reason. */
export function Amendments() {
  const amendments = usePlan((state) => state.plan.amendments);
  const vote = usePlan((state) => state.plan.vote);
  return (
    <>
      <p>{amendmentsSummary({ amendments, vote })}</p>
      {amendments.length > 0 && (
        <ol aria-label="Amendments" className="small">
          {amendments.map((amendment, index) => (
            <li key={index}>{amendmentText(amendment)}</li>
          ))}
        </ol>
      )}
    </>
  );
}
