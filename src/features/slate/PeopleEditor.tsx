import { useMemo, useRef, useState, type ClipboardEvent, type FormEvent } from 'react';
import { sum } from '../../engine/arrays';
import { cleanName } from '../../engine/names';
import { byName } from '../../plan/parts';
import { addPeople } from '../../plan/people-edits';
import { named, type Axis, type Roll } from '../../plan/plan';
import { useEdit, usePlan } from '../../state/plan-store';
import { Select } from '../../ui/Select';
import { VirtualList } from '../../ui/VirtualList';
import { inSentence, quoted } from '../../words/text';
import styles from './PeopleEditor.module.css';
import { PersonRow, type Place } from './PersonRow';

function usePlace(axis: Axis): Place {
  const lines = usePlan((state) => state.plan[axis]);
  const label = usePlan((state) => state.plan[axis === 'rows' ? 'rowDimension' : 'columnDimension']);
  return useMemo(
    () => ({ axis, label, options: lines.map(({ id, name }) => ({ value: id, label: name })) }),
    [axis, label, lines],
  );
}

function AddPerson({ roll, places }: { roll: Roll; places: Place[] }) {
  const people = usePlan((state) => state.plan[roll]);
  const edit = useEdit();
  const nameInput = useRef<HTMLInputElement>(null);
  const [name, setName] = useState('');
  const [problem, setProblem] = useState('');
  const [chosen, setChosen] = useState<Partial<Record<Axis, string>>>({});
  const [row, column] = places.map(
    ({ axis, options }) => (options.find(({ value }) => value === chosen[axis]) ?? options[0]!).value,
  );
  const noun = roll === 'candidates' ? 'candidate' : 'continuing member';

  /** A pasted list of bare names all go to the chosen cell. Anything with columns is left to the importer. */
  function addPasted(event: ClipboardEvent) {
    const text = event.clipboardData.getData('text/plain').trim();
    if (!/[\r\n]/.test(text) || /[\t;,]/.test(text)) return;
    event.preventDefault();
    edit(
      addPeople(
        roll,
        text.split(/[\r\n]+/).map((line) => ({ ...named(cleanName(line)), row, column })),
      ),
    );
  }

  function add(event: FormEvent) {
    event.preventDefault();
    const clean = cleanName(name);
    const fault =
      clean === ''
        ? 'Type a name first.'
        : byName(people)(clean)
          ? `${quoted(clean)} is in the list already.`
          : '';
    setProblem(fault);
    if (fault === '' && edit(addPeople(roll, [{ ...named(clean), row, column }]))) setName('');
    nameInput.current!.focus();
  }
  return (
    <form className="stack tight" onSubmit={add}>
      <div className={styles.adder}>
        <input
          ref={nameInput}
          dir="auto"
          aria-label={`New ${noun}`}
          placeholder={roll === 'candidates' ? 'New candidate' : 'Name'}
          data-autofocus
          data-imports={roll}
          onPaste={addPasted}
          value={name}
          aria-invalid={problem !== ''}
          onChange={(event) => setName(event.target.value)}
        />
        {places.map(({ axis, label, options }, index) => (
          <Select
            key={axis}
            aria-label={`New ${noun}’s ${inSentence(label)}`}
            options={options}
            value={[row, column][index]!}
            onChange={(value) => setChosen({ ...chosen, [axis]: value })}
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

export function PeopleEditor({ roll, rowsInView }: { roll: Roll; rowsInView: number }) {
  const people = usePlan((state) => state.plan[roll]);
  const attributes = usePlan((state) => state.plan.attributes);
  const [rows, columns] = [usePlace('rows'), usePlace('columns')];
  const places = useMemo(() => [rows, columns], [rows, columns]);
  const roomFor = ({ options }: Place) =>
    Math.min(
      attributes.length > 0 ? 5.4 : 7.5,
      Math.max(3.4, ...options.map(({ label }) => label.length * 0.47 + 2.1)),
    );
  const widths = [7.6, ...places.map(roomFor), ...attributes.map(() => 4.2)];
  return (
    <div className="stack tight">
      {people.length > 0 && (
        <div className="scrolls">
          <div
            style={{
              minWidth: `${sum(widths) + widths.length * 0.3 + 3.4}rem`,
              '--fields': widths.map((width) => `${width}fr`).join(' '),
            }}
          >
            <div className={`${styles.person} small muted`} aria-hidden>
              <span />
              {['Name', rows.label, columns.label, ...attributes.map(({ name }) => name)].map(
                (heading, index) => (
                  <span key={index} className="clip">
                    {heading}
                  </span>
                ),
              )}
              <span />
            </div>
            <VirtualList
              label={roll === 'candidates' ? 'Candidates' : 'Continuing members'}
              count={people.length}
              rowHeight={2.1}
              rowsInView={rowsInView}
              followsEnd
            >
              {(index) => (
                <PersonRow
                  roll={roll}
                  person={people[index]!}
                  number={index + 1}
                  places={places}
                  attributes={attributes}
                />
              )}
            </VirtualList>
          </div>
        </div>
      )}
      <AddPerson roll={roll} places={places} />
    </div>
  );
}
