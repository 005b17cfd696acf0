import type { JobName } from '@/state/worker/jobs';
import type { Job } from '@/state/worker/use-job';

/** Says that work is taking a while, or that it failed, and offers the way out of either. */
export function JobStatus({
  job,
  doing,
}: {
  job: Pick<Job<JobName>, 'error' | 'isSlow' | 'retry' | 'cancel'>;
  doing?: string;
}) {
  if (job.error !== null) {
    return (
      <p role="alert" className="note problem">
        {job.error}{' '}
        <button type="button" className="link screen-only" onClick={job.retry}>
          Try again
        </button>
      </p>
    );
  }
  return (
    job.isSlow &&
    doing !== undefined && (
      <p className="row small muted">
        {doing}…{' '}
        <button type="button" className="link screen-only" onClick={job.cancel}>
          Cancel
        </button>
      </p>
    )
  );
}
