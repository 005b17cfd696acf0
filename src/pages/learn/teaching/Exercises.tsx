import { useEffect, useMemo, useRef, useState, type FormEvent } from 'react';
import type { Election } from '@/engine/election';
import { decimalText } from '@/base/fraction';
import type { Membership } from '@/engine/membership';
import { routeOf, useHash } from '@/state/route';
import { ColumnHeadings, RowHeading } from '@/ui/Headings';
import { LESSONS } from '@/pages/learn/lessons/chapters';
import { answerText, approvalsIn, checkAnswer, exercisesFor, type Exercise } from './exercise-set';
import styles from './Teaching.module.css';

const FORMS = { exercises: 'On the page', worksheet: 'Worksheet', key: 'Key' };

const FIRST_SEED = '1';

type ExerciseForm = keyof typeof FORMS;

function GivenTable({
  caption,
  membership: { rows, columns },
  show,
}: {
  caption?: string;
  membership: Membership;
  show: (cell: number) => string;
}) {
  return (
    <table className={styles.given}>
      {caption && <caption>{caption}</caption>}
      <thead>
        <tr>
          <td />
          <ColumnHeadings names={columns} />
        </tr>
      </thead>
      <tbody>
        {rows.map((name, row) => (
          <tr key={name}>
            <RowHeading name={name} />
            {columns.map((_, column) => (
              <td key={column}>{show(row * columns.length + column)}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Givens({ election }: { election: Election }) {
  const { membership } = election;
  return (
    <>
      <p>
        A made-up association has 100 members, in regions A and B and specialties X, Y and Z. It elects{' '}
        <strong>{membership.targets.seats} board members</strong>, and two candidates stand in each cell.
        Level 1 sets minimum totals, level 2 adds maximum totals, and level 3 also bounds every cell.
      </p>
      <div className={styles.tables}>
        <GivenTable
          caption="Members"
          membership={membership}
          show={(cell) => decimalText(membership.members[cell]!)}
        />
        <GivenTable
          caption="The two candidates’ approvals"
          membership={membership}
          show={(cell) => approvalsIn(election, cell)}
        />
      </div>
    </>
  );
}

function AnswerForm({ exercise, number }: { exercise: Exercise; number: number }) {
  const [text, setText] = useState('');
  const [checked, setChecked] = useState<ReturnType<typeof checkAnswer> | null>(null);
  function check(event: FormEvent) {
    event.preventDefault();
    setChecked(checkAnswer(exercise, text));
  }
  return (
    <form className="row" onSubmit={check}>
      <input
        className="amount"
        inputMode="decimal"
        aria-label={`Answer ${number}`}
        autoComplete="off"
        value={text}
        onChange={({ target }) => {
          setText(target.value);
          setChecked(null);
        }}
      />
      <button aria-label={`Check answer ${number}`}>Check</button>
      <p role="status" style={{ flex: '1 1 16rem' }}>
        {checked?.isRight ? (
          <>
            <strong>{checked.remark}</strong> {exercise.working}
          </>
        ) : (
          checked?.remark
        )}
      </p>
    </form>
  );
}

const LessonLink = ({ id }: { id: string }) => (
  <span className="small muted">
    Lesson: <a href={`#/learn/${id}`}>{LESSONS.find((lesson) => lesson.id === id)!.title}</a>
  </span>
);

function Toolbar({ form, seed }: { form: ExerciseForm; seed: string }) {
  const field = useRef<HTMLInputElement>(null);
  useEffect(() => {
    // The field follows the address, except while it is being typed in.
    if (document.activeElement !== field.current) field.current!.value = seed;
  }, [seed]);
  function choose(input: HTMLInputElement) {
    input.value = input.value.replace(/\W/g, '');
    location.replace(`#/learn/${form}/${input.value}`);
  }
  return (
    <div className="row screen-only">
      <label className="row">
        Worksheet code (change it for another)
        <input
          ref={field}
          className="amount"
          placeholder={FIRST_SEED}
          autoComplete="off"
          onChange={({ target }) => choose(target)}
        />
      </label>
      <nav aria-label="Forms of the exercises" className="row grow" style={{ flexBasis: 'auto' }}>
        {Object.entries(FORMS).map(([path, label]) => (
          <a
            key={path}
            className={path === form ? 'button primary' : 'button'}
            href={`#/learn/${path}/${seed}`}
            aria-current={path === form ? 'page' : undefined}
          >
            {label}
          </a>
        ))}
      </nav>
      {form !== 'exercises' && (
        <button type="button" onClick={() => print()}>
          Print the {form}
        </button>
      )}
    </div>
  );
}

/** The seed is in the address, so that a link hands out the same exercises. */
export function Exercises({ form }: { form: ExerciseForm }) {
  const seed = routeOf(useHash()).part || FIRST_SEED;
  const { election, exercises } = useMemo(() => exercisesFor(seed), [seed]);
  return (
    <>
      <Toolbar form={form} seed={seed} />
      {form !== 'exercises' && (
        <p className="muted">
          Constrained approval voting: {form} for code {seed}.
          {form === 'worksheet' && ' Name: ______________________________'}
        </p>
      )}
      <Givens election={election} />
      <ol key={seed} className={styles.exercises}>
        {exercises.map((exercise, index) => (
          <li key={index}>
            <p>
              {exercise.question} <LessonLink id={exercise.lesson} />
            </p>
            {exercise.seats && (
              <GivenTable membership={election.membership} show={(cell) => String(exercise.seats![cell])} />
            )}
            {form === 'exercises' && <AnswerForm exercise={exercise} number={index + 1} />}
            {form === 'worksheet' && <div className={styles.blank} />}
            {form === 'key' && (
              <p>
                <strong>Answer: {answerText(exercise.answer)}</strong>
                <br />
                {exercise.working}
              </p>
            )}
          </li>
        ))}
      </ol>
    </>
  );
}
