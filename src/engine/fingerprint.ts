import { digest } from './digest';
import type { Election } from './election';
import type { Person } from './membership';
import { decimalText } from '@/base/fraction';
import { nameKey } from './names';

/**
 * Everything that decides the result, a sorted line a fact, so that neither the order of the inputs nor
 * the files they came from matters. Saved lots rely on this text: it must not change.
 */
function fingerprintText(election: Election): string {
  const { membership, level, ifShort, candidates, rules, leastSupport } = election;
  const { rows, columns, attributes } = membership;
  const place = (cell: number) => [rows[Math.floor(cell / columns.length)], columns[cell % columns.length]];
  const ruled = [...new Set(rules.map((rule) => rule.attribute))];
  const describe = ({ name, cell, values }: Person) => [
    name,
    ...place(cell),
    ...ruled
      .flatMap((attribute) =>
        (values[attribute]!.length > 0 ? values[attribute]! : ['']).map(
          (value) => `${nameKey(attributes[attribute]!)}=${nameKey(value)}`,
        ),
      )
      .sort(),
  ];
  const facts = [
    ['seats', membership.targets.seats],
    ['level', level],
    // Format 1 knew only `new` and `stop`, and its fingerprints name neither.
    ...(membership.balance === 'new' ? [] : [['balance', membership.balance]]),
    ...(ifShort === 'stop' ? [] : [['if-short', ifShort]]),
    ...(leastSupport === 0 ? [] : [['least-support', leastSupport]]),
    ...membership.lineRules.map(({ kind, index, min, max }) => [
      `${kind}-rule`,
      index === null ? '*' : membership[`${kind}s`][index],
      min,
      max,
    ]),
    ...membership.members.map((count, cell) => ['members', ...place(cell), decimalText(count)]),
    ...membership.continuing.map((member) => ['continuing', ...describe(member)]),
    ...candidates.map((one) => [one.withdrawn ? 'withdrawn' : 'candidate', ...describe(one), one.approvals]),
    ...rules.map(({ attribute, value, min, max }) => [
      'rule',
      nameKey(attributes[attribute]!),
      nameKey(value ?? '*'),
      min,
      max,
    ]),
  ];
  return facts
    .map((fact) => `${fact.join('\t')}\n`)
    .sort()
    .join('');
}

export const fingerprint = (election: Election): string => digest([fingerprintText(election)]);
