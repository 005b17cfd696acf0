import { nameKey } from '@/engine/names';
import { checkLimit } from '@/plan/model/limits';
import { named, type Named } from '@/plan/model/plan';
import { listed, quoted } from '@/base/text';
import { nearMatch } from '@/files/import/near-match';
import { IGNORE, option, type Details, type Inquiry, type Option } from '@/files/import/questions';
import { findLabel, type Label } from './labels';

export const ADD = 'add';
export const SAME_AS = 'as:';

/** Past this many unknown names the file is surely another slate's, and suggestions only cost time. */
const SUGGESTIONS = 100;

interface NameKind {
  limit: 'candidates' | 'rows' | 'columns';
  noun: string;
  /** The label of the option that leaves a name out. */
  ignoring: string;
}

/** Finds names among the plan's candidates, rows or columns. One that is not there is asked about, never guessed. */
export class NameFinder {
  readonly added: Named[] = [];
  readonly options: Option[];
  private readonly byKey: Map<string, Named>;
  private readonly found = new Map<string, Named | null>();
  /** Those who have been met under some text. A second text for one of them may be somebody else. */
  private readonly met = new Set<Named>();
  private readonly ignored: string[] = [];
  private unknown = 0;

  constructor(
    readonly known: readonly Named[],
    private readonly kind: NameKind,
    private readonly inquiry: Inquiry,
  ) {
    this.byKey = new Map(known.map((item) => [nameKey(item.name), item]));
    this.options = [
      option(IGNORE, kind.ignoring),
      option(ADD, `Add as a new ${kind.noun}`),
      ...known.map(({ name }) => option(SAME_AS + name, name)),
    ];
  }

  readonly lookUp = (name: string): Named | undefined => this.byKey.get(nameKey(name));

  /** Allows for a question before the name and a biography after it. */
  readonly labelIn = (text: string): Label | null => findLabel(text, this.lookUp);

  /** What to suggest for a name that is not there, and the words that add it to a question. */
  suggest(name: string, among = this.known): Details & { words: string } {
    const near =
      this.unknown++ < SUGGESTIONS
        ? nearMatch(
            name,
            among.map((item) => item.name),
          )
        : undefined;
    if (near !== undefined)
      return { words: ` Is it ${quoted(near)}?`, suggestion: SAME_AS + near, kind: 'misspelt' };
    const isNew = this.known.length === 0 || this.kind.limit !== 'candidates';
    return { words: '', suggestion: isNew ? ADD : IGNORE, kind: 'unknown' };
  }

  /** Who an answer makes of a name; null if nobody. */
  settle(name: string, answer: string | null): Named | null {
    if (answer?.startsWith(SAME_AS)) return this.lookUp(answer.slice(SAME_AS.length)) ?? null;
    if (answer !== ADD) return null;
    if (!this.lookUp(name)) {
      const item = named(name);
      this.added.push(item);
      checkLimit(this.kind.limit, this.known.length + this.added.length);
      this.byKey.set(nameKey(name), item);
    }
    return this.lookUp(name)!;
  }

  /** Null if the name is to be ignored, or its question is still open. A note beside it is taken for a biography only if it `mayHaveBiography`. */
  find(name: string, line: number | null, mayHaveBiography = true): Named | null {
    const key = nameKey(name);
    if (!this.found.has(key)) {
      const item = this.byKey.get(key) ?? this.askAbout(name, line, mayHaveBiography);
      if (item) this.met.add(item);
      this.found.set(key, item);
    }
    return this.found.get(key)!;
  }

  /** Says whom the file names in vain, such as write-ins. */
  warnOfIgnored(): void {
    if (this.ignored.length > 0)
      this.inquiry.warn(`Not on the slate, and not counted: ${listed(this.ignored.map(quoted), 20)}.`);
  }

  private askAbout(name: string, line: number | null, mayHaveBiography: boolean): Named | null {
    const key = `${this.kind.limit}:${nameKey(name)}`;
    const label = this.kind.limit === 'candidates' && mayHaveBiography ? this.labelIn(name) : null;
    if (label?.contest === '' && !this.met.has(label.named)) {
      return this.settle(
        name,
        this.inquiry.ask(key, `${quoted(name)} is`, this.options, SAME_AS + label.named.name),
      );
    }
    const { words, ...details } = this.suggest(name);
    checkLimit('candidates', this.unknown);
    const text = `${line === null ? 'There' : `Line ${line}: there`} is no ${this.kind.noun} called ${quoted(name)}.${words}`;
    const answer = this.inquiry.ask(key, text, this.options, null, details);
    if (answer === IGNORE) this.ignored.push(name);
    return this.settle(name, answer);
  }
}

export const candidateFinder = (candidates: readonly Named[], inquiry: Inquiry): NameFinder =>
  new NameFinder(candidates, { limit: 'candidates', noun: 'candidate', ignoring: 'Ignore' }, inquiry);
