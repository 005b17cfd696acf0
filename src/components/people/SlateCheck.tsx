import { usePlan } from '@/state/plan-store';
import { useJob } from '@/state/worker/use-job';
import { pauseFor } from '@/state/workspace';
import { givingWaySentences } from '@/text/outside';
import { candidateNames } from '@/text/places';
import { JobStatus } from '@/components/common/JobStatus';

/** What the slate has settled before anyone votes, and the way to the full answer. */
export function SlateCheck() {
  const election = usePlan((state) => state.election);
  const job = useJob('slateCheck', election, pauseFor(election));
  const answer = job.isCurrent || !job.isSlow ? job.answer : null;
  const sentences = answer
    ? [
        ...(answer.value.givingWay ? givingWaySentences(answer.input, answer.value.givingWay) : []),
        answer.value.certain.length > 0 &&
          `Elected whatever the vote: ${candidateNames(answer.input, answer.value.certain)}.`,
        answer.value.hopeless.length > 0 &&
          `Cannot win: ${candidateNames(answer.input, answer.value.hopeless)}.`,
      ]
    : [];
  return (
    <>
      <p role="status" data-testid="slate-check">
        {sentences.filter(Boolean).join(' ')} <a href="#/advice/recruit">Whom must we still recruit?</a>
      </p>
      <JobStatus job={job} />
    </>
  );
}
