import { indices } from '@/base/arrays';
import {
  joinedAnswer,
  keyOfKind,
  NO_OPTION,
  option,
  QUESTION_KINDS,
  SUGGESTED,
  type Option,
  type Question,
  type QuestionKind,
} from '@/files/import/questions';
import { ADD } from '@/files/import/readers/names';

const MOST_QUESTIONS = 5;
/** Shared among the questions that are shown. */
const MOST_OPTIONS = 50;

/** Quoted so that a shell takes a name from a file as text, whatever it holds. */
const shellQuoted = (text: string) =>
  /["$`\\!]/.test(text) ? `'${text.replaceAll("'", `'\\''`)}'` : `"${text}"`;

const answerLine = (prefix: string, key: string, { value, label }: Option, note = '') =>
  `    --answer ${shellQuoted(`${prefix}.${key}=${value}`)}   (${label}${note})`;

/** Of a few options that may be taken together, every choice is shown. Of many: each alone, all, and all but one. */
function combinations({ options, suggestion }: Question): Option[] {
  const values = options.map(({ value }) => value);
  const choices =
    values.length > 4
      ? [values, ...values.map((left) => values.filter((value) => value !== left))]
      : indices(2 ** values.length).map((bits) => values.filter((_, place) => (bits >> place) & 1));
  const all = [
    ...options,
    option(NO_OPTION, 'none of them'),
    ...choices
      .filter(({ length }) => length > 1)
      .map((choice) => option(joinedAnswer(choice), choice.length === 2 ? 'both' : 'all of these')),
  ];
  return suggestion === undefined || all.some(({ value }) => value === suggestion)
    ? all
    : [option(suggestion, 'all of these'), ...all];
}

function questionText(prefix: string, question: Question, most: number): string {
  const { key, text, suggestion, likely = [], isMultiple } = question;
  // A candidate who is added here would have no row and no column.
  const usable = (isMultiple ? combinations(question) : question.options).filter(
    ({ value }) => value !== ADD || key === 'repeats' || !prefix.startsWith('ballots'),
  );
  function rank({ value }: Option): number {
    if (value === suggestion) return 0;
    return likely.includes(value) ? 1 : 2;
  }
  const ordered = usable.toSorted((a, b) => rank(a) - rank(b));
  const lines = ordered
    .slice(0, most)
    .map((choice) => answerLine(prefix, key, choice, choice.value === suggestion ? '; suggested' : ''));
  return [
    text,
    `  Correct the file, or say how to read it${isMultiple ? ' (join several with |)' : ''}:`,
    ...lines,
    ...(ordered.length > most
      ? [`    There are ${ordered.length - most} more answers of the same form.`]
      : []),
  ].join('\n');
}

function kindText(prefix: string, kind: QuestionKind, questions: readonly Question[]): string {
  const suggested = ({ text, options, suggestion }: Question) =>
    `  ${text} Suggested: ${options.find(({ value }) => value === suggestion)?.label}.`;
  return [
    QUESTION_KINDS[kind],
    ...questions.slice(0, 30).map(suggested),
    answerLine(prefix, keyOfKind(kind), option(SUGGESTED, `all ${questions.length} as suggested`)),
  ].join('\n');
}

/** What is left open, with the `--answer` options that would settle it. */
export function openQuestionsText(prefix: string, questions: readonly Question[]): string {
  const open = questions.filter(({ answer }) => answer === null);
  const kinds = [...new Set(open.flatMap(({ kind }) => kind ?? []))].map((kind) => ({
    kind,
    alike: open.filter((question) => question.kind === kind),
  }));
  const shown = open.slice(0, MOST_QUESTIONS);
  return [
    ...kinds.filter(({ alike }) => alike.length > 1).map(({ kind, alike }) => kindText(prefix, kind, alike)),
    ...shown.map((question) => questionText(prefix, question, Math.floor(MOST_OPTIONS / shown.length))),
  ].join('\n');
}

/** Whether an `--answer` was of any use. */
export const isAnswerUsed = (key: string, value: string, questions: readonly Question[]): boolean =>
  questions.some(
    (question) =>
      (question.key === key && question.answer === value) ||
      (question.kind && keyOfKind(question.kind) === key && value === SUGGESTED),
  );

/** The first release asked about names that are now understood, and the scripts that answer it must keep running. */
export const isAnswerNeedless = (key: string, questions: readonly Question[]): boolean =>
  key.startsWith('candidates:') && !questions.some((question) => question.key === key);
