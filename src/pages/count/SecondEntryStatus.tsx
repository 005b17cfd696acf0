import { patchBatch } from '@/plan/edits/batch-edits';
import type { Numbered } from '@/plan/model/ballot-paper';
import type { Edit } from '@/plan/model/plan';
import { rowCount } from '@/plan/votes/ballots';
import type { BallotBatch } from '@/plan/votes/batches';
import { changeSecondEntry } from '@/plan/edits/paper-edits';
import { canBeKeyedAgain, differencesOf } from '@/plan/votes/second-entry';
import { wasImported } from '@/plan/votes/secret-order';
import { notify } from '@/state/notices';
import { useAllows, useEdit } from '@/state/plan-store';
import { goTo } from '@/state/route';
import { counted } from '@/base/text';
import { Differences } from './Differences';
import { useHasTypedPaper } from './use-typed-line';

/** Offers a second entry, or says how it stands against the first. */
export function SecondEntryStatus({ batch, choices }: { batch: BallotBatch; choices: readonly Numbered[] }) {
  const edit = useEdit();
  const isClosed = !useAllows('enter-votes');
  const hasTypedPaper = useHasTypedPaper();
  const { id, second } = batch;
  if (isClosed || (!second && !canBeKeyedAgain(batch))) return null;

  function keyAgain() {
    const begin: Edit = (plan) =>
      changeSecondEntry(id, { isFinished: false })(patchBatch(id, { isOpen: false })(plan));
    if (edit(begin)) goTo(`count/${id}/second`);
  }

  function discard() {
    if (edit(changeSecondEntry(id, null)))
      notify({ text: 'The second entry was discarded. Undo brings it back.' });
  }

  if (!second) {
    return (
      <p className="muted">
        Another teller can check these papers by keying them unseen.{' '}
        <button type="button" className="link" disabled={hasTypedPaper} onClick={keyAgain}>
          Start a second entry
        </button>
      </p>
    );
  }
  const differences = differencesOf(batch);
  const papers = counted(rowCount(second.pages), 'paper');
  const which = differences.length === 1 ? 'it' : 'each';
  // Imported ballots are stored sorted, so their numbers are no places in a pile.
  const advice = wasImported(batch)
    ? 'The file’s order is not kept, so check every paper that is marked like these, and say which entry is right.'
    : `Find ${which} in the pile, and say what it shows.`;
  const verdict =
    differences.length === 0
      ? `The two entries agree on all ${papers}.`
      : `The two entries differ on ${counted(differences.length, 'paper')}. ${advice}`;
  return (
    <>
      <div className="note row" style={{ columnGap: '1.2rem' }}>
        <strong role="status" style={{ flex: '1 1 16rem' }}>
          {second.isFinished ? verdict : `The second entry has ${papers} so far.`}
        </strong>
        {!(second.isFinished && differences.length === 0) && (
          <>
            <button type="button" className="link" onClick={keyAgain}>
              Go on with the second entry
            </button>
            <button type="button" className="link" onClick={discard}>
              Discard the second entry
            </button>
          </>
        )}
      </div>
      <Differences batchId={id} differences={differences} choices={choices} />
    </>
  );
}
