import { useMemo } from 'react';
import { useCountStatus } from '@/components/common/Tags';
import { canBeElected } from '@/engine/election';
import { hasTable } from '@/engine/membership';
import { useJob } from '@/state/worker/use-job';
import type { CountedElection } from '@/state/workspace';
import { cellDescription } from '@/text/places';
import { Dialog } from '@/ui/Dialog';
import { reasonSentences, verdictLabel, wasDrawn } from '@/text/reasons';
import { counted } from '@/base/text';
import { swapMap } from '@/components/seat-map/model';
import { SeatMap } from '@/components/seat-map/SeatMap';
import { JobStatus } from '@/components/common/JobStatus';

interface Props {
  result: CountedElection;
  candidate: number;
}

/** Why one candidate won or lost, and what it would take to change that. */
export function Why({ result: { election, tally }, candidate, withMap }: Props & { withMap?: boolean }) {
  const { approvals, cell } = election.candidates[candidate]!;
  const standing = tally.standings[candidate]!;
  const board =
    tally.outcome.status === 'decided' && canBeElected(election, election.candidates[candidate]!)
      ? tally.outcome.board
      : null;
  // Where a tie decides, several boards are as good, and naming one of them would mislead.
  const isDecidedByTie = standing.fate === 'tied' || wasDrawn(tally, candidate);
  const request = useMemo(
    () => (board && !isDecidedByTie ? { election, board, candidate } : null),
    [election, board, candidate, isDecidedByTie],
  );
  const job = useJob('reversal', request);
  const reversal = (job.isCurrent && job.answer?.value) || null;
  const [first, ...rest] = reasonSentences(election, tally, candidate, reversal);
  const facts = [
    verdictLabel(standing, useCountStatus()),
    cellDescription(election.membership, cell),
    election.hasVotes && counted(approvals, 'approval'),
  ];
  const cause = standing.fate === 'blocked' && standing.swap ? [standing.swap.breach] : [];
  return (
    <>
      <p className="muted">{facts.filter(Boolean).join(' · ')}</p>
      <div className="stack tight" aria-busy={request !== null && !job.isCurrent}>
        {first && (
          <p>
            <strong>{first}</strong>
          </p>
        )}
        {rest.map((sentence) => (
          <p key={sentence}>{sentence}</p>
        ))}
      </div>
      <JobStatus job={job} doing="Working out the best other board" />
      {withMap && hasTable(election.membership) && (
        <SeatMap label="The swap" model={swapMap(election, tally, reversal, cause)} />
      )}
    </>
  );
}

export default function WhyDialog({ onClose, ...props }: Props & { onClose: () => void }) {
  const { candidates, membership } = props.result.election;
  return (
    <Dialog
      title={candidates[props.candidate]!.name}
      size={membership.columns.length > 3 ? 'full' : 'wide'}
      onClose={onClose}
    >
      <Why {...props} withMap />
    </Dialog>
  );
}
