import { memo } from 'react';
import { sum } from '@/base/arrays';
import { addBatch, newBatch } from '@/plan/edits/batch-edits';
import { ballotVotes, countBatch, totalVotes, type Batch } from '@/plan/votes/batches';
import { addedText, batchSizeText, batchSourceText, batchStateText } from '@/text/count-text';
import { useAllows, useEdit, usePlan } from '@/state/plan-store';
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
        <span className="small muted">Received</span> {batchSizeText(batch)}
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

function AddButtons() {
  const edit = useEdit();

  function start(batch: Batch) {
    if (edit(addBatch({ ...batch, isOpen: true }))) goTo(`count/${batch.id}`);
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
    </div>
  );
}

export function BatchesPanel() {
  const batches = usePlan((state) => state.plan.batches);
  const isClosed = !useAllows('enter-votes');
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
      <Problems parts={['ballots', 'support']} />
      {!isClosed && <AddButtons />}
    </Panel>
  );
}
