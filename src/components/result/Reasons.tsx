import { useMemo } from 'react';
import { overtaken } from '@/engine/result/overtaken';
import { useJob } from '@/state/worker/use-job';
import type { CountedElection } from '@/state/workspace';
import { cellName } from '@/text/places';
import { reasonSentences } from '@/text/reasons';
import { counted } from '@/base/text';
import { JobStatus } from '@/components/common/JobStatus';

/** The whole reason for everyone who lost to someone with fewer approvals. */
export function Reasons({ election, tally }: CountedElection) {
  const { standings, outcome } = tally;
  const job = useJob(
    'reversalsOfOvertaken',
    useMemo(() => ({ election, standings, outcome }), [election, standings, outcome]),
  );
  const reversals = job.isCurrent ? job.answer?.value : undefined;
  const losers = overtaken(election, tally);
  if (losers.length === 0) return null;
  return (
    <section className="stack long" aria-busy={!reversals && job.error === null}>
      {losers.map((index, place) => {
        const { id, name, cell, approvals } = election.candidates[index]!;
        return (
          <div key={id} className="unbroken">
            {place === 0 && (
              <h2 style={{ marginBottom: '0.5rem' }}>Why some lost to a candidate with fewer approvals</h2>
            )}
            <p>
              <strong>
                <bdi>{name}</bdi>
              </strong>{' '}
              <span className="muted">
                {[cellName(election.membership, cell), counted(approvals, 'approval')]
                  .filter(Boolean)
                  .join(', ')}
              </span>
            </p>
            <p>{reasonSentences(election, tally, index, reversals?.get(index)).join(' ')}</p>
          </div>
        );
      })}
      <JobStatus job={job} doing="Working out whom they would replace" />
    </section>
  );
}
