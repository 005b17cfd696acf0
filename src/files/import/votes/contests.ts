import type { Named } from '@/plan/model/plan';
import { option, type Inquiry } from '@/files/import/questions';
import type { NameFinder } from '@/files/import/readers/names';
import { negates } from './words';

/** One question or position in a file, with the people on the slate whom it names. */
export interface Contest {
  name: string;
  candidates: readonly Named[];
  /** It holds ranks or scores. */
  isScored?: boolean;
}

const TOGETHER = '*';

/**
 * The contests that are this election. Those that name different candidates are parts of one ballot; those that share
 * any are rivals, and the user chooses unless just one has the whole slate.
 */
export function chooseContests<One extends Contest>(
  contests: readonly One[],
  finder: NameFinder,
  inquiry: Inquiry,
): One[] {
  if (contests.length < 2) return [...contests];
  const naming = contests.filter(({ candidates }) => candidates.length > 0);
  const unscored = naming.filter(({ isScored }) => !isScored);
  const approving = unscored.filter(({ name }) => !negates(name));
  const possible = [approving, unscored].find(({ length }) => length > 0) ?? naming;
  const named = possible.flatMap(({ candidates }) => [...new Set(candidates)]);
  const areParts = possible.length > 1 && new Set(named).size === named.length;
  const whole = possible.filter(({ candidates }) => new Set(candidates).size === finder.known.length);
  const valueOf = ({ name }: Contest) => name || '(no title)';
  const only = possible.length === 1 ? possible : whole;
  const onlyContest = only.length === 1 ? valueOf(only[0]!) : null;
  const assumed = areParts ? TOGETHER : onlyContest;
  const largest = contests.toSorted((a, b) => b.candidates.length - a.candidates.length);
  const options = [
    ...largest.map((contest) => option(valueOf(contest))),
    ...(areParts ? [option(TOGETHER, possible.map(valueOf).join(' and '))] : []),
  ];
  const answer = inquiry.insist(
    'race',
    'The file holds several contests. Which one is this election?',
    options,
    assumed,
    { suggestion: valueOf(largest[0]!) },
  );
  return answer === TOGETHER
    ? possible
    : contests.filter((contest) => valueOf(contest) === answer).slice(0, 1);
}
