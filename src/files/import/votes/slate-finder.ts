import { nameKey } from '@/engine/names';
import { quoted } from '@/base/text';
import type { Named } from '@/plan/model/plan';
import { IGNORE, type Inquiry } from '@/files/import/questions';
import { findLabel, type Label } from '@/files/import/readers/labels';
import { NameFinder } from '@/files/import/readers/names';
import { meansAbstention } from './words';

const LONGEST_NAME = 80;

const wordsOf = (name: string) =>
  nameKey(name)
    .split(/[\s,]+/)
    .filter(Boolean)
    .sort()
    .join(' ');

/** Finds candidates in a file of votes, where the family name may come first and "Abstain" is nobody. */
export class SlateFinder extends NameFinder {
  /** Null where two candidates have the same words. */
  private readonly byWords = new Map<string, Named | null>();

  constructor(
    candidates: readonly Named[],
    private readonly asking: Inquiry,
  ) {
    super(candidates, { limit: 'candidates', noun: 'candidate', ignoring: 'Ignore' }, asking);
    for (const candidate of candidates) {
      const words = wordsOf(candidate.name);
      this.byWords.set(words, this.byWords.has(words) ? null : candidate);
    }
  }

  private readonly inAnyOrder = (name: string): Named | undefined =>
    this.lookUp(name) ??
    (name.length <= LONGEST_NAME && /\S[\s,]+\S/.test(name) ? this.byWords.get(wordsOf(name)) : null) ??
    undefined;

  override readonly labelIn = (text: string): Label | null => findLabel(text, this.inAnyOrder);

  override find(name: string, line: number | null, mayHaveBiography = true): Named | null {
    if (this.lookUp(name) || !meansAbstention(name)) return super.find(name, line, mayHaveBiography);
    const key = `candidates:${nameKey(name)}`;
    return this.settle(name, this.asking.ask(key, `${quoted(name)} is`, this.options, IGNORE));
  }
}

const MOST_SEARCHED = 200_000;

/** Whom each heading names. A name counts inside a sentence only if the same sentence is there for another candidate. */
export function labelsOf(headings: readonly string[], finder: NameFinder): (Label | null)[] {
  const labels = headings.map(finder.labelIn);
  if (headings.length * finder.known.length > MOST_SEARCHED) return labels;
  const names = finder.known
    .map((named) => ({ named, text: named.name.toLowerCase() }))
    .sort((a, b) => b.text.length - a.text.length);
  const inSentences = headings.map((heading, column): Label | null => {
    if (labels[column] || !heading.includes(' ')) return null;
    const sentence = heading.normalize('NFC').replace(/\s+/g, ' ').trim();
    for (const { named, text } of names) {
      const at = sentence.toLowerCase().indexOf(text);
      if (at < 0) continue;
      const [before, after] = [sentence.slice(0, at), sentence.slice(at + text.length)];
      if (/[\p{L}\d-]$/u.test(before) || /^[\p{L}\d-]/u.test(after)) continue;
      return { named, contest: `${before.replace(/^\p{L}?\d+\p{L}?[.):]? /u, '')}…${after}` };
    }
    return null;
  });
  const plain = new Set(labels.map((label) => label?.named));
  const isRepeated = ({ contest }: Label) => {
    const named = inSentences.flatMap((other) => (other?.contest === contest ? other.named : []));
    return new Set(named).size > 1 && named.some((one) => !plain.has(one));
  };
  return labels.map((label, column) => {
    const inSentence = inSentences[column];
    return label ?? (inSentence && isRepeated(inSentence) ? inSentence : null);
  });
}
