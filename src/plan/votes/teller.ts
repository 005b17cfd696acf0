import { nameKey } from '@/engine/names';
import { listed, numberText, quoted } from '@/base/text';
import { SPOILT, type BallotRow } from './ballots';
import { refused, type Refusal } from '@/base/result';

/** A candidate as the ballot paper shows them. */
interface Choice {
  id: string;
  name: string;
  number: number;
}

export type TypedPaper = { ok: true; approved: ReadonlySet<string>; papers: number } | Refusal;

/** Each is on the number pad. */
export const KEYS = { blank: '0', spoilt: '/', back: '-', times: '*' };
const MOST_ALIKE = 1000;

function byNumbers(text: string, choices: readonly Choice[]): { ok: true; meant: Choice[] } | Refusal {
  const meant: Choice[] = [];
  for (const digits of text.match(/\d+/g) ?? []) {
    const choice = choices.find(({ number }) => number === Number(digits));
    if (!choice)
      return refused(`There is no candidate ${digits}. The last number is ${choices.at(-1)?.number ?? 0}.`);
    meant.push(choice);
  }
  return { ok: true, meant };
}

function candidatesMeant(word: string, choices: readonly Choice[]): { ok: true; meant: Choice[] } | Refusal {
  const key = nameKey(word);
  if (/^[\d\s.+]+$/.test(key)) return byNumbers(key, choices);
  const exact = choices.filter(({ name }) => nameKey(name) === key);
  const found =
    exact.length > 0 ? exact : choices.filter(({ name }) => ` ${nameKey(name)}`.includes(` ${key}`));
  if (found.length === 1) return { ok: true, meant: found };
  if (found.length === 0)
    return refused(
      `${quoted(word.trim())} is neither a number nor the start of a name. Put + between numbers, and commas between names.`,
    );
  return refused(
    `${quoted(word.trim())} could be ${listed(
      found.map(({ name }) => name),
      3,
      'or',
    )}. Type more of it, or the number.`,
  );
}

/** A paper as a teller types it: "1+4+9", or the starts of names between commas. "12*1+4" is twelve papers alike. */
export function readTypedPaper(typed: string, choices: readonly Choice[]): TypedPaper {
  const [, times = '1', text = ''] = /^(?:(\d+)\s*\*)?\s*(.*)$/s.exec(typed.trim())!;
  const papers = Number(times);
  if (papers < 1 || papers > MOST_ALIKE)
    return refused(`Key from 1 to ${numberText(MOST_ALIKE)} papers alike at a time.`);
  if (text === KEYS.blank) return { ok: true, approved: new Set(), papers };
  if (text === KEYS.spoilt) return { ok: true, approved: new Set([SPOILT]), papers };

  const isName = (part: string) =>
    /\p{L}/u.test(part) && choices.some(({ name }) => nameKey(name) === nameKey(part));
  const words = text
    .split(';')
    .flatMap((part) => (isName(part) ? [part] : part.split(',')))
    .filter((word) => word.trim() !== '');
  const approved = new Set<string>();
  for (const word of words) {
    const found = candidatesMeant(word, choices);
    if (!found.ok) return found;
    for (const { id, name, number } of found.meant) {
      if (approved.has(id)) return refused(`Number ${number}, ${name}, is there twice.`);
      approved.add(id);
    }
  }
  return approved.size > 0
    ? { ok: true, approved, papers }
    : refused('Type the numbers that are marked, or 0 for a blank paper.');
}

/** The line that would key this paper. */
export function paperAsTyped({ approved }: BallotRow, choices: readonly Choice[]): string {
  if (approved.has(SPOILT)) return KEYS.spoilt;
  return (
    choices
      .filter(({ id }) => approved.has(id))
      .map(({ number }) => number)
      .join('+') || KEYS.blank
  );
}
