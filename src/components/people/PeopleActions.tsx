import { useState } from 'react';
import { changePeople, removePeople } from '@/plan/edits/people-edits';
import type { Named, PlanCandidate, Roll } from '@/plan/model/plan';
import { PLACE_KEYS } from '@/plan/edits/table-edits';
import { notify } from '@/state/notices';
import { useEdit, useIsFixed, usePlan, usePlanStore } from '@/state/plan-store';
import { AskDialog } from '@/ui/AskDialog';
import { Icon } from '@/ui/Icon';
import { Menu } from '@/ui/Menu';
import { counted, quoted } from '@/base/text';

const idsOf = (people: readonly Named[]) => people.map(({ id }) => id);

function WithdrawButtons({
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

function MoveMenu({ roll, people }: { roll: Roll; people: readonly Named[] }) {
  const plan = usePlan((state) => state.plan);
  const edit = useEdit();
  const items = (['rows', 'columns'] as const)
    .filter((axis) => plan[axis].length > 1)
    .flatMap((axis) => [
      axis === 'rows' ? plan.rowDimension : plan.columnDimension,
      ...plan[axis].map(({ id, name }) => ({
        label: name,
        run: () => edit(changePeople(roll, idsOf(people), { [PLACE_KEYS[axis]]: id })),
      })),
    ]);
  if (items.length === 0) return null;
  return (
    <Menu className="" items={items}>
      Move to <Icon name="down" />
    </Menu>
  );
}

function RemoveButton({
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

/** The record shows the old name beside the new, so this needs no other reason. */
function SpellingButton({ person: { id, name } }: { person: Named }) {
  const { amend } = usePlanStore().getState();
  const [isAsking, setAsking] = useState(false);
  const correct = (text: string) =>
    amend(changePeople('candidates', [id], { name: text }), 'The spelling was corrected');
  return (
    <>
      <button type="button" onClick={() => setAsking(true)}>
        Correct the spelling…
      </button>
      {isAsking && (
        <AskDialog
          title="Correct the spelling"
          label="Name"
          initial={name}
          action="Record the amendment"
          onAnswer={correct}
          onClose={() => setAsking(false)}
        >
          <p>They keep their number and their votes. The minutes will show both spellings.</p>
        </AskDialog>
      )}
    </>
  );
}

interface Props {
  roll: Roll;
  people: readonly Pick<PlanCandidate, 'id' | 'name' | 'withdrawn'>[];
  onRemoved: () => void;
}

/** What can be done with the selected people. Once the vote has started, that is the two usual amendments. */
export function PeopleActions({ roll, people, onRemoved }: Props) {
  const isFixed = useIsFixed();
  return (
    <>
      {roll === 'candidates' && <WithdrawButtons candidates={people} />}
      {isFixed && people.length === 1 && <SpellingButton person={people[0]!} />}
      {!isFixed && <MoveMenu roll={roll} people={people} />}
      {!isFixed && <RemoveButton roll={roll} people={people} onRemoved={onRemoved} />}
    </>
  );
}
