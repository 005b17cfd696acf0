import { useDeferredValue, useMemo } from 'react';
import { isInPercent } from '@/plan/model/check';
import { patch } from '@/plan/edits/people-edits';
import { addLine } from '@/plan/edits/table-edits';
import { useEdit, useIsFixed, usePlan } from '@/state/plan-store';
import { Fold } from '@/ui/Fold';
import { Icon } from '@/ui/Icon';
import { PlanField } from '@/components/common/PlanField';
import { StaleTag } from '@/components/common/Tags';
import { addEntries } from './member-total';
import { Targets } from './Targets';

/* The parts around the table that the planner and the opened-out view share. */

/** A larger table of targets is folded away, so that typing does not wait for it. */
const MOST_TARGETS_SHOWN = 100;

function Dimension({ label, name }: { label: string; name: 'rowDimension' | 'columnDimension' }) {
  const value = usePlan((state) => state.plan[name]);
  return (
    <label className="stack tight grow" style={{ maxWidth: '18rem' }}>
      <span className="small muted">{label}</span>
      <PlanField
        field={name}
        label={label}
        value={value}
        readOnly={useIsFixed()}
        change={(text) => patch({ [name]: text })}
      />
    </label>
  );
}

export function Dimensions() {
  const hasRows = usePlan(({ plan }) => plan.rows.length > 1);
  const hasColumns = usePlan(({ plan }) => plan.columns.length > 1);
  return (
    <div className="row">
      {hasRows && <Dimension label="Rows are" name="rowDimension" />}
      {hasColumns && <Dimension label="Columns are" name="columnDimension" />}
    </div>
  );
}

export function AddLineButtons() {
  const edit = useEdit();
  if (useIsFixed()) return null;
  return (
    <div className="row">
      <button type="button" aria-label="Add row" onClick={() => edit(addLine('rows'))}>
        <Icon name="plus" /> Row
      </button>
      <button type="button" aria-label="Add column" onClick={() => edit(addLine('columns'))}>
        <Icon name="plus" /> Column
      </button>
    </div>
  );
}

/** Says something only where the table is empty, or its percentages do not add up. */
export function MatrixHint() {
  const hint = usePlan(({ plan, problemAt }) => {
    if (problemAt.has('members'))
      return 'Type head counts or percentages, at least one above 0, or paste a block from a spreadsheet.';
    if (!isInPercent(plan)) return null;
    const total = addEntries(plan.members.flat(), true);
    if (!total.ok || total.value === '100%') return null;
    return `These add up to ${total.value}. They are used as shares of that.`;
  });
  return hint && <p className="small muted">{hint}</p>;
}

export function TargetsSection() {
  // The counts and the winners are painted first.
  const membership = useDeferredValue(usePlan((state) => state.membership));
  const level = usePlan((state) => state.plan.level);
  const targets = useMemo(
    () => membership && <Targets membership={membership} level={level} />,
    [membership, level],
  );
  if (!membership) return null;
  return (
    <div className="stack tight">
      <div className="row spread">
        <h3>Target seats</h3>
        <StaleTag of="membership" />
      </div>
      <p className="small muted">
        {membership.continuing.length > 0
          ? `Each group’s fair share of the whole board of ${membership.boardTargets.seats}. Beneath it: how many of its members continue, and the new seats that the level allows it.`
          : 'Each group’s fair share of the seats, which the paper calls its target election figure (TEF). Beneath it: the seats that the level allows.'}
      </p>
      {membership.members.length > MOST_TARGETS_SHOWN ? (
        <Fold title="Show the targets">{targets}</Fold>
      ) : (
        targets
      )}
    </div>
  );
}
