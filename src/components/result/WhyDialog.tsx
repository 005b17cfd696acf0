import { useMemo } from 'react';
import { bestBoardOf } from '@/engine/result/outcome';
import { useJob } from '@/state/worker/use-job';
import type { CountedElection } from '@/state/workspace';
import { Dialog } from '@/ui/Dialog';
import { cellName } from '@/text/places';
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
  const board = standing.fate === 'withdrawn' ? null : bestBoardOf(tally.outcome);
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
    verdictLabel(standing),
    cellName(election.membership, cell),
    election.hasVotes && counted(approvals, 'approval'),
  ];
  const cause = standing.fate === 'blocked' && standing.swap ? [standing.swap.breach] : [];
  return (
    <>
      <p className="muted">{facts.filter(Boolean).join(' · ')}</p>
      <div className="stack tight" aria-busy={request !== null && !job.isCurrent}>
        <h3>{first}</h3>
        {rest.map((sentence) => (
          <p key={sentence}>{sentence}</p>
        ))}
      </div>
      <JobStatus job={job} doing="Working out the best other board" />
      {withMap && <SeatMap label="The swap" model={swapMap(election, tally, reversal, cause)} />}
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
