import { isInPercent } from '../../plan/check';
import { patch } from '../../plan/people-edits';
import { addLine } from '../../plan/table-edits';
import { useEdit, usePlan } from '../../state/plan-store';
import { Fold } from '../../ui/Fold';
import { Icon } from '../../ui/Icon';
import { Panel } from '../../ui/Panel';
import { ImportButton } from '../import/ImportButton';

import { PlanField } from '../shared/PlanField';
import { Problems } from '../shared/Problems';
import { StaleTag } from '../shared/Tags';
import { ContinuingMembers } from './ContinuingMembers';
import { Matrix } from './Matrix';
import { totalText } from './MatrixCells';
import { Seats } from './Seats';
import { Targets } from './Targets';

/** A larger table of targets is folded away, so that typing does not wait for it. */
const MOST_TARGETS_SHOWN = 100;

function Dimension({ label, name }: { label: string; name: 'rowDimension' | 'columnDimension' }) {
  return (
    <label className="stack tight grow">
      <span className="small muted">{label}</span>
      <PlanField
        field={name}
        label={label}
        value={usePlan((state) => state.plan[name])}
        change={(text) => patch({ [name]: text })}
      />
    </label>
  );
}

function MatrixHint() {
  const hint = usePlan(({ plan, problemAt }) => {
    if (problemAt.has('members'))
      return 'Type head counts or percentages, at least one above 0, or paste a block from a spreadsheet.';
    const total = isInPercent(plan) ? totalText(plan.members.flat(), true) : '?';
    return total === '100%' || total === '?'
      ? 'Head counts or percentages: only the shares matter.'
      : `These add up to ${total}. They are used as shares of that.`;
  });
  return <p className="small muted">{hint}</p>;
}

function TargetsSection() {
  const membership = usePlan((state) => state.membership);
  if (!membership) return null;
  const targets = <Targets membership={membership} />;
  return (
    <div className="stack tight" style={{ marginTop: '0.4rem' }}>
      <div className="row spread">
        <h3>Target seats (TEF)</h3>
        <StaleTag of="membership" />
      </div>
      <p className="small muted">
        Each cell’s fair share of the seats
        {membership.continuing.length > 0 && ', allowing for continuing members'}. Beneath it: that share
        rounded down and up.
      </p>
      {membership.members.length > MOST_TARGETS_SHOWN ? (
        <Fold title="Show the targets">{targets}</Fold>
      ) : (
        targets
      )}
    </div>
  );
}

export function MembershipPanel() {
  const edit = useEdit();
  return (
    <Panel step={1} title="Membership" extra={<ImportButton kind="members" />}>
      <div className="row">
        <Dimension label="Rows are" name="rowDimension" />
        <Dimension label="Columns are" name="columnDimension" />
      </div>
      <Matrix />
      <div className="row">
        <button type="button" aria-label="Add row" onClick={() => edit(addLine('rows'))}>
          <Icon name="plus" /> Row
        </button>
        <button type="button" aria-label="Add column" onClick={() => edit(addLine('columns'))}>
          <Icon name="plus" /> Column
        </button>
      </div>
      <MatrixHint />
      <Problems parts={['members', 'continuing']} />
      <Seats />
      <ContinuingMembers />
      <TargetsSection />
    </Panel>
  );
}
