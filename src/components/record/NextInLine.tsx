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

/** Who would take each winner's seat. With `canRecord`, a closed count can record that a winner declined. */
export function NextInLine({
  election,
  tally: { outcome },
  canRecord,
}: CountedElection & { canRecord?: boolean }) {
  const declined = usePlan((state) => state.plan.declined);
  const isRecordable = useAllows('record-declined') && canRecord;
  const [declining, setDeclining] = useState<Seat | null>(null);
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
  if (!request) return null;
  const next = job.isCurrent ? job.answer!.value : new Map<number, number[]>();
  return (
    <section aria-busy={!job.isCurrent} className="long">
      <h2>Next in line</h2>
      <p className="small muted">
        Who takes the seat of a winner who declines or leaves, while the others keep theirs.
      </p>
      <table className="data" aria-label="Next in line">
        <tbody>
          {ranking(election)
            .filter((index) => next.has(index))
            .map((holder) => (
              <tr key={holder}>
                <th scope="row">
                  <bdi>{election.candidates[holder]!.name}</bdi>
                </th>
                <td>
                  {next.get(holder)!.length === 0 ? 'Nobody' : candidateNames(election, next.get(holder)!)}
                  {next.get(holder)!.length > 1 && ' (tied)'}
                </td>
                {isRecordable && (
                  <td className="number screen-only">
                    <button
                      type="button"
                      className="link small"
                      aria-label={`${election.candidates[holder]!.name} declines`}
                      onClick={() => setDeclining({ holder, heirs: next.get(holder)! })}
                    >
                      Declines…
                    </button>
                  </td>
                )}
              </tr>
            ))}
        </tbody>
      </table>
      <JobStatus job={job} />
      {declining && <DeclineDialog election={election} seat={declining} onClose={() => setDeclining(null)} />}
    </section>
  );
}
