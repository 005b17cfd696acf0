import { nameKey } from '@/engine/names';
import type { Axis } from '@/plan/model/plan';

export interface Option {
  value: string;
  label: string;
}

/** Questions of one kind are put as one, and `all-KIND=suggested` accepts their suggestions. */
export const QUESTION_KINDS = {
  misspelt: 'Some names are not in the plan, but are very like names that are.',
  unknown: 'Some names are not in the plan.',
  'other-columns': 'Some columns hold marks but name no candidate. They may be motions or another contest.',
  'name-columns': 'Several columns hold candidates’ names.',
  numbers: 'Several columns hold numbers, which could be weights.',
  'no-group': 'Some rows or columns may be no groups of members.',
  spellings: 'Some values may be one value, spelt in two ways.',
} as const;

export type QuestionKind = keyof typeof QUESTION_KINDS;

export const keyInTable = (table: number, key: string): string =>
  (table > 0 ? `sheet${table + 1}-` : '') + key.replaceAll('=', '-');

export const keyOfKind = (kind: QuestionKind): string => `all-${kind}`;
export const SUGGESTED = 'suggested';

/** Something about a file that the user may, or must, settle. */
export interface Question {
  key: string;
  text: string;
  options: readonly Option[];
  /** Null while nobody has said and the file does not tell. */
  answer: string | null;
  /** The file itself left it open, so it is shown unfolded. */
  isDoubt: boolean;
  /** A likely answer, which is never taken unasked. */
  suggestion?: string;
  /** Other answers that are worth listing first, where there are many. */
  likely?: readonly string[];
  kind?: QuestionKind;
  /** The answer is any number of the options, joined by `JOINT`, or `NO_OPTION`. */
  isMultiple?: boolean;
  /** It asks for the role of this column. */
  column?: number;
  /** It asks which column has this role. The answer is the column's number, or several joined by "+". */
  role?: string;
  /** It asks which row or column of the table a value in a list of members belongs to. Any `INTO` answer will do. */
  grouping?: { axis: Axis; value: string; lines: number; continent?: string };
  /** Which of the tables that are read together it is about, from 0. */
  table: number;
}

export type Details = Pick<
  Question,
  'suggestion' | 'likely' | 'kind' | 'isMultiple' | 'column' | 'role' | 'grouping'
> & { isDoubt?: true };

export type Answers = Readonly<Record<string, string>>;

export const JOINT = '|';
export const NO_OPTION = '(none)';
export const BLANK = '(blank)';
export const INTO = 'to:';
export const IGNORE = 'ignore';

/** Thrown when reading cannot go on without an answer. */
export class Unanswered extends Error {}

export const option = (value: string, label = value): Option => ({ value, label });

/** A cell's text as one of several options. */
export const optionValue = (text: string): string => text.replaceAll(JOINT, '/') || BLANK;

export const joinedAnswer = (values: readonly string[]): string => values.join(JOINT) || NO_OPTION;

/** The keys of the options in an answer that may have several. */
export const keysInAnswer = (answer: string): Set<string> =>
  new Set(answer === NO_OPTION ? [] : answer.split(JOINT).map(nameKey));

function isValid(answer: string, options: readonly Option[], { isMultiple, grouping }: Details): boolean {
  if (isMultiple) {
    const offered = new Set(options.map(({ value }) => nameKey(value)));
    return [...keysInAnswer(answer)].every((key) => offered.has(key));
  }
  if (grouping && answer.startsWith(INTO)) return answer.slice(INTO.length).trim() !== '';
  return options.some(({ value }) => value === answer);
}

/** What a reader has to say and to ask while it reads. */
export class Inquiry {
  constructor(
    private readonly answers: Answers,
    private readonly asked = new Map<string, Question>(),
    readonly warnings: string[] = [],
    private readonly table = 0,
  ) {}

  get questions(): Question[] {
    return [...this.asked.values()];
  }

  /** The same inquiry about one of several tables, whose columns need keys of their own. */
  aboutTable(table: number): Inquiry {
    return new Inquiry(this.answers, this.asked, this.warnings, table);
  }

  /** An answer to a question that can be put only once the lines have been read. It is checked when that is done. */
  given(key: string): string | undefined {
    return this.answerAt(this.fullKey(key));
  }

  /** The keys of the answers about this table. */
  givenKeys(): string[] {
    const start = this.fullKey('');
    return Object.keys(this.answers).flatMap((key) => (key.startsWith(start) ? key.slice(start.length) : []));
  }

  /** With a null `assumed`, the question stays open until the user answers it. */
  ask(
    key: string,
    text: string,
    options: readonly Option[],
    assumed: string | null,
    details: Details = {},
  ): string | null {
    const given = this.given(key);
    const acceptsSuggestion =
      assumed === null && details.kind && this.answerAt(keyOfKind(details.kind)) === SUGGESTED;
    const fallback = acceptsSuggestion ? (details.suggestion ?? null) : assumed;
    const answer = given !== undefined && isValid(given, options, details) ? given : fallback;
    const fullKey = this.fullKey(key);
    this.asked.set(fullKey, {
      key: fullKey,
      text,
      options,
      answer,
      isDoubt: assumed === null,
      table: this.table,
      ...details,
    });
    return answer;
  }

  /**
   * For a doubt that a clean file could raise too. The reading goes on with `assumed`; the page shows the question
   * unfolded, and the command line prints it as a warning with its answers.
   */
  doubt(
    key: string,
    text: string,
    options: readonly Option[],
    assumed: string,
    details: Details = {},
  ): string {
    return this.insist(key, text, options, assumed, { ...details, isDoubt: true });
  }

  /** Asks, and stops the reading if there is no answer. */
  insist(
    key: string,
    text: string,
    options: readonly Option[],
    assumed: string | null,
    details?: Details,
  ): string {
    const answer = this.ask(key, text, options, assumed, details);
    if (answer === null) throw new Unanswered();
    return answer;
  }

  stopIfOpen(): void {
    if (this.questions.some(({ answer }) => answer === null)) throw new Unanswered();
  }

  warn(text: string): void {
    if (!this.warnings.includes(text)) this.warnings.push(text);
  }

  private fullKey(key: string): string {
    return keyInTable(this.table, key);
  }

  private answerAt(key: string): string | undefined {
    return Object.hasOwn(this.answers, key) ? this.answers[key] : undefined;
  }
}
