import { useId, useRef, useState, type FormEvent } from 'react';
import { BLANK, INTO, type Answers, type Question } from '@/files/import/questions';
import type { Axis } from '@/plan/model/plan';
import { usePlan } from '@/state/plan-store';
import { Scroller } from '@/ui/Scroller';
import { counted, numberText } from '@/base/text';
import styles from './Import.module.css';

const SKIP = 'skip';

/** The group that the user, or last year's mapping, has put a value in. */
const groupOf = ({ answer }: Question) => (answer?.startsWith(INTO) ? answer.slice(INTO.length) : null);

function placeText(question: Question): string {
  const group = groupOf(question);
  if (group !== null) return `In ${group}`;
  if (question.answer === null) return 'Not settled';
  if (question.answer === 'same') return 'With their other spelling';
  return question.answer === SKIP ? 'Left out' : 'Each a group of its own';
}

const byValue = (a: Question, b: Question) => a.grouping!.value.localeCompare(b.grouping!.value);

interface ListProps {
  values: readonly Question[];
  ticked: ReadonlySet<string>;
  onToggle: (key: string) => void;
}

/** The values under the name of their group. Those that have none yet come first. */
function ValuesByGroup({ values, ticked, onToggle }: ListProps) {
  const sorted = values.toSorted((a, b) => Number(groupOf(a) !== null) - Number(groupOf(b) !== null));
  return [...new Set(sorted.map(placeText))].map((place) => (
    <fieldset key={place} className={styles.group}>
      <legend>{place}</legend>
      {values
        .filter((question) => placeText(question) === place)
        .sort(byValue)
        .map(({ key, grouping }) => (
          <label key={key} className="choice">
            <input type="checkbox" checked={ticked.has(key)} onChange={() => onToggle(key)} />
            <span>
              <bdi>{grouping!.value || BLANK}</bdi>{' '}
              <span className="muted">{numberText(grouping!.lines)}</span>
            </span>
          </label>
        ))}
    </fieldset>
  ));
}

interface Props {
  axis: Axis;
  /** A question for each value. */
  values: readonly Question[];
  onAnswer: (answers: Answers) => void;
}

/** Puts many values of a roster, such as countries, into a few groups. */
export function ValueGroups({ axis, values, onAnswer }: Props) {
  const listId = useId();
  const input = useRef<HTMLInputElement>(null);
  const lines = usePlan((state) => state.plan[axis]);
  const [ticked, setTicked] = useState<ReadonlySet<string>>(new Set());
  const [group, setGroup] = useState('');
  const names = new Set([
    ...values.flatMap((question) => groupOf(question) ?? []),
    ...lines.map(({ name }) => name),
  ]);
  const toggle = (key: string) =>
    setTicked(new Set(ticked.has(key) ? [...ticked].filter((other) => other !== key) : [...ticked, key]));

  function answerTicked(answer: string, event?: FormEvent) {
    event?.preventDefault();
    onAnswer(Object.fromEntries([...ticked].map((key) => [key, answer])));
    setTicked(new Set());
    setGroup('');
    // The buttons are now disabled, and would lose the focus.
    input.current!.focus();
  }

  return (
    <section className="stack tight" aria-label={`Groups for the ${axis}`}>
      <p>
        <strong>
          {counted(values.length, 'value')} for the {axis}
        </strong>
        , each with its number of lines. Tick those that belong together, and name their group. The groups are
        kept for next year.
      </p>
      <Scroller label={`Values for the ${axis}`} className={styles.values}>
        <ValuesByGroup values={values} ticked={ticked} onToggle={toggle} />
      </Scroller>
      <form className="row" onSubmit={(event) => answerTicked(INTO + group.trim(), event)}>
        <label className={`row ${styles.groupName}`}>
          Put the ticked values in
          <input
            ref={input}
            className="grow"
            dir="auto"
            list={listId}
            value={group}
            onChange={({ target }) => setGroup(target.value)}
          />
        </label>
        <button disabled={ticked.size === 0 || group.trim() === ''}>Group</button>
        <button type="button" disabled={ticked.size === 0} onClick={() => answerTicked(SKIP)}>
          Leave out
        </button>
      </form>
      <datalist id={listId}>
        {[...names].map((name) => (
          <option key={name} value={name} />
        ))}
      </datalist>
    </section>
  );
}
