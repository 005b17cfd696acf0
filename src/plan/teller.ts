import { nameKey } from '../engine/names';
import { listed, quoted } from '../words/text';
import type { Named } from './plan';

function candidatesMeant(word: string, candidates: readonly Named[]): Named[] | string {
  const key = nameKey(word);
  if (/^[\d\s.+]+$/.test(key)) {
    const numbers = key.match(/\d+/g) ?? [];
    const stray = numbers.find((number) => !candidates[Number(number) - 1]);
    return stray
      ? `There is no candidate ${stray}. They run from 1 to ${candidates.length}.`
      : numbers.map((number) => candidates[Number(number) - 1]!);
  }
  const exact = candidates.filter(({ name }) => nameKey(name) === key);
  const found =
    exact.length > 0 ? exact : candidates.filter(({ name }) => ` ${nameKey(name)}`.includes(` ${key}`));
  if (found.length === 1) return found;
  return found.length === 0
    ? `No name begins with ${quoted(word.trim())}. Put commas between names.`
    : `${quoted(word.trim())} could be ${listed(
        found.map(({ name }) => name),
        3,
        'or',
      )}. Type more of it, or the number.`;
}

/** A paper ballot as a teller types it: numbers, or the starts of names between commas; 0 for a blank. Or what is wrong. */
export function readTypedBallot(text: string, candidates: readonly Named[]): Named[] | string {
  if (text.trim() === '') return 'Type the numbers that are ticked, or 0 for a blank ballot.';
  if (text.trim() === '0') return [];
  const isName = (part: string) =>
    /\p{L}/u.test(part) && candidates.some(({ name }) => nameKey(name) === nameKey(part));
  const words = text
    .split(';')
    .flatMap((part) => (isName(part) ? [part] : part.split(',')))
    .filter((word) => word.trim() !== '');
  const approved: Named[] = [];
  for (const word of words) {
    const meant = candidatesMeant(word, candidates);
    if (typeof meant === 'string') return meant;
    for (const candidate of meant) {
      if (approved.includes(candidate)) return `${quoted(candidate.name)} is there twice.`;
      approved.push(candidate);
    }
  }
  return approved.length > 0 ? approved : 'Type the numbers that are ticked, or 0 for a blank ballot.';
}
