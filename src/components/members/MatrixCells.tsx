import { memo } from 'react';
import { numberText } from '@/base/text';
import type { Named, Plan } from '@/plan/model/plan';
import { setMembers } from '@/plan/edits/table-edits';
import { useIsFixed, usePlan } from '@/state/plan-store';
import { classes } from '@/ui/classes';
import { useProvidedMap } from '@/components/seat-map/live-map';
import { GroupSeats, OutsideTag, SeatMarks } from '@/components/seat-map/SeatMarks';
import { PlanField } from '@/components/common/PlanField';
import styles from './Matrix.module.css';
import { totalText } from './member-total';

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
  const text = usePlan((state) => state.plan.members[down]?.[across] ?? '');
  const isFixed = useIsFixed();
  return (
    <PlanField
      field={`members/${row.id}/${column.id}`}
      label={`Members, ${row.name}, ${column.name}`}
      value={isFixed && /^\d+$/.test(text) ? numberText(BigInt(text)) : text}
      change={(text) => setMembers(down, across, [[text]])}
      className={styles.number}
      readOnly={isFixed}
      dir="ltr"
      inputMode="decimal"
      placeholder="0"
      data-at={`${down},${across}`}
    />
  );
});

export const Total = ({
  of,
  inPercent,
}: {
  of: (members: Plan['members']) => readonly string[];
  inPercent: boolean;
}) => usePlan((state) => totalText(of(state.plan.members), inPercent));

/** The marks of one cell of the seat map. Its room is kept, so that nothing moves when a case is pointed at. */
export function CellMarks({ cell }: { cell: number }) {
  const model = useProvidedMap();
  return (
    <span className={classes(styles.seats, styles.marks)}>
      {model && (
        <>
          <OutsideTag group={model.groups.cells[cell]!} />
          <SeatMarks seats={model.seats[cell]!} most={model.membership.columns.length > 5 ? 4 : undefined} />
        </>
      )}
    </span>
  );
}

export function LineSeats({ part, index }: { part: 'rows' | 'columns' | 'board'; index: number }) {
  const model = useProvidedMap();
  return (
    <span className={styles.seats}>
      {model &&
        (part === 'board' ? (
          <strong>{model.membership.boardTargets.seats}</strong>
        ) : (
          <GroupSeats group={model.groups[part][index]!} />
        ))}
    </span>
  );
}
