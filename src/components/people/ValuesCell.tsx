import { useState } from 'react';
import { sameItems } from '@/base/arrays';
import { changePeople } from '@/plan/edits/people-edits';
import type { PlanPerson, Roll } from '@/plan/model/plan';
import { splitValues, valuesInUse, valuesText } from '@/plan/model/values';
import { usePlanStore } from '@/state/plan-store';
import { WrappingCombo } from '@/ui/Wrapping';

const MOST_SUGGESTED = 50;

interface Props {
  roll: Roll;
  person: PlanPerson;
  attribute: number;
  label: string;
  tabIndex: number;
}

/** A person's values of one attribute, with semicolons between them. Values that others have are offered. */
export function ValuesCell({ roll, person, attribute, label, tabIndex }: Props) {
  const store = usePlanStore();
  const [typed, setTyped] = useState<string | null>(null);
  const values = person.values[attribute] ?? [];
  // A semicolon that has just been typed is in no value yet.
  const text = typed !== null && sameItems(splitValues(typed), values) ? typed : valuesText(values);

  function type(changed: string) {
    setTyped(changed);
    const change = { values: person.values.with(attribute, splitValues(changed)) };
    store.getState().edit(changePeople(roll, [person.id], change), `value/${person.id}/${attribute}`);
  }

  function suggestions() {
    const { plan } = store.getState();
    const others = (people: readonly PlanPerson[]) => people.filter(({ id }) => id !== person.id);
    const known = valuesInUse(
      { candidates: others(plan.candidates), continuing: others(plan.continuing) },
      attribute,
    );
    const finished = splitValues(text.slice(0, text.lastIndexOf(';') + 1));
    return known.slice(0, MOST_SUGGESTED).map((value) => valuesText([...finished, value]));
  }

  return (
    <WrappingCombo
      aria-label={label}
      tabIndex={tabIndex}
      data-plan-field
      value={text}
      suggestions={suggestions}
      onChange={(event) => type(event.target.value)}
      onBlur={() => setTyped(null)}
    />
  );
}
