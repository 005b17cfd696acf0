import type { ComponentProps } from 'react';
import { tryCopy } from '@/components/plans/try-copy';
import type { Edit } from '@/plan/model/plan';
import { useAllows, useEdit } from '@/state/plan-store';

interface Props extends ComponentProps<'button'> {
  change: Edit;
  label: string;
  /** What it says once the vote has started, when the change is made in a copy. */
  copyLabel: string;
}

export function ChangeButton({ change, label, copyLabel, ...rest }: Props) {
  const canChange = useAllows('change-plan');
  const edit = useEdit();
  return (
    <button type="button" onClick={() => (canChange ? edit(change) : tryCopy(change))} {...rest}>
      {canChange ? label : copyLabel}
    </button>
  );
}
