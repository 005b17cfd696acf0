import { useMemo } from 'react';
import { bestBoardOf } from '../../engine/result/outcome';
import { useJob } from '../../state/worker/use-job';
import type { Result } from '../../state/workspace';
import { Dialog } from '../../ui/Dialog';
import { cellName } from '../../words/places';
import { marginText, reasonText, reversalText, verdictLabel, wasDrawn } from '../../words/result';
import { counted } from '../../words/text';
import { JobStatus } from '../shared/JobStatus';

interface Props {
  result: Result;
  candidate: number;
}

/** Why one candidate won or lost, and what it would take to change that. */
export function Why({ result: { election, tally }, candidate }: Props) {
  const { approvals, cell } = election.candidates[candidate]!;
  const standing = tally.standings[candidate]!;
  const board = standing.fate === 'withdrawn' ? null : bestBoardOf(tally.outcome);
  // Where a tie decides, several boards are as good, and naming one of them would mislead.
  const isLevel = standing.fate === 'tied' || wasDrawn(tally, candidate);
  const request = useMemo(
    () => (board && !isLevel ? { election, board, candidate } : null),
    [election, board, candidate, isLevel],
  );
  const job = useJob('reversal', request);
  const reversal = job.isCurrent && job.answer?.value;
  return (
    <>
      <p className="muted">
        {[
          verdictLabel(standing),
          cellName(election.membership, cell),
          election.hasVotes && counted(approvals, 'approval'),
        ]
          .filter(Boolean)
          .join(' · ')}
      </p>
      <p>
        {reasonText(election, tally, candidate)}{' '}
        {standing.fate === 'elected' && approvals === 0 && 'Nobody approved of them.'}
      </p>
      {board && (
        <p style={{ minHeight: '2lh' }}>
          {reversal && reversalText(election, candidate, reversal, tally.outcome.status === 'tied')}{' '}
          {marginText(tally, candidate)}
        </p>
      )}
      <JobStatus job={job} doing="Working out the best other board" />
    </>
  );
}

export const WhyDialog = ({ onClose, ...props }: Props & { onClose: () => void }) => (
  <Dialog title={props.result.election.candidates[props.candidate]!.name} onClose={onClose}>
    <Why {...props} />
  </Dialog>
);
