import { times } from '@/base/arrays';
import { LEVELS } from '@/engine/bounds';
import type { Election } from '@/engine/election';
import type { Rule } from '@/engine/rules';
import { seededRandom } from '@/engine/random';
import { BALANCES } from '@/engine/targets';
import { electionOf, membershipOf, type Nominee } from './made-up';

const SHAPES = [
  [2, 2],
  [1, 3],
  [2, 2],
  [2, 3],
  [3, 2],
] as const;

const RULE_BOUNDS = [
  [1, null],
  [2, null],
  [null, 1],
  [null, 2],
  [1, 2],
] as const;

/** A seeded election with a thin slate, small enough to try every set of recruits. Seeds take the levels and balances in turn. */
export function smallElection(seed: number, ruleCount = 0): Election {
  const random = seededRandom(`small ${seed} ${ruleCount}`);
  const between = (min: number, max: number) => min + Math.floor(random() * (max - min + 1));
  const pick = <T>(items: readonly T[]) => items[between(0, items.length - 1)]!;
  const [height, width] = pick(ruleCount > 0 ? SHAPES.slice(0, 3) : SHAPES);
  const table = times(height, (row) => times(width, (column) => between(row + column === 0 ? 1 : 0, 9)));
  const cell = () => between(0, height * width - 1);
  const values = () => times(3, () => pick(['a', 'b', '']));
  const seats = between(1, ruleCount > 0 ? 3 : 4);
  const continuing = times(between(0, 4), (index) => ({
    name: `Member ${index}`,
    cell: cell(),
    values: values(),
  }));
  const slate = times(between(0, seats + 2), (): Nominee => [cell(), 0, values(), random() < 0.1]);
  const rules = times(ruleCount, (): Rule => {
    const [min, max] = pick(RULE_BOUNDS);
    return { attribute: between(0, 1), value: pick(['a', 'a', 'b', null]), min, max };
  });
  const membership = membershipOf(table, seats, continuing, BALANCES[(seed >> 2) % 2]);
  return { ...electionOf(membership, LEVELS[seed % 4]!, slate), hasVotes: false, rules };
}
