import { useMemo } from 'react';
import { inBallotOrder } from '@/plan/model/ballot-paper';
import { rowCount } from '@/plan/votes/ballots';
import type { BallotBatch, SecondEntry } from '@/plan/votes/batches';
import { changeSecondEntry } from '@/plan/edits/paper-edits';
import { useEdit, usePlan } from '@/state/plan-store';
import { goTo } from '@/state/route';
import { Panel } from '@/ui/Panel';
import { CandidateNumbers } from './CandidateNumbers';
import styles from './Count.module.css';
import { Papers } from './Papers';
import { useHasTypedPaper } from './use-typed-line';

/** Shows nothing of the first entry, not even how many papers it has. */
export function SecondEntryView({ batch, second }: { batch: BallotBatch; second: SecondEntry }) {
  const edit = useEdit();
  const candidates = usePlan((state) => state.plan.candidates);
  const ballot = usePlan((state) => state.plan.ballot);
  const numbered = useMemo(() => inBallotOrder({ candidates, ballot }), [candidates, ballot]);
  const hasTypedPaper = useHasTypedPaper();

  function finish() {
    if (edit(changeSecondEntry(batch.id, { isFinished: true }))) goTo(`count/${batch.id}`);
  }

  return (
    <div className={styles.batchView}>
      <Panel
        title={`Second entry of ${batch.name}`}
        extra={
          <button type="button" disabled={hasTypedPaper || rowCount(second.pages) === 0} onClick={finish}>
            Finish and compare
          </button>
        }
      >
        <p className="muted">
          Key the same papers, in the same order. The first entry stays hidden until you finish.
        </p>
        <Papers batch={batch} entry="second" choices={numbered} />
      </Panel>
      <Panel title="Numbers on the ballot">
        <CandidateNumbers candidates={numbered} />
      </Panel>
    </div>
  );
}
