import type { Election } from '@/engine/election';
import type { TermAwards } from '@/engine/result/terms';
import { candidateNames } from './places';

/** Who serves how long. Empty where all serve alike. */
export function termSentences(election: Election, { ends, tied }: TermAwards): string[] {
  const waiting = tied.filter((index) => !ends.has(index));
  const years = [...new Set(ends.values())].sort((a, b) => a - b);
  if (years.length < 2 && waiting.length === 0) return [];
  const serving = years.map((year) => {
    const people = [...ends.keys()].filter((index) => ends.get(index) === year);
    return `${candidateNames(election, people, Infinity)} ${people.length === 1 ? 'serves' : 'serve'} until ${year}.`;
  });
  if (waiting.length > 0)
    return [
      ...serving,
      `${candidateNames(election, waiting, Infinity)} have equal approvals, so a lot must settle who gets the longer term.`,
    ];
  return [
    ...serving,
    ...(tied.length > 0 ? [`A lot settled the terms of ${candidateNames(election, tied, Infinity)}.`] : []),
  ];
}
