import { useEffect, useState } from 'react';
import { patch } from '@/plan/edits/people-edits';
import type { Listed } from '@/state/storage/database';
import { allPlans, deletePlan, openPlan, useOpenPlanStatus } from '@/state/storage/saved-plans';
import { usePlan } from '@/state/plan-store';
import { Dialog } from '@/ui/Dialog';
import { quoted } from '@/base/text';
import { savePlanFile } from '@/components/export/save-plan';
import { PlanField } from '@/components/common/PlanField';

interface Props {
  onClose: () => void;
}

const dateFormat = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export function RenameDialog({ onClose }: Props) {
  const name = usePlan((state) => state.plan.name);
  return (
    <Dialog title="Rename the plan" onClose={onClose}>
      <form className="row" action={onClose}>
        <PlanField
          className="grow"
          field="plan-name"
          label="Plan name"
          value={name}
          change={(text) => patch({ name: text })}
          data-autofocus
          onFocus={(event) => event.target.select()}
        />
        <button className="primary">Done</button>
      </form>
    </Dialog>
  );
}

export function DeleteDialog({ id, name, onClose }: Props & Pick<Listed, 'id' | 'name'>) {
  const isOpen = useOpenPlanStatus((state) => state.id === id);
  return (
    <Dialog title="Delete this plan?" onClose={onClose}>
      <p>{quoted(name)} and its ballots will be removed from this browser. That cannot be undone.</p>
      <div className="row end">
        {isOpen && (
          <button type="button" onClick={savePlanFile}>
            Save a plan file first
          </button>
        )}
        <button type="button" data-autofocus onClick={onClose}>
          Keep it
        </button>
        <button type="button" className="primary" onClick={() => void deletePlan(id).then(onClose)}>
          Delete
        </button>
      </div>
    </Dialog>
  );
}

export function PlansDialog({ onClose }: Props) {
  const openId = useOpenPlanStatus((state) => state.id);
  const [plans, setPlans] = useState<Listed[]>([]);
  const [planToDelete, setPlanToDelete] = useState<Listed | null>(null);
  // The list is read at first, and again whenever the question about deleting closes.
  useEffect(() => {
    if (planToDelete === null) void allPlans().then(setPlans);
  }, [planToDelete]);
  return (
    <Dialog title="Your plans" onClose={onClose}>
      <p className="muted">They are kept in this browser only. Save a plan file of anything that matters.</p>
      <table className="data">
        <tbody>
          {plans.map((plan) => (
            <tr key={plan.id}>
              <th scope="row">
                <button type="button" className="link" onClick={() => void openPlan(plan.id).then(onClose)}>
                  <bdi>{plan.name || 'Unnamed plan'}</bdi>
                </button>{' '}
                {plan.id === openId && <span className="tag">open</span>}
              </th>
              <td className="small muted">{plan.savedAt > 0 && dateFormat.format(plan.savedAt)}</td>
              <td className="number">
                <button
                  type="button"
                  className="link"
                  aria-label={`Delete ${plan.name}`}
                  onClick={() => setPlanToDelete(plan)}
                >
                  Delete
                </button>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {planToDelete && <DeleteDialog {...planToDelete} onClose={() => setPlanToDelete(null)} />}
    </Dialog>
  );
}
