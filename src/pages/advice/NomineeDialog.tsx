import { useState, type FormEvent } from 'react';
import { cleanName } from '@/engine/names';
import { named, type Plan } from '@/plan/model/plan';
import { accepted, refused, type Result } from '@/base/result';
import { readSupposedApprovals, type Trial } from '@/plan/model/trial';
import { Alert } from '@/ui/Alert';
import { Dialog } from '@/ui/Dialog';
import { useTrial } from './trial-store';

type Nominee = NonNullable<Trial['nominees']>[number];

function readNominee(form: FormData, plan: Plan): Result<Nominee> {
  const text = (field: string) => cleanName((form.get(field) as string | null) ?? '');
  if (text('name') === '') return refused('Type a name first.');
  const approvals = readSupposedApprovals(text('approvals'));
  if (!approvals.ok) return approvals;
  return accepted({
    ...named(text('name')),
    row: form.get('rows') as string,
    column: form.get('columns') as string,
    values: plan.attributes.map(({ id }) => text(id)),
    approvals: approvals.value,
  });
}

interface Props {
  plan: Plan;
  hasVotes: boolean;
  onClose: () => void;
}

/** Adds a candidate to the trial, and not to the plan. */
export function NomineeDialog({ plan, hasVotes, onClose }: Props) {
  const [problem, setProblem] = useState('');
  const attributesWithRules = plan.attributes.filter(({ id }) =>
    plan.rules.some(({ attribute }) => attribute === id),
  );
  function add(event: FormEvent<HTMLFormElement>) {
    event.preventDefault();
    const nominee = readNominee(new FormData(event.currentTarget), plan);
    if (!nominee.ok) return setProblem(nominee.problem);
    useTrial.setState(({ nominees = [] }) => ({ nominees: [...nominees, nominee.value] }));
    onClose();
  }
  return (
    <Dialog title="Try a new candidate" onClose={onClose}>
      <form className="stack" onSubmit={add}>
        <label className="stack tight">
          Name
          <input name="name" dir="auto" data-autofocus autoComplete="off" />
        </label>
        {(['rows', 'columns'] as const).map((axis) => (
          <label key={axis} className="stack tight">
            {axis === 'rows' ? plan.rowDimension : plan.columnDimension}
            <select name={axis}>
              {plan[axis].map(({ id, name }) => (
                <option key={id} value={id}>
                  {name}
                </option>
              ))}
            </select>
          </label>
        ))}
        {attributesWithRules.map(({ id, name }) => (
          <label key={id} className="stack tight">
            {name}
            <input name={id} dir="auto" />
          </label>
        ))}
        {hasVotes && (
          <label className="stack tight">
            Suppose that they get this many approvals
            <input name="approvals" inputMode="numeric" autoComplete="off" />
          </label>
        )}
        {problem && <Alert>{problem}</Alert>}
        <div className="row end">
          <button className="primary">Try it</button>
        </div>
      </form>
    </Dialog>
  );
}
