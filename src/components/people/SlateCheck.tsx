import { JobStatus } from '@/components/common/JobStatus';
import { useIsFixed, usePlan } from '@/state/plan-store';
import { useJob } from '@/state/worker/use-job';
import { pauseFor } from '@/state/workspace';
import { slateSentences } from '@/text/slate';

/** What the slate settles before anyone votes, in sentences. Null until that is known. */
export function useSlateSentences() {
  const election = usePlan((state) => state.election);
  const leastSupport = usePlan((state) => state.plan.leastSupport);
  const job = useJob('slateCheck', election, pauseFor(election));
  const answer = job.isCurrent || !job.isSlow ? job.answer : null;
  return { job, sentences: answer && slateSentences(answer.input, answer.value, leastSupport) };
}

export function SlateCheck() {
  const { job, sentences } = useSlateSentences();
  const isFixed = useIsFixed();
  return (
    <>
      <p role="status" data-testid="slate-check">
        {sentences?.join(' ')} {!isFixed && <a href="#/advice/recruit">Whom must we still recruit?</a>}
      </p>
      <JobStatus job={job} />
    </>
  );
}
