import { useId } from 'react';
import { nameKey } from '@/engine/names';
import { changeRule, removeRule } from '@/plan/edits/people-edits';
import type { PlanRule } from '@/plan/model/plan';
import { valuesInUse } from '@/plan/model/values';
import { useEdit, usePlan } from '@/state/plan-store';
import { IconButton } from '@/ui/IconButton';
import { Select } from '@/ui/Select';
import { PlanField, useProblemMark } from '@/components/common/PlanField';

const BOUNDS = ['at least', 'at most', 'between'].map((value) => ({ value, label: value }));
const SCOPES = ['whose', 'for each'].map((value) => ({ value, label: value }));

interface Props {
  rule: PlanRule;
  number: number;
}

const partLabel = (ruleNumber: number, part: string) => `Rule ${ruleNumber}, ${part}`;

function kindOfBound({ min, max }: PlanRule): string {
  if (max === null) return 'at least';
  return min === null ? 'at most' : 'between';
}

/** "At least 2", "at most 3" or "between 2 and 3". */
function BoundFields({ rule, number }: Props) {
  const edit = useEdit();
  const { id, min, max } = rule;
  const field = (side: 'min' | 'max', text: string | null) =>
    text !== null && (
      <PlanField
        className="short"
        field={`${side}/${id}`}
        label={partLabel(number, side === 'min' ? 'minimum' : 'maximum')}
        inputMode="numeric"
        value={text}
        change={(typed) => changeRule(id, { [side]: typed })}
      />
    );
  const setKind = (kind: string) =>
    edit(
      changeRule(id, {
        min: kind === 'at most' ? null : (min ?? max ?? '1'),
        max: kind === 'at least' ? null : (max ?? min ?? '1'),
      }),
    );
  return (
    <>
      <Select
        aria-label={partLabel(number, 'kind of bound')}
        options={BOUNDS}
        value={kindOfBound(rule)}
        onChange={setKind}
      />
      {field('min', min)}
      {min !== null && max !== null && 'and'}
      {field('max', max)}
    </>
  );
}

/** One rule, as a sentence to fill in. */
export function RuleLine({ rule, number }: Props) {
  const plan = usePlan((state) => state.plan);
  const edit = useEdit();
  const listId = useId();
  const { id, value } = rule;
  const values = valuesInUse(
    plan,
    plan.attributes.findIndex((one) => one.id === rule.attribute),
  );
  const change = (changed: Partial<PlanRule>) => edit(changeRule(id, changed));
  return (
    <div className="row">
      The board has
      <BoundFields rule={rule} number={number} />
      <Select
        aria-label={partLabel(number, 'one value or each')}
        options={SCOPES}
        value={value === null ? 'for each' : 'whose'}
        onChange={(scope) => change({ value: scope === 'whose' ? (values[0] ?? '') : null })}
      />
      <Select
        aria-label={partLabel(number, 'attribute')}
        {...useProblemMark(`attribute/${id}`)}
        options={plan.attributes.map((one) => ({ value: one.id, label: one.name }))}
        value={rule.attribute}
        onChange={(attribute) =>
          change({
            attribute,
            value:
              value === null
                ? null
                : (valuesInUse(
                    plan,
                    plan.attributes.findIndex((one) => one.id === attribute),
                  )[0] ?? ''),
          })
        }
      />
      {value !== null && (
        <>
          is
          <PlanField
            style={{ width: '9em' }}
            field={`value/${id}`}
            label={partLabel(number, 'value')}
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
