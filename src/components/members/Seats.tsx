import { LIMITS } from '@/plan/model/limits';
import { readWhole } from '@/base/numbers';
import { patch } from '@/plan/edits/people-edits';
import { useEdit, useIsFixed, usePlan } from '@/state/plan-store';
import { clamp } from '@/ui/clamp';
import { IconButton } from '@/ui/IconButton';
import { PlanField } from '@/components/common/PlanField';

export function Seats() {
  const text = usePlan((state) => state.plan.seats);
  const edit = useEdit();
  const seats = readWhole(text, 1, LIMITS.seats);
  const step = (by: number) =>
    edit(
      patch({
        seats: String(seats.ok ? clamp(seats.value + by, 1, LIMITS.seats) : 1),
      }),
    );
  if (useIsFixed()) return <strong>Seats to fill: {text}</strong>;
  return (
    <div className="row" style={{ gap: '0.15rem' }}>
      <strong>Seats to fill</strong>
      <IconButton icon="minus" label="One seat fewer" onClick={() => step(-1)} />
      <PlanField
        className="short"
        field="seats"
        label="Seats to fill"
        inputMode="numeric"
        value={text}
        change={(typed) => patch({ seats: typed })}
      />
      <IconButton icon="plus" label="One seat more" onClick={() => step(1)} />
    </div>
  );
}
