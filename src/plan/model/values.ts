import { cleanName, nameKey } from '@/engine/names';
import type { PlanPerson, Roll } from './plan';

/** Between the values of a person who has several, wherever they are written on one line. */
export const VALUE_SEPARATOR = '; ';

export const valuesText = (values: readonly string[]): string => values.join(VALUE_SEPARATOR);

/** Each value once, without blanks. */
export function cleanValues(values: readonly string[]): string[] {
  const byKey = new Map(values.toReversed().map((value) => [nameKey(value), cleanName(value)]));
  byKey.delete('');
  return [...new Set(values.map(nameKey))].flatMap((key) => byKey.get(key) ?? []);
}

export const splitValues = (text: string): string[] => cleanValues(text.split(/[;；]/));

/** The values that the plan's people have for an attribute, each once, the most usual first. */
export function valuesInUse(plan: Record<Roll, readonly PlanPerson[]>, attribute: number): string[] {
  const all = [...plan.continuing, ...plan.candidates].flatMap(({ values }) => values[attribute] ?? []);
  const uses = new Map<string, number>();
  for (const key of all.map(nameKey)) uses.set(key, (uses.get(key) ?? 0) + 1);
  return cleanValues(all).sort((a, b) => uses.get(nameKey(b))! - uses.get(nameKey(a))!);
}
