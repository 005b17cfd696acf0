import { changePeople, removePeople } from '@/plan/edits/people-edits';
import type { Named, PlanCandidate, Roll } from '@/plan/model/plan';
import { PLACE_KEYS } from '@/plan/edits/table-edits';
import { notify } from '@/state/notices';
import { useEdit, usePlan } from '@/state/plan-store';
import { Icon } from '@/ui/Icon';
import { Menu } from '@/ui/Menu';
import { counted, quoted } from '@/base/text';

const idsOf = (people: readonly Named[]) => people.map(({ id }) => id);

export function WithdrawButtons({
  candidates,
}: {
  candidates: readonly Pick<PlanCandidate, 'id' | 'name' | 'withdrawn'>[];
}) {
  const edit = useEdit();
  const withdrawn = !candidates.every((candidate) => candidate.withdrawn);
  return (
    <button
      type="button"
      title={withdrawn ? 'They keep their number and their votes' : undefined}
      onClick={() => edit(changePeople('candidates', idsOf(candidates), { withdrawn }))}
    >
      {withdrawn ? 'Withdraw' : 'Reinstate'}
    </button>
  );
}

export function MoveMenu({ roll, people }: { roll: Roll; people: readonly Named[] }) {
  const plan = usePlan((state) => state.plan);
  const edit = useEdit();
  const items = (['rows', 'columns'] as const).flatMap((axis) => [
    axis === 'rows' ? plan.rowDimension : plan.columnDimension,
    ...plan[axis].map(({ id, name }) => ({
      label: name,
      run: () => edit(changePeople(roll, idsOf(people), { [PLACE_KEYS[axis]]: id })),
    })),
  ]);
  return (
    <Menu className="" items={items}>
      Move to <Icon name="down" />
    </Menu>
  );
}

export function RemoveButton({
  roll,
  people,
  onRemoved,
}: {
  roll: Roll;
  people: readonly Named[];
  onRemoved: () => void;
}) {
  const edit = useEdit();
  function remove() {
    if (!edit(removePeople(roll, idsOf(people)))) return;
    onRemoved();
    const subject =
      people.length === 1
        ? `${quoted(people[0]!.name)} was`
        : `${counted(people.length, 'person', 'people')} were`;
    notify({ text: `${subject} removed. Undo brings them back.` });
  }
  return (
    <button type="button" onClick={remove}>
      Remove
    </button>
  );
}
