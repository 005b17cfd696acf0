import type { ComponentProps } from 'react';
import { tryCopy } from '@/components/plans/try-copy';
import type { Edit } from '@/plan/model/plan';
import { useAllows, useEdit } from '@/state/plan-store';

interface Props extends ComponentProps<'button'> {
  change: Edit;
  label: string;
  /** What it says once the vote has started, when the change is made in a copy. */
  copyLabel: string;
  /** It shows only its first word, under a heading that says the rest. */
  isShort?: boolean;
}

export function ChangeButton({ change, label, copyLabel, isShort, ...rest }: Props) {
  const canChange = useAllows('change-plan');
  const edit = useEdit();
  const name = canChange ? label : copyLabel;
  return (
    <button
      type="button"
      aria-label={name}
      onClick={() => (canChange ? edit(change) : tryCopy(change))}
      {...rest}
    >
      {isShort ? name.split(' ')[0] : name}
    </button>
  );
}
