import { lazy, memo, Suspense, useState } from 'react';
import type { Axis, Named } from '@/plan/model/plan';
import { membersOf } from '@/plan/edits/regroup';
import { moveLine, peopleIn, removeLine, renameLine } from '@/plan/edits/table-edits';
import { useEdit, usePlanStore } from '@/state/plan-store';
import { Icon } from '@/ui/Icon';
import { Menu } from '@/ui/Menu';
import { PlanName } from '@/components/common/PlanField';
import type { LineAction } from './LineDialog';
import styles from './Matrix.module.css';

const LineDialog = lazy(() => import('./LineDialog'));

const WORDS = {
  rows: { noun: 'row', back: 'up', forward: 'down' },
  columns: { noun: 'column', back: 'left', forward: 'right' },
};

interface Props {
  axis: Axis;
  line: Named;
  index: number;
  count: number;
}

/** A row's or a column's name, with its menu. */
export const LineName = memo(function LineName({ axis, line, index, count }: Props) {
  const store = usePlanStore();
  const edit = useEdit();
  const [action, setAction] = useState<LineAction | null>(null);
  const { noun, back, forward } = WORDS[axis];

  function remove() {
    const { plan } = store.getState();
    const isEmpty =
      peopleIn(plan, axis, line.id).length === 0 &&
      membersOf(plan, axis, line.id).every((text) => text === '');
    if (isEmpty) edit(removeLine(axis, line.id));
    else setAction('remove');
  }
  const items = [
    { label: `Move ${back}`, isDisabled: index === 0, run: () => edit(moveLine(axis, index, index - 1)) },
    {
      label: `Move ${forward}`,
      isDisabled: index === count - 1,
      run: () => edit(moveLine(axis, index, index + 1)),
    },
    { label: 'Merge…', isDisabled: count === 1, run: () => setAction('merge') },
    { label: 'Split…', run: () => setAction('split') },
    { label: `Remove ${noun}`, isDisabled: count === 1, run: remove },
  ];
  return (
    <div className={styles.name}>
      <PlanName
        field={`name/${line.id}`}
        label={`Name of ${noun} ${index + 1}`}
        value={line.name}
        change={(text) => renameLine(axis, line.id, text)}
        data-at={axis === 'rows' ? `${index},-1` : `-1,${index}`}
      />
      <Menu label={`Change ${noun} ${line.name}`} className={styles.more} items={items}>
        <Icon name="more" />
      </Menu>
      <Suspense>
        {action && <LineDialog action={action} axis={axis} line={line} onClose={() => setAction(null)} />}
      </Suspense>
    </div>
  );
});
