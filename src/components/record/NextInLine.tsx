import { useMemo, useState } from 'react';
import { indicesWhere } from '@/base/arrays';
import { JobStatus } from '@/components/common/JobStatus';
import { ranking, type Election } from '@/engine/election';
import { recordDeclined, seatedWinners } from '@/plan/votes/closing';
import { useAllows, usePlan, usePlanStore } from '@/state/plan-store';
import { useJob } from '@/state/worker/use-job';
import type { CountedElection } from '@/state/workspace';
import { candidateNames } from '@/text/places';
import { AskDialog } from '@/ui/AskDialog';
import { ColumnHeadings } from '@/ui/Headings';
import { Select } from '@/ui/Select';

interface Seat {
  holder: number;
  heirs: readonly number[];
}

function DeclineDialog({
  election,
  seat: { holder, heirs },
  onClose,
}: {
  election: Election;
  seat: Seat;
  onClose: () => void;
}) {
  const { amend } = usePlanStore().getState();
  const { candidates } = election;
  const ids = heirs.map((index) => candidates[index]!.id);
  const [successor, setSuccessor] = useState(ids[0] ?? null);
  const record = (reason: string) =>
    amend(recordDeclined({ candidate: candidates[holder]!.id, successor }), reason);
  return (
    <AskDialog
      title={`${candidates[holder]!.name} declines`}
      label="Reason"
      action="Record the amendment"
      onAnswer={record}
      onClose={onClose}
    >
      {heirs.length > 1 ? (
        <label className="row">
          These are tied. By lot, the seat goes to
          <Select
            options={heirs.map((index) => ({ value: candidates[index]!.id, label: candidates[index]!.name }))}
            value={successor}
            onChange={setSuccessor}
          />
        </label>
      ) : (
        <p>
          {heirs.length === 0
            ? 'Nobody can take the seat, so it stays open.'
            : `The seat goes to ${candidateNames(election, heirs)}.`}
        </p>
      )}
      <p className="muted">
        The other winners keep their seats. The minutes will show this, and get a new record code.
      </p>
    </AskDialog>
  );
}

/** Each seated winner with those next in line, the most approved winner first. Null unless the result is decided. */
function useSeats({ election, tally: { outcome } }: CountedElection) {
  const declined = usePlan((state) => state.plan.declined);
  const winners = outcome.status === 'decided' ? outcome.board.elected.join() : '';
  const request = useMemo(() => {
    if (winners === '') return null;
    const gone = indicesWhere(election.candidates, ({ id }) =>
      declined.some(({ candidate }) => candidate === id),
    );
    return {
      election,
      elected: seatedWinners({ declined }, election, winners.split(',').map(Number)),
      declined: gone,
    };
  }, [election, winners, declined]);
  const job = useJob('nextInLine', request);
  const next = job.isCurrent ? job.answer?.value : undefined;
  const seats = ranking(election).flatMap((holder): Seat[] => {
    const heirs = next?.get(holder);
    return heirs ? [{ holder, heirs }] : [];
  });
  return { job, seats: request && seats };
}

function SeatLine({ election, seat, canDecline }: { election: Election; seat: Seat; canDecline: boolean }) {
  const [isDeclining, setDeclining] = useState(false);
  const { name } = election.candidates[seat.holder]!;
  return (
    <tr>
      <th scope="row" className="anywhere">
        <bdi>{name}</bdi>{' '}
        {canDecline && (
          <button
            type="button"
            className="link small screen-only"
            aria-label={`${name}: Declined?`}
            onClick={() => setDeclining(true)}
          >
            Declined?
          </button>
        )}
        {isDeclining && <DeclineDialog election={election} seat={seat} onClose={() => setDeclining(false)} />}
      </th>
      <td className="anywhere">
        {seat.heirs.length === 0 ? 'Nobody' : candidateNames(election, seat.heirs)}
        {seat.heirs.length > 1 && ' (tied)'}
      </td>
    </tr>
  );
}

/** Who would take each winner's seat. With `canRecord`, a closed count can record that a winner declined. */
export function NextInLine({ canRecord = false, ...result }: CountedElection & { canRecord?: boolean }) {
  const canDecline = useAllows('record-declined') && canRecord;
  const { job, seats } = useSeats(result);
  if (!seats) return null;
  return (
    <section aria-busy={!job.isCurrent} className="stack tight">
      <h2>Next in line</h2>
      <table className="data" aria-label="Next in line">
        <thead>
          <tr>
            <ColumnHeadings names={['If this winner declines or leaves', 'The seat goes to']} />
          </tr>
        </thead>
        <tbody>
          {seats.map((seat) => (
            <SeatLine key={seat.holder} election={result.election} seat={seat} canDecline={canDecline} />
          ))}
        </tbody>
      </table>
      <JobStatus job={job} />
    </section>
  );
}
