import { useId } from 'react';
import { patch } from '@/plan/edits/people-edits';
import type { Plan } from '@/plan/model/plan';
import { useEdit, usePlan } from '@/state/plan-store';

interface Props<Key extends 'balance' | 'ifShort'> {
  setting: Key;
  title: string;
  options: [value: Plan[Key], label: string, meaning: string][];
}

function Choice<Key extends 'balance' | 'ifShort'>({ setting, title, options }: Props<Key>) {
  const chosen = usePlan((state) => state.plan[setting]);
  const edit = useEdit();
  const group = useId();
  return (
    <fieldset className="stack tight">
      <legend>
        <h3>{title}</h3>
      </legend>
      {options.map(([value, label, meaning]) => (
        <label key={value} className="choice">
          <input
            type="radio"
            name={group}
            checked={value === chosen}
            onChange={() => edit(patch({ [setting]: value }))}
          />
          <span>
            {label} <span className="muted">{meaning}</span>
          </span>
        </label>
      ))}
    </fieldset>
  );
}

/** The two choices that the paper leaves open. Both belong in the bylaws, before anyone votes. */
export const CountingRules = () => (
  <>
    <Choice
      setting="balance"
      title="What is balanced"
      options={[
        ['whole', 'The whole board.', 'Continuing members count towards every bound.'],
        [
          'new',
          'The new seats.',
          'A cell that is over its share is set aside, so the board can drift over the years.',
        ],
      ]}
    />
    <Choice
      setting="ifShort"
      title="If the slate is short"
      options={[
        ['nearest', 'Elect the nearest board.', 'The bounds give way as little as the slate allows.'],
        ['stop', 'Elect nobody.', 'One late withdrawal can void the vote.'],
      ]}
    />
  </>
);
