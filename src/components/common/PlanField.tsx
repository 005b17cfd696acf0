import type { ComponentProps } from 'react';
import type { Edit } from '@/plan/model/plan';
import { useEdit, usePlan } from '@/state/plan-store';
import { WrappingInput } from '@/ui/Wrapping';

interface Entry {
  /** Names the entry, for its problem and for undo. */
  field: string;
  label: string;
  value: string;
  change: (text: string) => Edit;
}

/** Marks an input whose entry cannot be used. */
export function useProblemMark(field: string) {
  const problem = usePlan((state) => state.problemAt.get(field));
  return { 'aria-invalid': problem !== undefined || undefined, title: problem };
}

/** What every control has that writes into the plan. */
function useEntryProps(field: string, label: string) {
  return {
    'aria-label': label,
    dir: 'auto',
    autoComplete: 'off',
    spellCheck: false,
    'data-plan-field': true,
    ...useProblemMark(field),
  };
}

/** An input whose every keystroke goes into the plan. */
export function PlanField({
  field,
  label,
  change,
  ...rest
}: Entry & Omit<ComponentProps<'input'>, 'onChange'>) {
  const edit = useEdit();
  const entryProps = useEntryProps(field, label);
  return <input {...entryProps} onChange={(event) => edit(change(event.target.value), field)} {...rest} />;
}

/** The same for a name, which wraps where an input would cut it. */
export function PlanName({
  field,
  label,
  change,
  ...rest
}: Entry & Omit<ComponentProps<'textarea'>, 'onChange'>) {
  const edit = useEdit();
  const entryProps = useEntryProps(field, label);
  return (
    <WrappingInput
      {...entryProps}
      onChange={(event) => edit(change(event.target.value.replace(/[\r\n]+/g, '')), field)}
      {...rest}
    />
  );
}
