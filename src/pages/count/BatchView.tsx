import { useMemo } from 'react';
import { inBallotOrder } from '@/plan/model/ballot-paper';
import { patchBatch, stateFigure } from '@/plan/edits/batch-edits';
import {
  countBatch,
  TOTALS_FIGURES,
  type BallotBatch,
  type Batch,
  type TotalsBatch,
} from '@/plan/votes/batches';
import { goTo } from '@/state/route';
import {
  addedText,
  batchSizeText,
  batchSourceText,
  batchStateText,
  correctionsText,
} from '@/text/count-text';
import { faultsOfTotals, FIGURE_LABELS, missingTotals } from '@/plan/votes/reconciliation';
import { canBeKeyedAgain } from '@/plan/votes/second-entry';
import { useAllows, useEdit, usePlan } from '@/state/plan-store';
import { CommittedInput } from '@/ui/CommittedInput';
import { classes } from '@/ui/classes';
import { Panel } from '@/ui/Panel';
import { numberText } from '@/base/text';
import { ProblemList, Problems } from '@/components/common/Problems';
import { BatchMenu } from './BatchMenu';
import { CandidateNumbers } from './CandidateNumbers';
import styles from './Count.module.css';
import { Papers } from './Papers';
import { SecondEntryStatus } from './SecondEntryStatus';
import { useHasTypedPaper } from './use-typed-line';

function StatedFigures({ batch }: { batch: TotalsBatch }) {
  const isClosed = !useAllows('enter-votes');
  const candidates = usePlan((state) => state.plan.candidates);
  const edit = useEdit();
  const faults = faultsOfTotals(batch, candidates);
  return (
    <>
      <p className="muted">
        Give these figures if you know them. The reconciliation and the turnout need them.
      </p>
      <div className="row">
        {TOTALS_FIGURES.filter((figure) => figure !== 'weight' || batch.isWeighted).map((figure) => (
          <label key={figure} className="stack tight">
            {FIGURE_LABELS[figure]}
            <CommittedInput
              inputMode="numeric"
              size={9}
              readOnly={isClosed}
              placeholder="not known"
              aria-invalid={faults.some(({ field }) => field === `${figure}/${batch.id}`)}
              value={batch[figure]}
              onCommit={(text) => edit(stateFigure(batch.id, figure, text))}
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
  const isClosed = !useAllows('enter-votes');
  return (
    <label className="choice">
      <input
        type="checkbox"
        checked={batch.isWeighted}
        disabled={isClosed}
        onChange={(event) => edit(patchBatch(batch.id, { isWeighted: event.target.checked }))}
      />
      The votes are weighted: one ballot may carry several
    </label>
  );
}

function BallotFigures({ batch }: { batch: BallotBatch }) {
  const { blank, spoilt, isEmpty } = countBatch(batch);
  return (
    <>
      <p data-testid="batch-size">
        Received: <strong>{batchSizeText(batch)}</strong>. Blank: {numberText(blank!)}. Spoilt:{' '}
        {numberText(spoilt!)}.
      </p>
      {!isEmpty && (batch.isWeighted || (batch.file !== null && !canBeKeyedAgain(batch))) && (
        <Weighting batch={batch} />
      )}
    </>
  );
}

const CORRECTION_HINTS = {
  ballots: 'After that, a correction needs a reason.',
  totals: 'Typing over a figure needs a reason, now or later.',
};

/** While a pile is being keyed, a correction is one keystroke. Afterwards it is an amendment. */
function FinishButton({ batch }: { batch: Batch }) {
  const edit = useEdit();
  const [missing] = missingTotals({
    batches: [batch],
    candidates: usePlan((state) => state.plan.candidates),
  });
  const obstacle = useHasTypedPaper()
    ? 'First add the paper that you have typed, or clear the line.'
    : missing;
  if (!useAllows('enter-votes') || !batch.isOpen || countBatch(batch).isEmpty) return null;
  return (
    <div className="row">
      <button
        type="button"
        disabled={obstacle !== undefined}
        onClick={() => edit(patchBatch(batch.id, { isOpen: false })) && goTo('count')}
      >
        Finish this batch
      </button>
      <span className="small muted">{obstacle ?? CORRECTION_HINTS[batch.kind]}</span>
    </div>
  );
}

/** One batch: where it came from, its papers or figures, and its approvals by candidate. */
export function BatchView({ batch }: { batch: Batch }) {
  const candidates = usePlan((state) => state.plan.candidates);
  const ballot = usePlan((state) => state.plan.ballot);
  const numbered = useMemo(() => inBallotOrder({ candidates, ballot }), [candidates, ballot]);
  const isBeingKeyed = usePlan(
    ({ plan }) =>
      batch.kind === 'ballots' &&
      plan.batches.some((one) => one.kind === 'ballots' && (one.isOpen || one.second?.isFinished === false)),
  );
  const isFirstEntryHidden =
    useAllows('enter-votes') && batch.kind === 'ballots' && batch.second?.isFinished === false;
  return (
    <div className={classes(styles.batchView, batch.kind === 'totals' && styles.totalsView)}>
      <Panel title={batch.name || 'Unnamed batch'} extra={<BatchMenu batch={batch} />}>
        <div className="small muted">
          <p>
            {[batchSourceText(batch), addedText(batch), batchStateText(batch), correctionsText(batch)]
              .filter(Boolean)
              .join(' · ')}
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
            {!isFirstEntryHidden && <Papers batch={batch} entry="first" choices={numbered} />}
          </>
        )}
        <FinishButton batch={batch} />
      </Panel>
      {/* A teller who sees who is ahead may read the next paper that way. */}
      <Panel title={isBeingKeyed ? 'Numbers on the ballot' : 'Approvals in this batch'}>
        <CandidateNumbers candidates={numbered} batch={isBeingKeyed ? undefined : batch} />
        <Problems parts={['ballots']} />
      </Panel>
    </div>
  );
}
