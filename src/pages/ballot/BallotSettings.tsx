import { useState } from 'react';
import type { Election } from '@/engine/election';
import { orderBallot, patchBallot } from '@/plan/model/ballot-paper';
import { allows } from '@/plan/model/stage';
import { ballotInstructions, ballotTitle } from '@/text/ballot-text';
import type { BallotOrder } from '@/plan/model/plan';
import { useEdit, usePlan } from '@/state/plan-store';
import { AskDialog } from '@/ui/AskDialog';
import { Fold } from '@/ui/Fold';
import { Select } from '@/ui/Select';
import { PlanField } from '@/components/common/PlanField';
import styles from '@/components/record/Paper.module.css';

const ORDERS: { value: BallotOrder; label: string }[] = [
  { value: 'slate', label: 'As entered' },
  { value: 'alphabetical', label: 'Alphabetical' },
  { value: 'group', label: 'By group' },
  { value: 'random', label: 'Random, from a seed' },
];

function OrderChoice() {
  const { order, seed } = usePlan((state) => state.plan.ballot);
  const edit = useEdit();
  const [isAskingSeed, setAsking] = useState(false);

  return (
    <div className="row">
      <label className="row">
        Order
        <Select
          options={ORDERS}
          value={order}
          onChange={(value) =>
            value === 'random' ? setAsking(true) : edit(orderBallot(value as BallotOrder, seed))
          }
        />
      </label>
      <span className="small muted">
        {order === 'random' && (
          <>
            The seed is <span className="exact">“{seed}”</span>.{' '}
          </>
        )}
        Starting the vote fixes the candidates’ numbers.
      </span>
      {isAskingSeed && (
        <AskDialog
          title="Draw the order"
          label="Seed"
          initial={seed}
          action="Draw the order"
          onAnswer={(text) => edit(orderBallot('random', text))}
          onClose={() => setAsking(false)}
        >
          <p>
            Agree on a text that nobody could foresee, such as ten rolls of a die. The same seed and names
            always give the same order.
          </p>
        </AskDialog>
      )}
    </div>
  );
}

/** What the ballot paper and the online form share. */
export function BallotSettings({ election }: { election: Election }) {
  const plan = usePlan((state) => state.plan);
  const edit = useEdit();
  if (plan.closing) return null;
  return (
    <div className="screen-only">
      <Fold title={allows(plan, 'change-plan') ? 'Change the wording or the order' : 'Change the wording'}>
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
            onChange={(event) =>
              edit(patchBallot({ instructions: event.target.value }), 'ballot-instructions')
            }
          />
        </label>
        {allows(plan, 'change-plan') && <OrderChoice />}
      </Fold>
    </div>
  );
}
