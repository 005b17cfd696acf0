import { countStatus, STATUS_LABELS, type CountStatus } from '@/plan/model/stage';
import { usePlan } from '@/state/plan-store';
import { useResult } from '@/state/workspace';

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
  const fingerprint = useResult()?.tally.fingerprint;
  return usePlan(({ plan }) => countStatus(plan, fingerprint));
}

export function StatusTag() {
  const label = STATUS_LABELS[useCountStatus()];
  return (
    label && (
      <span className="tag" data-testid="count-status">
        {label}
      </span>
    )
  );
}

/** The same for a paper, where a closed count needs no mark. */
export function StatusNote() {
  const status = useCountStatus();
  if (status === 'made-up')
    return (
      <p className="note">
        <strong>These votes are made up.</strong> This is not the record of a real election.
      </p>
    );
  return (
    status === 'provisional' && (
      <p className="note">
        <strong>Provisional.</strong> The tellers have not closed the count.
      </p>
    )
  );
}
