import { listed, quoted } from '@/base/text';
import type { Plan } from '@/plan/model/plan';
import type { ValueDoubt } from '@/plan/model/value-doubts';

export function valueDoubtText({ attributes }: Pick<Plan, 'attributes'>, doubt: ValueDoubt): string {
  const { name } = attributes[doubt.attribute]!;
  if (doubt.kind === 'alike')
    return `Under ${name}, the rules count ${quoted(doubt.value)} and ${quoted(doubt.other)} separately. Are they the same?`;
  if (doubt.kind === 'joined')
    return `Under ${name}, the rules count ${quoted(doubt.value)} as one value. Does it mean ${listed(doubt.parts.map(quoted))}?`;
  const [verb, pronoun] = doubt.people.length === 1 ? ['has', 'this person'] : ['have', 'them'];
  return `${listed(doubt.people, 5)} ${verb} nothing under ${name}, so no cap on it counts ${pronoun}.`;
}
