import { countStatus, stageOf, type CountStatus } from '@/plan/model/stage';
import { usePlan, useStage } from '@/state/plan-store';
import { useResult } from '@/state/workspace';
import { TRIAL_NOTE } from '@/text/record';

/** Shown on a result that is from before an entry went wrong. */
export function StaleTag({ of }: { of: 'membership' | 'election' }) {
  const isStale = usePlan(
    (state) =>
      state[of] !== null &&
      state.problems.some(({ part }) => of === 'election' || part === 'members' || part === 'continuing'),
  );
  return (
    isStale && (
      <span
        className="tag problem"
        title="This is the last good result. Mend the marked entry to bring it up to date."
      >
        Stale
      </span>
    )
  );
}

export function useCountStatus(): CountStatus {
  const result = useResult();
  return usePlan(({ plan }) => {
    if (result) return countStatus(plan, result);
    return stageOf(plan) === 'planning' ? 'trial' : 'provisional';
  });
}

/** For a paper, where a closed count needs no mark. */
export function StatusNote() {
  const status = useCountStatus();
  // Where a closed count no longer gives its result, a note of its own says so.
  if (useStage() === 'closed') return null;
  return (
    <p className="note">
      <strong>
        {status === 'trial' ? TRIAL_NOTE : 'Provisional. The tellers have not closed the count.'}
      </strong>
    </p>
  );
}
