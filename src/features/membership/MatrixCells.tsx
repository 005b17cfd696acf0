import { memo, useState } from 'react';
import { sum } from '../../engine/arrays';
import { addDecimals, decimalText } from '../../engine/fraction';
import { readAmount } from '../../plan/numbers';
import type { Axis, Named, Plan } from '../../plan/plan';
import { moveLine, peopleIn, removeLine, renameLine, setMembers } from '../../plan/table-edits';
import { useEdit, usePlan, usePlanStore } from '../../state/plan-store';
import { Icon } from '../../ui/Icon';
import { Menu } from '../../ui/Menu';
import { numberText } from '../../words/text';
import { PlanField } from '../shared/PlanField';
import styles from './Matrix.module.css';
import { RemoveLineDialog } from './RemoveLineDialog';

/** Each input watches only its own number, so a keystroke redraws one of them however large the table is. */
export const MemberInput = memo(function MemberInput({
  row,
  column,
  down,
  across,
}: {
  row: Named;
  column: Named;
  down: number;
  across: number;
}) {
  return (
    <PlanField
      field={`members/${row.id}/${column.id}`}
      label={`Members, ${row.name}, ${column.name}`}
      value={usePlan((state) => state.plan.members[down]?.[across] ?? '')}
      change={(text) => setMembers(down, across, [[text]])}
      className={styles.number}
      dir="ltr"
      inputMode="decimal"
      placeholder="0"
      data-at={`${down},${across}`}
    />
  );
});

export function totalText(texts: readonly string[], inPercent: boolean): string {
  const unit = inPercent ? '%' : '';
  if (texts.every((text) => /^\d{0,9}$/.test(text))) return numberText(sum(texts.map(Number))) + unit;
  const amounts = texts.map(readAmount).filter((amount) => typeof amount !== 'string');
  return amounts.length < texts.length ? '?' : decimalText(addDecimals(amounts)) + unit;
}

export const Total = ({
  of,
  inPercent,
}: {
  of: (members: Plan['members']) => readonly string[];
  inPercent: boolean;
}) => usePlan((state) => totalText(of(state.plan.members), inPercent));

export const LineName = memo(function LineName({
  axis,
  line,
  index,
  count,
}: {
  axis: Axis;
  line: Named;
  index: number;
  count: number;
}) {
  const [store, edit] = [usePlanStore(), useEdit()];
  const [isAsking, setAsking] = useState(false);
  const [noun, back, forward] = axis === 'rows' ? ['row', 'up', 'down'] : ['column', 'left', 'right'];
  const remove = () =>
    peopleIn(store.getState().plan, axis, line.id).length > 0
      ? setAsking(true)
      : edit(removeLine(axis, line.id, null));
  const items = [
    { label: `Move ${back}`, isDisabled: index === 0, run: () => edit(moveLine(axis, index, index - 1)) },
    {
      label: `Move ${forward}`,
      isDisabled: index === count - 1,
      run: () => edit(moveLine(axis, index, index + 1)),
    },
    { label: `Remove ${noun}`, isDisabled: count === 1, run: remove },
  ];
  return (
    <div className={styles.name} title={line.name}>
      <PlanField
        field={`name/${line.id}`}
        label={`Name of ${noun} ${index + 1}`}
        value={line.name}
        change={(text) => renameLine(axis, line.id, text)}
        data-at={axis === 'rows' ? `${index},-1` : `-1,${index}`}
      />
      <Menu label={`Move or remove ${noun} ${line.name}`} className={styles.more} items={items}>
        <Icon name="more" />
      </Menu>
      {isAsking && <RemoveLineDialog axis={axis} line={line} onClose={() => setAsking(false)} />}
    </div>
  );
});
