import { indices } from '@/base/arrays';
import {
  joinedAnswer,
  keyOfKind,
  NO_OPTION,
  option,
  QUESTION_KINDS,
  SUGGESTED,
  type Answers,
  type Option,
  type Question,
  type QuestionKind,
} from '@/files/import/questions';
import { ADD } from '@/files/import/readers/names';

const MOST_QUESTIONS = 5;
/** Shared among the questions that are shown. */
const MOST_OPTIONS = 50;

/**
 * Inside double quotes, shells still act on these: sh and PowerShell on $ and `, bash and cmd on !, cmd on %, and
 * PowerShell on curly quotes. No escape suits them all, so each is written as its code, such as {24}.
 */
const UNSAFE = /["$`\\!%“”„{]/g;

const shellQuoted = (text: string) =>
  `"${text.replace(UNSAFE, (mark) => `{${mark.charCodeAt(0).toString(16)}}`)}"`;

/** An `--answer` as it was before it was printed. */
export const decodedAnswer = (text: string): string =>
  text.replace(/\{(2[1245]|5c|60|7b|201[cde])\}/g, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  );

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
  const { key, text, answer, suggestion, likely = [], isMultiple } = question;
  // A candidate who is added here would have no row and no column.
  const usable = (isMultiple ? combinations(question) : question.options).filter(
    ({ value }) => value !== ADD || key === 'repeats' || !prefix.startsWith('ballots'),
  );
  function rank({ value }: Option): number {
    if (value === suggestion) return 0;
    return likely.includes(value) ? 1 : 2;
  }
  const ordered = usable.filter(({ value }) => value !== answer).toSorted((a, b) => rank(a) - rank(b));
  const taken = usable.find(({ value }) => value === answer)?.label ?? answer;
  const lead =
    answer === null ? 'Correct the file, or say how to read it' : `Taken as: ${taken}. To read it otherwise`;
  const lines = ordered
    .slice(0, most)
    .map((choice) => answerLine(prefix, key, choice, choice.value === suggestion ? '; suggested' : ''));
  return [
    text,
    `  ${lead}${isMultiple ? ' (join several with |)' : ''}:`,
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

const MOST_OPTIONS_IN_A_WARNING = 8;

/** The doubts that did not stop the reading and that nobody has answered, each with the other ways to settle it. */
export const doubtTexts = (prefix: string, questions: readonly Question[], answers: Answers): string[] =>
  questions
    .filter(({ key, kind, isDoubt }) => isDoubt && !(key in answers) && !(kind && keyOfKind(kind) in answers))
    .map((question) => questionText(prefix, question, MOST_OPTIONS_IN_A_WARNING));

/** Whether an `--answer` was of any use. */
export const isAnswerUsed = (key: string, value: string, questions: readonly Question[]): boolean =>
  questions.some(
    (question) =>
      (question.key === key && question.answer === value) ||
      (question.kind && keyOfKind(question.kind) === key && value === SUGGESTED),
  );

/** Earlier releases asked about names that are now understood, and the scripts that answer it must keep running. */
export const isAnswerNeedless = (key: string, questions: readonly Question[]): boolean =>
  (key.startsWith('candidates:') && !questions.some((question) => question.key === key)) ||
  (key.startsWith('all-') &&
    key.slice(4) in QUESTION_KINDS &&
    !questions.some(({ kind }) => kind && keyOfKind(kind) === key));
