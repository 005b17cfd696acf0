import { useState, type FormEvent } from 'react';
import { cleanName } from '@/engine/names';
import { readAmount } from '@/base/numbers';
import type { Axis, Named } from '@/plan/model/plan';
import { nameProblems } from '@/plan/model/problems';
import { amountLeft, membersOf, splitLine } from '@/plan/edits/regroup';
import { accepted, allOf, refused, type Result } from '@/base/result';
import { peopleIn } from '@/plan/edits/table-edits';
import { useEdit, usePlan } from '@/state/plan-store';
import { Alert } from '@/ui/Alert';
import { Dialog } from '@/ui/Dialog';
import { RowHeading } from '@/ui/Headings';
import { quoted } from '@/base/text';

/** The members who stay when `part` of them move. */
function remainderOf(whole: string, part: string): Result<string> {
  const amounts = allOf([readAmount(whole), readAmount(part)]);
  if (!amounts.ok) return amounts;
  const left = amountLeft(whole, part);
  return left === null ? refused(`It has only ${whole || 0} to move.`) : accepted(left);
}

const NAME_LABELS = ['The group that stays', 'The new group'];

const NameInputs = ({
  names,
  onChange,
}: {
  names: readonly string[];
  onChange: (names: string[]) => void;
}) => (
  <div className="row">
    {NAME_LABELS.map((label, part) => (
      <label key={label} className="stack tight grow">
        {label}
        <input
          dir="auto"
          data-autofocus={part === 1 || undefined}
          value={names[part]}
          onChange={(event) => onChange(names.with(part, event.target.value))}
        />
      </label>
    ))}
  </div>
);

interface MovingMembersProps {
  /** The columns of a row that is split, or the rows of a column. */
  across: readonly Named[];
  members: readonly string[];
  remainders: readonly Result<string>[];
  onChange: (members: string[]) => void;
}

const MovingMembers = ({ across, members, remainders, onChange }: MovingMembersProps) => (
  <table className="data numbers">
    <thead>
      <tr>
        <th scope="col">Members</th>
        <th scope="col">Stay</th>
        <th scope="col">Move to the new group</th>
      </tr>
    </thead>
    <tbody>
      {across.map(({ id, name }, index) => {
        const remainder = remainders[index]!;
        return (
          <tr key={id}>
            <RowHeading name={name} />
            <td>{remainder.ok ? remainder.value || 0 : '?'}</td>
            <td>
              <input
                className="amount"
                inputMode="decimal"
                placeholder="0"
                aria-label={`Members who move, ${name}`}
                aria-invalid={!remainder.ok}
                value={members[index]}
                onChange={(event) => onChange(members.with(index, event.target.value))}
              />
            </td>
          </tr>
        );
      })}
    </tbody>
  </table>
);

interface MovingPeopleProps {
  people: readonly Named[];
  /** The ids of those who are ticked. */
  moving: readonly string[];
  onChange: (moving: string[]) => void;
}

const MovingPeople = ({ people, moving, onChange }: MovingPeopleProps) => (
  <fieldset>
    <legend>Which of its candidates and continuing members move?</legend>
    {people.map(({ id, name }) => (
      <label key={id} className="choice">
        <input
          type="checkbox"
          checked={moving.includes(id)}
          onChange={({ target }) =>
            onChange(target.checked ? [...moving, id] : moving.filter((other) => other !== id))
          }
        />
        <bdi>{name}</bdi>
      </label>
    ))}
  </fieldset>
);

export function SplitDialog({ axis, line, onClose }: { axis: Axis; line: Named; onClose: () => void }) {
  const plan = usePlan((state) => state.plan);
  const edit = useEdit();
  const across = plan[axis === 'rows' ? 'columns' : 'rows'];
  const before = membersOf(plan, axis, line.id);
  const people = peopleIn(plan, axis, line.id);
  const [names, setNames] = useState([line.name, '']);
  const [members, setMembers] = useState(before.map(() => ''));
  const [moving, setMoving] = useState<readonly string[]>([]);
  const [wasTried, setTried] = useState(false);
  const remainders = before.map((whole, index) => remainderOf(whole, members[index]!));
  const others = plan[axis].filter(({ id }) => id !== line.id);
  const nameProblem = nameProblems([...others, ...names.map((name) => ({ id: 'part', name }))], '').find(
    ({ field }) => field === 'name/part',
  );
  const problems = [
    ...remainders.flatMap((remainder, index) =>
      remainder.ok ? [] : [`${across[index]!.name}: ${remainder.problem}`],
    ),
    ...(nameProblem && wasTried ? [nameProblem.message] : []),
  ];

  function split(event: FormEvent) {
    event.preventDefault();
    setTried(true);
    if (nameProblem || problems.length > 0) return;
    onClose();
    edit(
      splitLine(axis, line.id, {
        names: [cleanName(names[0]!), cleanName(names[1]!)],
        members,
        people: new Set(moving),
      }),
    );
  }
  return (
    <Dialog title={`Split ${quoted(line.name)}`} onClose={onClose}>
      <form className="stack" onSubmit={split}>
        <NameInputs names={names} onChange={setNames} />
        <MovingMembers across={across} members={members} remainders={remainders} onChange={setMembers} />
        {people.length > 0 && <MovingPeople people={people} moving={moving} onChange={setMoving} />}
        {problems.length > 0 && <Alert>{problems[0]}</Alert>}
        <div className="row end">
          <button className="primary">Split</button>
        </div>
      </form>
    </Dialog>
  );
}
