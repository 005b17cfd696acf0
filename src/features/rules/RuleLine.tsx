import { useId } from 'react';
import { nameKey } from '../../engine/names';
import { changeRule, removeRule } from '../../plan/people-edits';
import type { PlanRule } from '../../plan/plan';
import { useEdit, usePlan } from '../../state/plan-store';
import { IconButton } from '../../ui/IconButton';
import { Select } from '../../ui/Select';
import { PlanField, useProblemMark } from '../shared/PlanField';
import { valuesOf } from './attribute-values';

const BOUNDS = ['at least', 'at most', 'between'].map((value) => ({ value, label: value }));
const SCOPES = ['whose', 'for each'].map((value) => ({ value, label: value }));

/** One rule, as a sentence to fill in. */
export function RuleLine({ rule, number }: { rule: PlanRule; number: number }) {
  const plan = usePlan((state) => state.plan);
  const edit = useEdit();
  const listId = useId();
  const { id, min, max, value } = rule;
  const values = valuesOf(plan, rule.attribute);
  const label = (part: string) => `Rule ${number}, ${part}`;
  const change = (changed: Partial<PlanRule>) => edit(changeRule(id, changed));
  const bound = (side: 'min' | 'max', text: string | null) =>
    text !== null && (
      <PlanField
        className="short"
        field={`${side}/${id}`}
        label={label(side === 'min' ? 'minimum' : 'maximum')}
        inputMode="numeric"
        value={text}
        change={(typed) => changeRule(id, { [side]: typed })}
      />
    );
  const setBounds = (kind: string) =>
    change({
      min: kind === 'at most' ? null : (min ?? max ?? '1'),
      max: kind === 'at least' ? null : (max ?? min ?? '1'),
    });
  return (
    <div className="row">
      The board has
      <Select
        aria-label={label('kind of bound')}
        options={BOUNDS}
        value={max === null ? 'at least' : min === null ? 'at most' : 'between'}
        onChange={setBounds}
      />
      {bound('min', min)}
      {min !== null && max !== null && 'and'}
      {bound('max', max)}
      <Select
        aria-label={label('one value or each')}
        options={SCOPES}
        value={value === null ? 'for each' : 'whose'}
        onChange={(scope) => change({ value: scope === 'whose' ? (values[0] ?? '') : null })}
      />
      <Select
        aria-label={label('attribute')}
        {...useProblemMark(`attribute/${id}`)}
        options={plan.attributes.map((one) => ({ value: one.id, label: one.name }))}
        value={rule.attribute}
        onChange={(attribute) =>
          change({ attribute, value: value === null ? null : (valuesOf(plan, attribute)[0] ?? '') })
        }
      />
      {value !== null && (
        <>
          is
          <PlanField
            style={{ width: '9em' }}
            field={`value/${id}`}
            label={label('value')}
            list={listId}
            value={value}
            change={(typed) => changeRule(id, { value: typed })}
          />
          <datalist id={listId}>
            {values.slice(0, 50).map((known) => (
              <option key={known}>{known}</option>
            ))}
          </datalist>
        </>
      )}
      <IconButton icon="close" label={`Remove rule ${number}`} onClick={() => edit(removeRule(id))} />
      {value && !values.some((known) => nameKey(known) === nameKey(value)) && (
        <span className="small muted">Nobody has this value yet.</span>
      )}
    </div>
  );
}
