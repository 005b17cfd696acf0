import { memo } from 'react';
import { sum } from '@/base/arrays';
import { addBatch, newBatch } from '@/plan/edits/batch-edits';
import { clearTrialVotes } from '@/plan/edits/trial-votes';
import { ballotVotes, countBatch, hasMadeUpVotes, totalVotes, type Batch } from '@/plan/votes/batches';
import { addedText, batchSizeText, batchSourceText, batchStateText } from '@/text/count-text';
import { notify } from '@/state/notices';
import { useEdit, usePlan } from '@/state/plan-store';
import { goTo } from '@/state/route';
import { classes } from '@/ui/classes';
import { Panel } from '@/ui/Panel';
import { numberText } from '@/base/text';
import { startImport } from '@/components/import/import-queue';
import { Problems } from '@/components/common/Problems';
import { BatchMenu } from './BatchMenu';
import styles from './Count.module.css';

const BatchLine = memo(function BatchLine({ batch }: { batch: Batch }) {
  return (
    <li className={classes(styles.batch, batch.setAside !== null && styles.setAside)}>
      <div>
        <a href={`#/count/${batch.id}`}>
          <strong>
            <bdi>{batch.name || 'Unnamed batch'}</bdi>
          </strong>
        </a>
        <p className="small muted">
          {[batchSourceText(batch), addedText(batch)].filter(Boolean).join(' · ')}
        </p>
      </div>
      <p>
        <span className="small muted">Ballots</span> {batchSizeText(batch)}
      </p>
      <p>
        <span className="small muted">Approvals</span>{' '}
        {numberText(sum([...countBatch(batch).approvals.values()]))}
      </p>
      <p>{batchStateText(batch)}</p>
      <BatchMenu batch={batch} />
    </li>
  );
});

function AddButtons({ isMadeUp }: { isMadeUp: boolean }) {
  const edit = useEdit();

  function start(batch: Batch) {
    if (!edit(addBatch(batch))) return;
    goTo(`count/${batch.id}`);
    if (isMadeUp) notify({ text: 'The made-up votes were cleared. Undo brings them back.' });
  }

  return (
    <div className="row">
      <button type="button" onClick={() => startImport('ballots')}>
        Import a file
      </button>
      <button type="button" onClick={() => start(newBatch('Paper ballots', ballotVotes([])))}>
        Key in paper ballots
      </button>
      <button type="button" onClick={() => start(newBatch('Typed totals', totalVotes({})))}>
        Type totals
      </button>
      <a href="#/ballot">Ballot paper and online form</a>
      {isMadeUp && (
        <button type="button" className="link" onClick={() => edit(clearTrialVotes)}>
          Clear the made-up votes
        </button>
      )}
    </div>
  );
}

export function BatchesPanel() {
  const batches = usePlan((state) => state.plan.batches);
  const isClosed = usePlan((state) => state.plan.closing !== null);
  return (
    <Panel title="Batches">
      {batches.length === 0 ? (
        <p className="muted">
          Add a batch for each place that votes come from: an online form, paper in the room, a postal count.
          The batches add up to the result.
        </p>
      ) : (
        <ul aria-label="Batches" className={styles.batches}>
          {batches.map((batch) => (
            <BatchLine key={batch.id} batch={batch} />
          ))}
        </ul>
      )}
      <Problems parts={['ballots']} />
      {!isClosed && <AddButtons isMadeUp={hasMadeUpVotes(batches)} />}
    </Panel>
  );
}
