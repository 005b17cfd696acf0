import { useState } from 'react';
import type { Election } from '@/engine/election';
import { orderBallot, patchBallot } from '@/plan/model/ballot-paper';
import { ballotInstructions, ballotTitle } from '@/text/ballot-text';
import type { BallotOrder } from '@/plan/model/plan';
import { useEdit, usePlan } from '@/state/plan-store';
import { AskDialog } from '@/ui/AskDialog';
import { Dialog } from '@/ui/Dialog';
import { Select } from '@/ui/Select';
import { PlanField } from '@/components/common/PlanField';
import styles from '@/components/record/Paper.module.css';

const ORDERS: { value: BallotOrder; label: string }[] = [
  { value: 'slate', label: 'As on the slate' },
  { value: 'alphabetical', label: 'Alphabetical' },
  { value: 'group', label: 'By group' },
  { value: 'random', label: 'Random, from a seed' },
];

function RenumberDialog({ onClose }: { onClose: () => void }) {
  const edit = useEdit();

  function releaseNumbers() {
    onClose();
    edit(patchBallot({ isIssued: false }));
  }

  return (
    <Dialog title="Number the candidates again?" onClose={onClose}>
      <p>
        Papers that are already printed will no longer match the numbers that tellers key. Papers that are
        already keyed keep their votes.
      </p>
      <div className="row end">
        <button type="button" onClick={releaseNumbers}>
          Let me choose another order
        </button>
        <button type="button" className="primary" data-autofocus onClick={onClose}>
          Keep the numbers
        </button>
      </div>
    </Dialog>
  );
}

function OrderChoice() {
  const { order, seed, isIssued } = usePlan((state) => state.plan.ballot);
  const edit = useEdit();
  const [asking, setAsking] = useState<'seed' | 'renumber' | null>(null);
  const onClose = () => setAsking(null);

  return (
    <div className="row">
      <label className="row">
        Order
        <Select
          options={ORDERS}
          value={order}
          disabled={isIssued}
          onChange={(value) =>
            value === 'random' ? setAsking('seed') : edit(orderBallot(value as BallotOrder, seed))
          }
        />
      </label>
      <span className="small muted">
        {order === 'random' && (
          <>
            The seed is <span className="exact">“{seed}”</span>.{' '}
          </>
        )}
        {isIssued
          ? 'The candidates’ numbers are fixed, since the ballot has been printed or keyed.'
          : 'Choosing an order or printing fixes the numbers. Later candidates join the end.'}
      </span>
      {isIssued && (
        <button type="button" className="link small" onClick={() => setAsking('renumber')}>
          Number them again…
        </button>
      )}
      {asking === 'seed' && (
        <AskDialog
          title="Draw the order"
          label="Seed"
          initial={seed}
          action="Draw the order"
          onAnswer={(text) => edit(orderBallot('random', text))}
          onClose={onClose}
        >
          <p>
            Agree on a text that nobody could foresee, such as ten rolls of a die. The same seed and names
            always give the same order.
          </p>
        </AskDialog>
      )}
      {asking === 'renumber' && <RenumberDialog onClose={onClose} />}
    </div>
  );
}

/** What the ballot paper and the online form share. */
export function BallotSettings({ election }: { election: Election }) {
  const plan = usePlan((state) => state.plan);
  const edit = useEdit();
  if (plan.closing) return null;
  return (
    <div className="card stack screen-only" style={{ marginTop: '0.75rem' }}>
      <div className="row">
        <label className="stack tight" style={{ flex: '1 1 16rem' }}>
          <span className="small muted">Title</span>
          <PlanField
            field="ballot-title"
            label="Title"
            value={ballotTitle(plan)}
            change={(title) => patchBallot({ title })}
          />
        </label>
        <label className="stack tight">
          <span className="small muted">Date</span>
          <PlanField
            field="ballot-date"
            label="Date"
            type="date"
            value={plan.ballot.date}
            change={(date) => patchBallot({ date })}
          />
        </label>
      </div>
      <label className="stack tight">
        <span className="small muted">Instructions</span>
        <textarea
          rows={3}
          className={styles.instructions}
          dir="auto"
          data-plan-field
          value={ballotInstructions(plan, election)}
          onChange={(event) => edit(patchBallot({ instructions: event.target.value }), 'ballot-instructions')}
        />
      </label>
      <OrderChoice />
    </div>
  );
}
