import { editDistance } from '@/base/edit-distance';
import { nameKey } from '@/engine/names';
import type { Plan, Roll } from './plan';
import { cleanValues, valuesInUse } from './values';

/** A way in which someone may slip past a rule. `attribute` is a position among the plan's attributes. */
export type ValueDoubt =
  | { kind: 'alike'; attribute: number; value: string; other: string }
  | { kind: 'joined'; attribute: number; value: string; parts: string[] }
  | { kind: 'blank'; attribute: number; people: string[] };

/** Legal forms and small words, which one person writes and the next leaves out. */
const NO_PART_OF_A_NAME =
  /^(the|of|and|for|inc|incorporated|corp|corporation|co|company|ltd|limited|llc|llp|lp|plc|pty|gmbh|ag|kg|ev|sa|sas|sarl|srl|spa|sl|bv|nv|ab|as|oy|kk)$/;

const JOINT = /\s*[/\\|+;,&]\s*|\s+and\s+/iu;
/** A comma, an ampersand and "and" are also found inside single names. */
const SURE_JOINT = /\s*[/\\|;]\s*|\s+\+\s+/u;

/** Every value is compared with every other, so the rarest are passed over beyond this many. */
const MOST_COMPARED = 400;

interface Spelling {
  value: string;
  words: string[];
  letters: string;
}

function spellingOf(value: string): Spelling {
  const bare = nameKey(value.slice(0, 100))
    .normalize('NFD')
    .replace(/\p{M}|'|(?<=(^|[^\p{L}])\p{L})[./](?=\p{L}([^\p{L}]|$))/gu, '');
  const all = bare.match(/[\p{L}\p{N}]+/gu) ?? [];
  const telling = all.filter((word) => !NO_PART_OF_A_NAME.test(word));
  const words = telling.length > 0 ? telling : all;
  return { value, words, letters: words.join('') };
}

/** "Hosp" for "Hospital", or "Intl" for "International". */
const shortens = (short: string, long: string): boolean =>
  short.length < long.length &&
  !/\d/.test(long) &&
  (long.startsWith(short) ||
    (short.length < 5 &&
      short.at(-1) === long.at(-1) &&
      new RegExp(`^${Array.from(short).join('.*')}`, 'u').test(long)));

function abbreviates(short: Spelling, long: Spelling): boolean {
  if (long.words.length > 1 && short.letters === long.words.map((word) => word[0]).join('')) return true;
  const same = short.words.filter((word, place) => word === long.words[place]).length;
  if (short.words.length < long.words.length) return same === short.words.length && short.letters.length > 5;
  return (
    short.words.length === long.words.length &&
    (same > 0 || short.value.includes('.') || short.letters.length === 1) &&
    short.words.every((word, place) => word === long.words[place] || shortens(word, long.words[place]!))
  );
}

/** Values that differ in a number or a single letter, such as "District 1" and "Team B", are meant to differ. */
function isMistyped(a: Spelling, b: Spelling): boolean {
  const slips = Math.min(a.letters.length, b.letters.length) < 14 ? 1 : 2;
  if (a.letters.length < 5 || Math.abs(a.letters.length - b.letters.length) > slips) return false;
  const differing = [...a.words, ...b.words].filter(
    (word) => !a.words.includes(word) || !b.words.includes(word),
  );
  if (differing.some((word) => word.length < 4 || /\d/.test(word))) return false;
  return (
    a.letters[0] === b.letters[0] && editDistance(a.letters, b.letters) <= (differing.length > 2 ? slips : 1)
  );
}

const areAlike = (a: Spelling, b: Spelling): boolean =>
  a.letters !== '' &&
  b.letters !== '' &&
  (a.letters === b.letters ||
    a.words.toSorted().join() === b.words.toSorted().join() ||
    abbreviates(a, b) ||
    abbreviates(b, a) ||
    isMistyped(a, b));

/** Null unless the value seems to be several. */
function partsOf(spelling: Spelling, all: readonly Spelling[]): string[] | null {
  if (!JOINT.test(spelling.value)) return null;
  const split = (joint: RegExp) => {
    const parts = cleanValues(spelling.value.split(joint));
    const areNames = parts.every(
      (part) => /\p{L}.*\p{L}/u.test(part) && !NO_PART_OF_A_NAME.test(spellingOf(part).letters),
    );
    return parts.length > 1 && areNames ? parts : null;
  };
  const isInUse = (part: string) => {
    const { letters } = spellingOf(part);
    return all.some((other) => other.letters === letters);
  };
  const loosely = split(JOINT);
  return split(SURE_JOINT) ?? (loosely?.some(isInUse) ? loosely : null);
}

type Ruled = Pick<Plan, Roll | 'attributes' | 'rules'>;

function doubtsAbout(plan: Ruled, attribute: number): ValueDoubt[] {
  const rules = plan.rules.filter((rule) => !rule.axis && rule.attribute === plan.attributes[attribute]!.id);
  if (rules.length === 0) return [];
  const ruled = rules.flatMap(({ value }) => value ?? []);
  // Of two spellings, the one to keep is the rule's own, or else the more usual.
  const spellings = cleanValues([...ruled, ...valuesInUse(plan, attribute)])
    .slice(0, MOST_COMPARED)
    .map(spellingOf);
  const isRuled = (value: string) =>
    rules.some((rule) => rule.value === null || nameKey(rule.value) === nameKey(value));
  const single: Spelling[] = [];
  const doubts: ValueDoubt[] = [];
  for (const spelling of spellings) {
    const { value } = spelling;
    const parts = ruled.includes(value) ? null : partsOf(spelling, spellings);
    const other = parts ? undefined : single.find((earlier) => areAlike(earlier, spelling))?.value;
    if (parts?.some(isRuled)) doubts.push({ kind: 'joined', attribute, value, parts });
    else if (other !== undefined && isRuled(other) && !ruled.includes(value))
      doubts.push({ kind: 'alike', attribute, value, other });
    else if (!parts) single.push(spelling);
  }
  const people = [...plan.continuing, ...plan.candidates.filter(({ withdrawn }) => !withdrawn)]
    .filter(({ values }) => !values[attribute]?.length)
    .map(({ name }) => name);
  // Under a cap on the only value there is, such as Student: Yes, a blank is how people say no.
  const isCapped = rules.some(({ max, value }) => max !== null && (value === null || spellings.length > 1));
  return isCapped && people.length > 0 ? [...doubts, { kind: 'blank', attribute, people }] : doubts;
}

/** Spellings and blanks that a rule would not count, though whoever wrote the rule probably meant it to. */
export const valueDoubts = (plan: Ruled): ValueDoubt[] =>
  plan.attributes.flatMap((_, attribute) => doubtsAbout(plan, attribute));
