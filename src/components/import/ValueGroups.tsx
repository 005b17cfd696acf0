import { useRef, useState, type FormEvent } from 'react';
import { nameKey } from '@/engine/names';
import { BLANK, INTO, type Answers, type Question } from '@/files/import/questions';
import type { Axis, Named } from '@/plan/model/plan';
import { usePlan } from '@/state/plan-store';
import { holdsAlready } from '@/text/consequences';
import { Scroller } from '@/ui/Scroller';
import { counted, numberText } from '@/base/text';
import styles from './Import.module.css';

const SKIP = 'skip';
const MOST_GROUPS_OFFERED = 12;
const NO_LINES: readonly Named[] = [];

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

/** "Kent, Surrey" finds both. */
function matching(values: readonly Question[], search: string): readonly Question[] {
  const terms = search.split(/[,;]/).map(nameKey).filter(Boolean);
  return terms.length === 0
    ? values
    : values.filter(({ grouping }) => terms.some((term) => nameKey(grouping!.value).includes(term)));
}

const isUngrouped = (question: Question) =>
  groupOf(question) === null && question.answer !== SKIP && question.answer !== 'same';

interface TargetProps {
  /** The groups that there are so far, and then the table's own. */
  groups: readonly string[];
  isDisabled: boolean;
  onAnswer: (answer: string) => void;
}

/** Where the ticked values go: a group that there is, a new one, or out. */
function GroupChoice({ groups, isDisabled, onAnswer }: TargetProps) {
  const input = useRef<HTMLInputElement>(null);
  const [group, setGroup] = useState('');
  function answer(text: string, event?: FormEvent) {
    event?.preventDefault();
    onAnswer(text);
    setGroup('');
    // The buttons are now disabled, and would lose the focus.
    input.current!.focus();
  }
  return (
    <form className="row" onSubmit={(event) => answer(INTO + group.trim(), event)}>
      <label className={`row ${styles.groupName}`}>
        Put the ticked values in
        <input
          ref={input}
          className="grow"
          dir="auto"
          placeholder="a new group"
          value={group}
          onChange={({ target }) => setGroup(target.value)}
        />
      </label>
      <button disabled={isDisabled || group.trim() === ''}>Group</button>
      {groups.slice(0, MOST_GROUPS_OFFERED).map((name) => (
        <button key={name} type="button" disabled={isDisabled} onClick={() => answer(INTO + name)}>
          In <bdi>{name}</bdi>
        </button>
      ))}
      <button type="button" disabled={isDisabled} onClick={() => answer(SKIP)}>
        Leave out
      </button>
    </form>
  );
}

/** Puts many values of a roster, such as countries, into a few groups. */
export function ValueGroups({ axis, values, onAnswer }: Props) {
  // The rows of a table that has no members yet are only placeholders.
  const lines = usePlan(({ plan }) => (holdsAlready(plan, 'members') ? plan[axis] : NO_LINES));
  const [ticked, setTicked] = useState<ReadonlySet<string>>(new Set());
  const [search, setSearch] = useState('');
  const groups = new Set([
    ...values.flatMap((question) => groupOf(question) ?? []),
    ...lines.map(({ name }) => name),
  ]);
  const found = matching(values, search);
  const tickable = found === values ? values.filter(isUngrouped) : found;
  const countries = values.filter((question) => question.grouping!.continent && groupOf(question) === null);
  const toggle = (key: string) =>
    setTicked(new Set(ticked.has(key) ? [...ticked].filter((other) => other !== key) : [...ticked, key]));

  function tickFound(event: FormEvent) {
    event.preventDefault();
    setTicked(new Set([...ticked, ...tickable.map(({ key }) => key)]));
    setSearch('');
  }
  function answerTicked(answer: string) {
    onAnswer(Object.fromEntries([...ticked].map((key) => [key, answer])));
    setTicked(new Set());
  }
  const groupByContinent = () =>
    onAnswer(Object.fromEntries(countries.map(({ key, grouping }) => [key, INTO + grouping!.continent!])));

  return (
    <section className="stack tight" aria-label={`Groups for the ${axis}`}>
      <p>
        <strong>
          {counted(values.length, 'value')} for the {axis}
        </strong>
        , each with its number of lines. Tick those that belong together, and choose their group. The same
        groups will place the board, the candidates and next year’s members.
      </p>
      <form className="row" onSubmit={tickFound}>
        <input
          className="grow"
          dir="auto"
          aria-label={`Find values for the ${axis}`}
          placeholder="Find values, with commas between them"
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
        <button disabled={tickable.length === 0}>
          {found === values ? 'Tick all without a group' : `Tick the ${tickable.length} found`}
        </button>
        {values.filter(({ grouping }) => grouping!.continent).length * 2 > values.length && (
          <button type="button" aria-disabled={countries.length === 0} onClick={groupByContinent}>
            Group by continent
          </button>
        )}
      </form>
      <Scroller label={`Values for the ${axis}`} className={styles.values}>
        <ValuesByGroup values={found} ticked={ticked} onToggle={toggle} />
      </Scroller>
      <GroupChoice groups={[...groups]} isDisabled={ticked.size === 0} onAnswer={answerTicked} />
    </section>
  );
}
