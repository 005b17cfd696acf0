import { useRef, useState, type ClipboardEvent, type FormEvent } from 'react';
import { cleanName } from '@/engine/names';
import { byName } from '@/plan/edits/parts';
import { addPeople } from '@/plan/edits/people-edits';
import { named, type Axis, type Named, type Roll } from '@/plan/model/plan';
import { accepted, refused, type Result } from '@/base/result';
import { useEdit, usePlan } from '@/state/plan-store';
import { Select } from '@/ui/Select';
import { inSentence, quoted } from '@/base/text';

/** One of the two dimensions, as a choice. */
export interface Place {
  axis: Axis;
  label: string;
  options: { value: string; label: string }[];
}

function readNewName(text: string, people: readonly Named[]): Result<string> {
  const name = cleanName(text);
  if (name === '') return refused('Type a name first.');
  if (byName(people)(name)) return refused(`${quoted(name)} is in the list already.`);
  return accepted(name);
}

/** The names in a pasted list, one to a line. Null for a single name, or for columns, which are left to the importer. */
function pastedNames(event: ClipboardEvent): string[] | null {
  const text = event.clipboardData.getData('text/plain').trim();
  if (!/[\r\n]/.test(text) || /[\t;,]/.test(text)) return null;
  return text.split(/[\r\n]+/).map((line) => cleanName(line));
}

/** The first row and column, until others are chosen. */
function useChosenCell(places: Place[]) {
  const [chosen, setChosen] = useState<Partial<Record<Axis, string>>>({});
  const [row, column] = places.map(
    ({ axis, options }) => (options.find(({ value }) => value === chosen[axis]) ?? options[0]!).value,
  );
  return { row, column, choose: (axis: Axis, value: string) => setChosen({ ...chosen, [axis]: value }) };
}

export function AddPerson({ roll, places }: { roll: Roll; places: Place[] }) {
  const people = usePlan((state) => state.plan[roll]);
  const edit = useEdit();
  const nameInput = useRef<HTMLInputElement>(null);
  const [name, setName] = useState('');
  const [problem, setProblem] = useState<string | null>(null);
  const { row, column, choose } = useChosenCell(places);
  const noun = roll === 'candidates' ? 'candidate' : 'continuing member';
  const inChosenCell = (personName: string) => ({ ...named(personName), row, column });

  function addPasted(event: ClipboardEvent) {
    const names = pastedNames(event);
    if (!names) return;
    event.preventDefault();
    edit(addPeople(roll, names.map(inChosenCell)));
  }

  function add(event: FormEvent) {
    event.preventDefault();
    const newName = readNewName(name, people);
    setProblem(newName.ok ? null : newName.problem);
    if (newName.ok && edit(addPeople(roll, [inChosenCell(newName.value)]))) setName('');
    nameInput.current!.focus();
  }
  return (
    <form className="stack tight" onSubmit={add}>
      <div className="row">
        <input
          ref={nameInput}
          style={{ flex: '0 1 18rem' }}
          dir="auto"
          aria-label={`New ${noun}`}
          placeholder={`New ${noun}`}
          data-imports={roll}
          onPaste={addPasted}
          value={name}
          aria-invalid={problem !== null}
          onChange={(event) => setName(event.target.value)}
        />
        {places
          .filter(({ options }) => options.length > 1)
          .map(({ axis, label, options }) => (
            <Select
              key={axis}
              aria-label={`New ${noun}’s ${inSentence(label)}`}
              options={options}
              value={axis === 'rows' ? row! : column!}
              onChange={(value) => choose(axis, value)}
            />
          ))}
        <button aria-label={`Add ${noun}`}>Add</button>
      </div>
      {problem && (
        <p role="alert" className="small problem">
          {problem}
        </p>
      )}
    </form>
  );
}
