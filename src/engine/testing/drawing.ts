import { seededRandom } from '@/engine/random';

/** Seeded draws for the generators. */
export function drawing(seed: string) {
  const random = seededRandom(seed);
  const between = (min: number, max: number) => min + Math.floor(random() * (max - min + 1));
  return {
    random,
    between,
    chance: (probability: number) => random() < probability,
    pick: <T>(items: readonly T[]): T => items[between(0, items.length - 1)]!,
    shuffled: <T>(items: readonly T[]): T[] =>
      items
        .map((item) => ({ item, key: random() }))
        .sort((a, b) => a.key - b.key)
        .map(({ item }) => item),
  };
}

export type Drawing = ReturnType<typeof drawing>;

const MOST_APPROVALS = 1_000_000_000;

/** A way to draw approvals: close together, near zero or at the limit; in far-apart clusters; or spread out. */
export const approvalsDrawer = ({ pick, between }: Drawing): (() => number) =>
  pick([
    () => between(0, 3),
    () => MOST_APPROVALS - between(0, 3),
    () => between(0, 3) * (MOST_APPROVALS / 4) + between(0, 1),
    () => between(0, 12),
    () => between(0, 60),
    () => between(0, 5000),
  ]);
