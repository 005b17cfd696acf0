import type { Election } from '@/engine/election';
import { cellName } from '@/text/places';
import { valueText } from '@/text/rules';

/** A person's place in the table, and each of their values that a rule is about. */
export function groupsText(
  { membership, rules }: Election,
  { cell, values }: Pick<Election['candidates'][number], 'cell' | 'values'>,
): string {
  const ruled = [...new Set(rules.map(({ attribute }) => attribute))];
  const held = ruled.flatMap((attribute) =>
    values[attribute]!.map((value) => valueText(membership, attribute, value)),
  );
  return [cellName(membership, cell), ...held].filter(Boolean).join(', ');
}
