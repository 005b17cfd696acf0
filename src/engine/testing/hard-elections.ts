import { times } from '@/base/arrays';
import type { Election } from '@/engine/election';
import { seededRandom } from '@/engine/random';
import type { Rule } from '@/engine/rules';
import { BALANCES } from '@/engine/targets';
import { electionOf, membershipOf, type Nominee } from './made-up';

const MOST_APPROVALS = 1_000_000_000;

/**
 * One seeded election under both balances and both answers to a short slate. Its 3 to 6 rules are drawn tightly
 * around one random board, so that they bind but can often be met. Its approvals are close together, either near
 * zero or at the limit, or else spread over the whole range.
 */
export function hardElections(seed: number, hasRules = true): Election[] {
  const random = seededRandom(`hard ${seed}`);
  const between = (min: number, max: number) => min + Math.floor(random() * (max - min + 1));
  const width = between(2, 3);
  const table = times(between(1, 3), () => times(width, () => between(1, 9)));
  const cell = () => between(0, table.length * width - 1);
  const values = () => [2, 4, 3].map((choices) => 'abcd'[between(0, choices - 1)]!);
  const seats = between(3, 5);
  const continuing = times(between(0, 5), (index) => ({
    name: `Member ${index}`,
    cell: cell(),
    values: values(),
  }));
  const approvals = [
    () => between(0, 3),
    () => MOST_APPROVALS - between(0, 3),
    () => between(0, 3) * (MOST_APPROVALS / 4) + between(0, 1),
    () => between(0, 60),
  ][seed % 4]!;
  const slate = times(seats + between(3, 7), (): Nominee => [cell(), approvals(), values(), random() < 0.04]);

  const witness = [
    ...continuing.map((member) => member.values),
    ...slate.slice(0, seats).map((nominee) => nominee[2]!),
  ];
  const rules = times(hasRules ? between(3, 6) : 0, (): Rule => {
    const attribute = between(0, 2);
    const holders = (value: string) => witness.filter((person) => person[attribute] === value).length;
    if (random() < 0.2)
      return { attribute, value: null, min: null, max: Math.max(...['a', 'b', 'c', 'd'].map(holders)) };
    const value = values()[attribute]!;
    const held = holders(value) + (random() < 0.05 ? 1 : 0);
    const side = between(0, 2);
    return { attribute, value, min: side === 0 ? null : held, max: side === 1 ? null : held };
  });
  const level = ([1, 2, 3, 3] as const)[between(0, 3)]!;
  return BALANCES.flatMap((balance) =>
    (['nearest', 'stop'] as const).map((ifShort) => ({
      ...electionOf(membershipOf(table, seats, continuing, balance), level, slate),
      ifShort,
      rules,
    })),
  );
}
