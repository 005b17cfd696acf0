import { useState, type FormEvent } from 'react';
import { cleanName } from '@/engine/names';
import { byName } from '@/plan/edits/parts';
import { addAttribute, removeAttribute } from '@/plan/edits/people-edits';
import type { Named, Plan } from '@/plan/model/plan';
import { accepted, refused, type Result } from '@/base/result';
import { renameLine } from '@/plan/edits/table-edits';
import { useEdit, usePlan } from '@/state/plan-store';
import { useResult } from '@/state/workspace';
import { IconButton } from '@/ui/IconButton';
import { headline, resultSummary } from '@/text/result';
import { quoted } from '@/base/text';
import { ImportButton } from '@/components/import/ImportButton';
import { PlanField } from '@/components/common/PlanField';
import { CountingRules } from './CountingRules';
import { ProposeBounds } from '@/components/rules/ProposeBounds';
import { RuleList } from '@/components/rules/RuleList';

function readAttributeName(text: string, plan: Plan): Result<string> {
  const name = cleanName(text);
  if (name === '') return refused('Type a name first, such as Gender.');
  const otherHeadings = ['Name', 'Withdrawn', plan.rowDimension, plan.columnDimension];
  const taken = [...plan.attributes, ...otherHeadings.map((heading) => ({ name: heading }))];
  if (byName(taken)(name)) return refused(`${quoted(name)} is a heading of the slate already.`);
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
        placeholder="Gender, Employer…"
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

/** The result is far up the page, so it is repeated in short beside the rules that change it. */
function ResultInShort() {
  const result = useResult();
  return (
    result && (
      <p className="note">
        {headline(result.election, result.tally)}. {resultSummary(result.election, result.tally)}
      </p>
    )
  );
}

export default function ExtraRules() {
  const attributes = usePlan((state) => state.plan.attributes);
  const hasRules = usePlan((state) => state.plan.rules.length > 0);
  const membership = usePlan((state) => state.membership);
  const edit = useEdit();
  const [proposing, setProposing] = useState<Named | null>(null);
  return (
    <div className="columns" style={{ '--column': '30rem' }}>
      <CountingRules />
      <div className="stack">
        <h3>Attributes</h3>
        <p className="muted">
          Name something more about people, then fill it in for each under Slate and Continuing members.
          Further columns of an imported slate become attributes too.
        </p>
        {attributes.map((attribute, index) => (
          <div key={attribute.id} className="row">
            <PlanField
              field={`name/${attribute.id}`}
              label={`Attribute ${index + 1}`}
              value={attribute.name}
              change={(text) => renameLine('attributes', attribute.id, text)}
            />
            <button type="button" disabled={!membership} onClick={() => setProposing(attribute)}>
              Bounds from shares…
            </button>
            <IconButton
              icon="close"
              label={`Remove ${attribute.name} and its rules`}
              onClick={() => edit(removeAttribute(index))}
            />
          </div>
        ))}
        <AddAttribute />
      </div>
      <div className="stack">
        <div className="row spread">
          <h3>Extra rules</h3>
          <ImportButton kind="rules" />
        </div>
        <p className="muted">
          A rule counts the whole board, continuing members included, and holds at every level. With rules
          there may be no board at all.
        </p>
        <RuleList />
        {hasRules && <ResultInShort />}
      </div>
      {proposing && membership && (
        <ProposeBounds attribute={proposing} membership={membership} onClose={() => setProposing(null)} />
      )}
    </div>
  );
}
