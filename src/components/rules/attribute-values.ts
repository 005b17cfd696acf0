import { cleanName, nameKey } from '@/engine/names';
import type { Plan } from '@/plan/model/plan';

/** The values that people have for an attribute, each once. */
export function valuesOf({ attributes, candidates, continuing }: Plan, attribute: string): string[] {
  const index = attributes.findIndex(({ id }) => id === attribute);
  const values = [...candidates, ...continuing]
    .map((person) => cleanName(person.values[index] ?? ''))
    .filter(Boolean);
  const spellings = [...new Set(values)];
  const byKey = new Map(spellings.map((value) => [nameKey(value), value]));
  return [...byKey.values()];
}
