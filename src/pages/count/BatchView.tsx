import { useMemo } from 'react';
import { inBallotOrder } from '@/plan/model/ballot-paper';
import { patchBatch, stateFigure } from '@/plan/edits/batch-edits';
import { countBatch, type BallotBatch, type Batch, type TotalsBatch } from '@/plan/votes/batches';
import { addedText, batchSizeText, batchSourceText, batchStateText } from '@/text/count-text';
import { faultsOfTotals, FIGURE_LABELS } from '@/plan/votes/reconciliation';
import { canBeKeyedAgain } from '@/plan/votes/second-entry';
import { useEdit, usePlan } from '@/state/plan-store';
import { classes } from '@/ui/classes';
import { Panel } from '@/ui/Panel';
import { numberText } from '@/base/text';
import { PlanField } from '@/components/common/PlanField';
import { ProblemList, Problems } from '@/components/common/Problems';
import { BatchMenu } from './BatchMenu';
import { CandidateNumbers } from './CandidateNumbers';
import styles from './Count.module.css';
import { Papers } from './Papers';
import { SecondEntryStatus } from './SecondEntryStatus';

function StatedFigures({ batch }: { batch: TotalsBatch }) {
  const isClosed = usePlan((state) => state.plan.closing !== null);
  const candidates = usePlan((state) => state.plan.candidates);
  const faults = faultsOfTotals(batch, candidates);
  return (
    <>
      <p className="muted">
        Give these figures if you know them. The reconciliation and the turnout need them.
      </p>
      <div className="row">
        {(['received', 'blank', 'spoilt'] as const).map((figure) => (
          <label key={figure} className="stack tight">
            {FIGURE_LABELS[figure]}
            <PlanField
              field={`${figure}/${batch.id}`}
              label={FIGURE_LABELS[figure]}
              inputMode="numeric"
              size={9}
              disabled={isClosed}
              placeholder="not known"
              aria-invalid={faults.some(({ field }) => field === `${figure}/${batch.id}`)}
              value={batch[figure]}
              change={(text) => stateFigure(batch.id, figure, text)}
            />
          </label>
        ))}
      </div>
      <ProblemList problems={faults} />
    </>
  );
}

function Weighting({ batch }: { batch: Batch }) {
  const edit = useEdit();
  const isClosed = usePlan((state) => state.plan.closing !== null);
  return (
    <label className="choice">
      <input
        type="checkbox"
        checked={batch.isWeighted}
        disabled={isClosed}
        onChange={(event) => edit(patchBatch(batch.id, { isWeighted: event.target.checked }))}
      />
      One paper may carry several votes (weighted ballots)
    </label>
  );
}

function BallotFigures({ batch }: { batch: BallotBatch }) {
  const { blank, spoilt, isEmpty } = countBatch(batch);
  return (
    <>
      <p data-testid="batch-size">
        Ballots: <strong>{batchSizeText(batch)}</strong>. Blank: {numberText(blank!)}. Spoilt:{' '}
        {numberText(spoilt!)}.
      </p>
      {!isEmpty && (batch.isWeighted || (batch.file !== null && !canBeKeyedAgain(batch))) && (
        <Weighting batch={batch} />
      )}
    </>
  );
}

/** One batch: where it came from, its papers or figures, and its approvals by candidate. */
export function BatchView({ batch }: { batch: Batch }) {
  const candidates = usePlan((state) => state.plan.candidates);
  const ballot = usePlan((state) => state.plan.ballot);
  const numbered = useMemo(() => inBallotOrder({ candidates, ballot }), [candidates, ballot]);
  return (
    <div className={classes(styles.batchView, batch.kind === 'totals' && styles.totalsView)}>
      <Panel title={batch.name || 'Unnamed batch'} extra={<BatchMenu batch={batch} />}>
        <div className="small muted">
          <p>
            {[batchSourceText(batch), addedText(batch), batchStateText(batch)].filter(Boolean).join(' · ')}
          </p>
          {batch.file?.leftOut && <p>{batch.file.leftOut}</p>}
          {batch.file && (
            <p>
              SHA-256 of the file: <code>{batch.file.digest}</code>
            </p>
          )}
        </div>
        {batch.kind === 'totals' ? (
          <>
            <StatedFigures batch={batch} />
            <Weighting batch={batch} />
          </>
        ) : (
          <>
            <BallotFigures batch={batch} />
            <SecondEntryStatus batch={batch} choices={numbered} />
            <Papers batch={batch} entry="first" choices={numbered} />
          </>
        )}
      </Panel>
      <Panel title="Approvals in this batch">
        <CandidateNumbers candidates={numbered} batch={batch} />
        <Problems parts={['ballots']} />
      </Panel>
    </div>
  );
}
