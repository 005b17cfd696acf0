import { useState, type FormEvent } from 'react';
import { cleanName } from '@/engine/names';
import { isInPercent } from '@/plan/model/check';
import { nameOf, type Axis, type Named } from '@/plan/model/plan';
import { nameProblems } from '@/plan/model/problems';
import { membersOf, mergeLines } from '@/plan/edits/regroup';
import { peopleIn, removeLine } from '@/plan/edits/table-edits';
import { useEdit, usePlan } from '@/state/plan-store';
import { Dialog } from '@/ui/Dialog';
import { Select } from '@/ui/Select';
import { isolated, listed, quoted } from '@/base/text';
import { totalText } from './member-total';
import { SplitDialog } from './SplitDialog';

export type LineAction = 'merge' | 'split' | 'remove';

interface Props {
  axis: Axis;
  line: Named;
  onClose: () => void;
}

function MergeDialog({ axis, line, onClose }: Props) {
  const plan = usePlan((state) => state.plan);
  const edit = useEdit();
  const others = plan[axis].filter(({ id }) => id !== line.id);
  const [partner, setPartner] = useState(others[0]!.id);
  const [typedName, setTypedName] = useState<string>();
  const name = typedName ?? `${nameOf(others, partner)} and ${line.name}`;
  const merged = { id: 'merged', name };
  const problem = nameProblems([...others.filter(({ id }) => id !== partner), merged], '').find(
    ({ field }) => field === 'name/merged',
  );
  const members = totalText(
    [...membersOf(plan, axis, line.id), ...membersOf(plan, axis, partner)],
    isInPercent(plan),
  );

  function merge(event: FormEvent) {
    event.preventDefault();
    if (problem) return;
    onClose();
    edit(mergeLines(axis, partner, line.id, cleanName(name)));
  }
  return (
    <Dialog title={`Merge ${quoted(line.name)}`} onClose={onClose}>
      <form className="stack" onSubmit={merge}>
        <label className="stack tight">
          Merge it with
          <Select
            data-autofocus
            options={others.map((other) => ({ value: other.id, label: other.name }))}
            value={partner}
            onChange={setPartner}
          />
        </label>
        <label className="stack tight">
          Name of the merged group
          <input
            dir="auto"
            value={name}
            aria-invalid={problem !== undefined}
            onChange={(event) => setTypedName(event.target.value)}
          />
        </label>
        <p role="status" className={problem ? 'problem' : 'muted'}>
          {problem?.message ??
            `Their members add up to ${members}. Candidates and continuing members follow.`}
        </p>
        <div className="row end">
          <button className="primary">Merge</button>
        </div>
      </form>
    </Dialog>
  );
}

function RemoveDialog({ axis, line, onClose, onMerge }: Props & { onMerge: () => void }) {
  const plan = usePlan((state) => state.plan);
  const edit = useEdit();
  const people = peopleIn(plan, axis, line.id).map(({ name }) => isolated(name));
  return (
    <Dialog title={`Remove ${quoted(line.name)}?`} onClose={onClose}>
      <p>
        Its members ({totalText(membersOf(plan, axis, line.id), isInPercent(plan))}) leave the table, which
        changes every target.{' '}
        {people.length > 0 && `${listed(people)} ${people.length === 1 ? 'is' : 'are'} removed too.`} To keep
        them, merge it with another group.
      </p>
      <div className="row end">
        <button type="button" onClick={() => edit(removeLine(axis, line.id))}>
          Remove
        </button>
        <button type="button" className="primary" data-autofocus onClick={onMerge}>
          Merge instead…
        </button>
      </div>
    </Dialog>
  );
}

export default function LineDialog({ action, ...props }: Props & { action: LineAction }) {
  const [shown, setShown] = useState(action);
  if (shown === 'remove') return <RemoveDialog {...props} onMerge={() => setShown('merge')} />;
  return shown === 'merge' ? <MergeDialog {...props} /> : <SplitDialog {...props} />;
}
