import { editDistance } from '@/base/edit-distance';
import { nameKey } from '@/engine/names';

/** Accents, punctuation and the order of the words aside. */
const skeleton = (name: string) =>
  (
    nameKey(name.slice(0, 100))
      .normalize('NFD')
      .replace(/\p{M}/gu, '')
      .match(/[\p{L}\p{N}]+/gu) ?? []
  )
    .sort()
    .join(' ');

/** Two of the names that differ so little that they may be one name, typed in two ways. */
export function lookalikes(names: readonly string[]): [string, string][] {
  const skeletons = names.map(skeleton);
  const areAlike = (a: string, b: string) =>
    a !== '' &&
    (a === b || (/^\D{5,}$/.test(a) && !/\d|(^| )\S( |$)/.test(a + ' ' + b) && editDistance(a, b) === 1));
  return names.flatMap((name, index) => {
    const earlier = skeletons.findIndex((other, at) => at < index && areAlike(other, skeletons[index]!));
    return earlier < 0 ? [] : [[names[earlier]!, name]];
  });
}

/** The name most like `text`, if any is close enough to be worth suggesting. */
export function nearMatch(text: string, names: readonly string[]): string | undefined {
  const wanted = skeleton(text);
  const words = wanted.split(' ');
  let best: string | undefined;
  let least = 0.51;
  for (const name of names) {
    const other = skeleton(name);
    // Forms often add a note to a name: "Ada Moreno (North)".
    const isInside = other.length > 3 && other.split(' ').every((word) => words.includes(word));
    const isPart = wanted.length > 2 && words.every((word) => other.split(' ').includes(word));
    const distance =
      (editDistance(wanted, other) / Math.max(wanted.length, other.length, 1)) *
      (isInside || isPart ? 0.3 : 1);
    if (distance < least) [best, least] = [name, distance];
  }
  return best;
}
