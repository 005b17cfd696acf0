import { inSentence, isolated } from '@/base/text';
import { cleanName } from '@/engine/names';
import type { Named } from '@/plan/model/plan';
import { FIXED_PARTS, fixedFacts, type FixedParts } from './fixed-facts';

const plain = (fact: string) =>
  fact.replace(/"((?:[^"\\]|\\.)*)"/g, (_, inner: string) => `“${inner.replace(/\\(.)/g, '$1')}”`);

/** The settings that the facts hold as codes, in words. */
const SETTINGS: Record<string, Record<string, string>> = {
  Level: { none: 'plain approval voting' },
  Balance: { whole: 'the whole board', new: 'the new seats' },
  'If the slate is short': {
    fill: '“fill what can be filled”',
    nearest: '“elect the nearest full board”',
    stop: '“elect nobody”',
  },
};

function changeText(subject: string, was: string, now: string): string {
  const inWords = (says: string) => SETTINGS[subject]?.[says] ?? says;
  const title = subject === 'If the slate is short' ? 'The answer to too few candidates' : subject;
  return plain(`${title} changed from ${inWords(was)} to ${inWords(now)}.`);
}

/** Gives the old plan the new names, so that one new name is one change and not one for each line that holds it. */
function withNewNames(before: FixedParts, after: FixedParts, changes: string[]): FixedParts {
  function renamed<Item extends Named>(noun: string, items: readonly Item[], now: readonly Named[]): Item[] {
    return items.map((item) => {
      const name = now.find(({ id }) => id === item.id)?.name ?? item.name;
      if (cleanName(name) !== cleanName(item.name))
        changes.push(`The ${noun} “${cleanName(item.name)}” was renamed “${cleanName(name)}”.`);
      return { ...item, name };
    });
  }
  return {
    ...before,
    rows: renamed('row', before.rows, after.rows),
    columns: renamed('column', before.columns, after.columns),
    attributes: renamed('attribute', before.attributes, after.attributes),
    continuing: renamed('continuing member', before.continuing, after.continuing),
    candidates: renamed('candidate', before.candidates, after.candidates).map((candidate) => {
      const withdrawn =
        after.candidates.find(({ id }) => id === candidate.id)?.withdrawn ?? candidate.withdrawn;
      if (withdrawn !== candidate.withdrawn)
        changes.push(`${isolated(cleanName(candidate.name))} ${withdrawn ? 'withdrew' : 'stands again'}.`);
      return { ...candidate, withdrawn };
    }),
  };
}

/** A sentence for each fixed fact that differs between two versions of a plan. */
export function fixedChanges(before: FixedParts, after: FixedParts): string[] {
  if (FIXED_PARTS.every((part) => before[part] === after[part])) return [];
  const changes: string[] = [];
  const was = fixedFacts(withNewNames(before, after, changes));
  const now = fixedFacts(after);
  for (const [key, { subject, says }] of was) {
    const next = now.get(key);
    if (!next) changes.push(plain(`${subject} was removed: ${says}.`));
    else if (next.says !== says) changes.push(changeText(subject, says, next.says));
    else if (next.subject !== subject)
      changes.push(plain(`${subject}, ${says}, became ${inSentence(next.subject)}.`));
  }
  for (const [key, { subject, says }] of now)
    if (!was.has(key)) changes.push(plain(`${subject} was added: ${says}.`));
  return changes;
}
