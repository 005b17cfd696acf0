export interface Option {
  value: string;
  label: string;
}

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
  /** It is about a name that the plan lacks. */
  isUnknownName?: boolean;
}

export type Hint = Pick<Question, 'suggestion' | 'isUnknownName'>;

export type Answers = Readonly<Record<string, string>>;

/** Thrown when reading cannot go on without an answer. */
export class Unanswered extends Error {}

export const option = (value: string, label = value): Option => ({ value, label });

/** What a reader has to say and to ask while it reads. */
export class Dialogue {
  readonly questions: Question[] = [];
  readonly warnings: string[] = [];

  constructor(private readonly answers: Answers) {}

  /** With a null `assumed`, the question stays open until the user answers it. */
  ask(
    key: string,
    text: string,
    options: readonly Option[],
    assumed: string | null,
    hint?: Hint,
  ): string | null {
    const given = Object.hasOwn(this.answers, key) ? this.answers[key] : undefined;
    const answer = options.find(({ value }) => value === given)?.value ?? assumed;
    if (!this.questions.some((question) => question.key === key)) {
      this.questions.push({ key, text, options, answer, isDoubt: assumed === null, ...hint });
    }
    return answer;
  }

  /** Asks, and stops the reading if there is no answer. */
  insist(key: string, text: string, options: readonly Option[], assumed: string | null): string {
    const answer = this.ask(key, text, options, assumed);
    if (answer === null) throw new Unanswered();
    return answer;
  }

  stopIfOpen(): void {
    if (this.questions.some(({ answer }) => answer === null)) throw new Unanswered();
  }

  warn(text: string): void {
    if (!this.warnings.includes(text)) this.warnings.push(text);
  }
}
