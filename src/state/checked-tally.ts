import { useMemo } from 'react';
import { accepted, refused, type Result } from '@/base/result';
import { messageOf } from '@/base/text';
import type { Election } from '@/engine/election';
import { compareCounts, type SecondCount } from '@/engine/second-count/second-count';
import { useJob, type Job } from '@/state/worker/use-job';
import { useStage } from './plan-store';

/** Real votes wait this long for their second count, so that it does not start again with each paper that is keyed. */
const SECOND_COUNT_PAUSE_MS = 500;

export interface SecondCountState {
  /** Of the current result. Null while it is under way, and where the votes are trial votes. */
  finding: SecondCount | null;
  job: Job<'secondCount'>;
}

/** The result, which real votes put through a second count. If the two differ, the result is withheld. */
export function useCheckedTally(
  election: Election | null,
  delay: number,
): { tally: Job<'tally'>; secondCount: SecondCountState } {
  const isReal = useStage() !== 'planning' && election?.hasVotes;
  const first = useJob('tally', election, delay);
  const job = useJob('secondCount', isReal ? election : null, delay + SECOND_COUNT_PAUSE_MS);
  const verdict = useMemo((): Result<SecondCount | null> => {
    // Until a newer count arrives the earlier one is on show, so it is the answers that must belong together.
    if (!first.answer || !job.answer || first.answer.input !== job.answer.input) return accepted(null);
    try {
      return accepted(compareCounts(first.answer.value, job.answer.value.found));
    } catch (error) {
      return refused(messageOf(error));
    }
  }, [first.answer, job.answer]);
  const tally = useMemo(
    () => (verdict.ok ? first : { ...first, answer: null, isCurrent: false, error: verdict.problem }),
    [first, verdict],
  );
  const finding = verdict.ok && first.isCurrent ? verdict.value : null;
  return { tally, secondCount: useMemo(() => ({ finding, job }), [finding, job]) };
}
