import { useEffect, useState } from 'react';
import { openInPlanner } from '@/components/plans/open-in-planner';
import { tryCopy } from '@/components/plans/try-copy';
import { patch } from '@/plan/edits/people-edits';
import type { Edit, Plan } from '@/plan/model/plan';
import { allows } from '@/plan/model/stage';
import { FIXED_PARTS } from '@/plan/record/fixed-facts';
import { notify } from '@/state/notices';
import { useEdit, usePlan } from '@/state/plan-store';
import { goTo } from '@/state/route';
import { compareWith, useCounterparts, type Counterpart } from '@/state/storage/counterparts';
import type { Listed } from '@/state/storage/database';
import { useOpenPlanStatus } from '@/state/storage/open-plan';
import { allPlans, openPlan, readSavedPlan } from '@/state/storage/plan-list';
import { Select } from '@/ui/Select';
import { Comparison } from './Comparison';
import { fixedDifferences } from './differences';

/** The other plan, once it has been read. */
function useOtherPlan(counterpart: Counterpart | undefined): Plan | null {
  const [read, setRead] = useState<{ id: string; plan: Plan | null } | null>(null);
  const id = counterpart?.kind === 'own' ? counterpart.id : null;
  useEffect(() => {
    if (id !== null) void readSavedPlan(id).then((plan) => setRead({ id, plan }));
  }, [id]);
  if (counterpart?.kind === 'link') return counterpart.plan;
  return read?.id === id ? read.plan : null;
}

function PlanChoice({ openId, chosen }: { openId: string; chosen: string | null }) {
  const [plans, setPlans] = useState<Listed[] | null>(null);
  useEffect(() => void allPlans().then(setPlans), []);
  const others = (plans ?? []).filter(({ id }) => id !== openId);
  return (
    <div className="row">
      {others.length > 0 && (
        <label className="row">
          Compare this plan with
          <Select
            options={others.map(({ id, name }) => ({ value: id, label: name || 'Unnamed plan' }))}
            value={chosen}
            onChange={(id) => compareWith({ kind: 'own', id })}
          />
        </label>
      )}
      {plans && chosen === null && (
        <>
          <span className="muted">To ask “what if?”, change a copy and come back here.</span>
          <button type="button" onClick={() => tryCopy()}>
            Try a copy
          </button>
        </>
      )}
    </div>
  );
}

function Choices({ counterpart, other }: { counterpart: Counterpart; other: Plan }) {
  const plan = usePlan((state) => state.plan);
  const edit = useEdit();
  const areBothPlanning = allows(plan, 'change-plan') && allows(other, 'change-plan');
  function takeTheirs() {
    if (!edit(() => other)) return;
    forgetCounterpart();
    notify({ text: 'Their version took the place of yours. Undo brings yours back.' });
    goTo('');
  }
  function keepBoth() {
    forgetCounterpart();
    openInPlanner({ ...other, name: `${other.name} (their version)` });
  }
  async function openOther(id: string, change?: Edit) {
    if (!(await openPlan(id))) return;
    if (change && edit(change)) notify({ text: 'The changes are made. Undo takes them back.' });
    goTo('');
  }
  // The other plan keeps its votes, which would be for nobody if these candidates were not its own.
  const isCopy =
    other.candidates.length === 0 ||
    other.candidates.some(({ id }) => plan.candidates.some((own) => own.id === id));
  const adopt = patch(Object.fromEntries(FIXED_PARTS.map((part) => [part, plan[part]])));
  return counterpart.kind === 'link' ? (
    <div className="row">
      {areBothPlanning && (
        <button type="button" className="primary" onClick={takeTheirs}>
          Take their version
        </button>
      )}
      <button type="button" onClick={keepBoth}>
        Keep both
      </button>
    </div>
  ) : (
    <div className="row">
      {areBothPlanning && isCopy && fixedDifferences(other, plan).length > 0 && (
        <button type="button" className="primary" onClick={() => void openOther(counterpart.id, adopt)}>
          Make these changes in the other plan
        </button>
      )}
      <button type="button" onClick={() => void openOther(counterpart.id)}>
        Go to the other plan
      </button>
    </div>
  );
}

const forgetCounterpart = () => useCounterparts.setState({ [useOpenPlanStatus.getState().id]: undefined });

/** Two plans side by side: a copy and its original, or a colleague's version and one's own. */
export default function Compare() {
  const plan = usePlan((state) => state.plan);
  const openId = useOpenPlanStatus((state) => state.id);
  const counterpart = useCounterparts((all) => all[openId]);
  const other = useOtherPlan(counterpart);
  const isLink = counterpart?.kind === 'link';
  return (
    <div className="stack screen-only">
      <div className="row spread">
        {isLink ? (
          <p>The link holds a plan with the same name as yours. Nothing has been changed.</p>
        ) : (
          <PlanChoice openId={openId} chosen={counterpart?.id ?? null} />
        )}
        {other && counterpart && <Choices counterpart={counterpart} other={other} />}
      </div>
      {other &&
        (isLink ? (
          <Comparison
            before={{ label: 'Your version', plan }}
            after={{ label: 'Their version', plan: other }}
          />
        ) : (
          <Comparison before={{ label: other.name, plan: other }} after={{ label: plan.name, plan }} />
        ))}
    </div>
  );
}
