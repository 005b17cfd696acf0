import { cleanName, nameKey } from '@/engine/names';
import { quoted } from '@/base/text';
import type { Named } from './plan';

/** Something entered that cannot be used. */
export interface Problem {
  /** The input that holds it: its kind and the ids that lead to it, such as `members/ROW/COLUMN`. */
  field: string;
  /** The same, in words. */
  where: string;
  message: string;
}

export interface PlanProblem extends Problem {
  part: 'members' | 'continuing' | 'candidates' | 'rules' | 'support' | 'ballots';
}

export const problemText = ({ where, message }: Problem): string => `${where}: ${message}`;

/** Names must be there and must differ, since files and ballots know things by name. */
export function nameProblems(items: readonly Named[], noun: string): Problem[] {
  const seen = new Set<string>();
  return items.flatMap(({ id, name }, index) => {
    const key = nameKey(name);
    const place = { field: `name/${id}`, where: `${noun} ${index + 1}` };
    if (key === '') return [{ ...place, message: 'Type a name.' }];
    if (seen.has(key))
      return [{ ...place, message: `${quoted(cleanName(name))} is used twice. Make the names differ.` }];
    seen.add(key);
    return [];
  });
}
