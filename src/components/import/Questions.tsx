import type { MouseEvent } from 'react';
import { nameKey } from '@/engine/names';
import {
  INTO,
  joinedAnswer,
  keysInAnswer,
  option,
  QUESTION_KINDS,
  type Answers,
  type Option,
  type Question,
  type QuestionKind,
} from '@/files/import/questions';
import { LEAVING_KEY, SEATS_KEY } from '@/files/import/readers/leavers';
import { isLineKey } from '@/files/import/tables/line-choices';
import { Fold } from '@/ui/Fold';
import { Select } from '@/ui/Select';
import { listed } from '@/base/text';
import styles from './Import.module.css';

interface QuestionsProps {
  questions: readonly Question[];
  answers: Answers;
  onAnswer: (answers: Answers) => void;
}

/** More are shown as these are answered. */
const MOST_SHOWN = 300;

/** A value of a roster may have been put in a group that the question did not offer. */
const withGroup = (options: readonly Option[], chosen: string | null) =>
  chosen?.startsWith(INTO) && !options.some(({ value }) => value === chosen)
    ? [...options, option(chosen, chosen.slice(INTO.length))]
    : options;

function suggestionLabel({ options, suggestion = '', isMultiple }: Question): string {
  if (!isMultiple) return options.find(({ value }) => value === suggestion)?.label ?? '';
  const keys = keysInAnswer(suggestion);
  return (
    listed(options.map(({ value }) => value).filter((value) => keys.has(nameKey(value)))) || 'none of them'
  );
}

/** The button is about to go, so the focus moves to the first answer that it gives. */
function focusAnswer({ currentTarget }: MouseEvent<HTMLElement>): void {
  currentTarget.closest('[data-questions]')?.querySelector<HTMLElement>('select, input')?.focus();
}

export function SeveralOptions({
  question,
  chosen,
  onChange,
  className,
}: {
  className?: string;
  question: Question;
  chosen: string | null;
  onChange: (answer: string) => void;
}) {
  const keys = chosen === null ? new Set<string>() : keysInAnswer(chosen);
  const isChosen = (value: string) => keys.has(nameKey(value));
  const toggle = (toggled: string) =>
    onChange(
      joinedAnswer(
        question.options.map(({ value }) => value).filter((value) => isChosen(value) !== (value === toggled)),
      ),
    );
  return (
    <fieldset aria-label={question.text} className={className}>
      {question.options.map(({ value, label }) => (
        <label key={value} className="choice">
          <input type="checkbox" checked={isChosen(value)} onChange={() => toggle(value)} />{' '}
          <bdi>{label}</bdi>
        </label>
      ))}
    </fieldset>
  );
}

export function QuestionList({ questions, answers, onAnswer }: QuestionsProps) {
  return questions.slice(0, MOST_SHOWN).map((question) => {
    const { key, text, options, answer, suggestion, isMultiple } = question;
    // An answer shows at once, while the file is being read again with it.
    const chosen =
      Object.hasOwn(answers, key) && (isMultiple || options.some(({ value }) => value === answers[key]))
        ? answers[key]!
        : answer;
    const choose = (value: string) => onAnswer({ [key]: value });
    return (
      <div key={key} className={styles.question} data-questions>
        <span>
          {text}{' '}
          {chosen === null && suggestion !== undefined && (
            <button
              type="button"
              className="link"
              onClick={(event) => {
                focusAnswer(event);
                choose(suggestion);
              }}
            >
              Use the suggestion: {suggestionLabel(question)}
            </button>
          )}
        </span>
        {isMultiple ? (
          <SeveralOptions question={question} chosen={chosen} onChange={choose} />
        ) : (
          <Select
            aria-label={text}
            options={withGroup(options, chosen)}
            value={chosen}
            aria-invalid={chosen === null}
            onChange={choose}
          />
        )}
      </div>
    );
  });
}

const FEW_SUGGESTIONS: Record<number, string> = { 1: 'Use the last suggestion', 2: 'Use both suggestions' };

/** Questions of one kind share a heading, and can be answered all at once. */
function KindOfQuestion({ kind, ...props }: QuestionsProps & { kind: QuestionKind }) {
  const open = props.questions.filter(({ answer }) => answer === null);
  function answerAll(event: MouseEvent<HTMLElement>, value?: string) {
    focusAnswer(event);
    props.onAnswer(Object.fromEntries(open.map(({ key, suggestion }) => [key, value ?? suggestion!])));
  }
  const canAdd = kind === 'unknown' && open.some(({ suggestion }) => suggestion !== 'add');
  return (
    <section className={`stack tight ${styles.alike}`} data-questions>
      <div className="row">
        <strong className="grow">{QUESTION_KINDS[kind]}</strong>
        {canAdd && (
          <button type="button" onClick={(event) => answerAll(event, 'add')}>
            Add them all
          </button>
        )}
        {open.length > 0 && (
          <button type="button" onClick={answerAll}>
            {FEW_SUGGESTIONS[open.length] ?? `Use all ${open.length} suggestions`}
          </button>
        )}
      </div>
      <QuestionList {...props} questions={props.questions.length > MOST_SHOWN ? open : props.questions} />
    </section>
  );
}

/** What the file leaves open. */
export function Doubts({ questions, ...props }: QuestionsProps) {
  const doubts = questions.filter(({ isDoubt }) => isDoubt);
  const byKind = new Map(
    [...new Set(doubts.map(({ kind }) => kind))].map((kind) => [
      kind,
      doubts.filter((one) => one.kind === kind),
    ]),
  );
  // In the order of asking, so that a new question comes under those already answered.
  return doubts.map((question) => {
    const { key, kind } = question;
    const alike = byKind.get(kind)!;
    if (!kind || alike.length === 1) return <QuestionList key={key} {...props} questions={[question]} />;
    return question === alike[0] && <KindOfQuestion key={kind} {...props} kind={kind} questions={alike} />;
  });
}

/** What the file settled by itself, and the table does not already offer. */
export function Assumptions({
  questions,
  columnsShown,
  ...props
}: QuestionsProps & { columnsShown: number }) {
  const settled = questions.filter(
    ({ key, isDoubt, column, grouping }) =>
      !isDoubt &&
      !grouping &&
      !isLineKey(key) &&
      key !== LEAVING_KEY &&
      key !== SEATS_KEY &&
      (column === undefined || column >= columnsShown),
  );
  if (settled.length === 0) return null;
  return (
    <Fold title="How the file is read" hint="headings, separator and layout">
      <QuestionList {...props} questions={settled} />
    </Fold>
  );
}
