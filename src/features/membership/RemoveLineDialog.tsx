import { useState } from 'react';
import type { Axis, Named } from '../../plan/plan';
import { peopleIn, removeLine } from '../../plan/table-edits';
import { useEdit, usePlan } from '../../state/plan-store';
import { Dialog } from '../../ui/Dialog';
import { Select } from '../../ui/Select';
import { isolated, listed, quoted } from '../../words/text';

export function RemoveLineDialog({ axis, line, onClose }: { axis: Axis; line: Named; onClose: () => void }) {
  const plan = usePlan((state) => state.plan);
  const edit = useEdit();
  const others = plan[axis]
    .filter(({ id }) => id !== line.id)
    .map(({ id, name }) => ({ value: id, label: name }));
  const [heir, setHeir] = useState(others[0]?.value ?? null);
  const names = peopleIn(plan, axis, line.id).map(({ name }) => isolated(name));
  return (
    <Dialog title={`Remove ${quoted(line.name)}?`} onClose={onClose}>
      <p>
        {listed(names)} {names.length === 1 ? 'belongs' : 'belong'} to it. What becomes of them?
      </p>
      <div className="row">
        <button type="button" className="primary" onClick={() => edit(removeLine(axis, line.id, heir))}>
          Move them to
        </button>
        <Select aria-label="Where to move them" options={others} value={heir} onChange={setHeir} />
      </div>
      <div className="row spread">
        <button type="button" onClick={() => edit(removeLine(axis, line.id, null))}>
          Remove them too
        </button>
        <button type="button" data-autofocus onClick={onClose}>
          Cancel
        </button>
      </div>
    </Dialog>
  );
}
