import { useState, type FormEvent } from 'react';
import { accepted, refused, type Result } from '@/base/result';
import { quoted } from '@/base/text';
import { PlanField } from '@/components/common/PlanField';
import { cleanName } from '@/engine/names';
import { byName } from '@/plan/edits/parts';
import { addAttribute, removeAttribute } from '@/plan/edits/people-edits';
import { renameLine } from '@/plan/edits/table-edits';
import type { Plan } from '@/plan/model/plan';
import { useEdit, usePlan } from '@/state/plan-store';
import { IconButton } from '@/ui/IconButton';
import { Panel } from '@/ui/Panel';

function readAttributeName(text: string, plan: Plan): Result<string> {
  const name = cleanName(text);
  if (name === '') return refused('Type a name first, such as Gender.');
  const otherHeadings = ['Name', 'Withdrawn', plan.rowDimension, plan.columnDimension];
  const taken = [...plan.attributes, ...otherHeadings.map((heading) => ({ name: heading }))];
  if (byName(taken)(name)) return refused(`${quoted(name)} is in use already.`);
  return accepted(name);
}

function AddAttribute() {
  const plan = usePlan((state) => state.plan);
  const edit = useEdit();
  const [name, setName] = useState('');
  const [problem, setProblem] = useState<string | null>(null);
  function add(event: FormEvent) {
    event.preventDefault();
    const newName = readAttributeName(name, plan);
    setProblem(newName.ok ? null : newName.problem);
    if (newName.ok && edit(addAttribute(newName.value))) setName('');
  }
  return (
    <form className="row" onSubmit={add}>
      <input
        aria-label="New attribute"
        placeholder={plan.attributes.length === 0 ? 'Gender, Employer…' : 'Something else'}
        value={name}
        aria-invalid={problem !== null}
        onChange={(event) => setName(event.target.value)}
      />
      <button>Add attribute</button>
      {problem && (
        <p role="alert" className="small problem">
          {problem}
        </p>
      )}
    </form>
  );
}

/** What is recorded of each person, for rules to count. */
export function Attributes() {
  const attributes = usePlan((state) => state.plan.attributes);
  const edit = useEdit();
  return (
    <Panel title="What rules can count">
      <p className="muted">
        Name something about people here, then fill it in under <a href="#/candidates">Candidates</a> and{' '}
        <a href="#/board">Board</a>.
      </p>
      {attributes.map((attribute, index) => (
        <div key={attribute.id} className="row">
          <PlanField
            field={`name/${attribute.id}`}
            label={`Attribute ${index + 1}`}
            value={attribute.name}
            change={(text) => renameLine('attributes', attribute.id, text)}
          />
          <IconButton
            icon="close"
            label={`Remove ${attribute.name} and its rules`}
            onClick={() => edit(removeAttribute(index))}
          />
        </div>
      ))}
      <AddAttribute />
    </Panel>
  );
}
