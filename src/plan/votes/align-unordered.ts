import { align, type Mismatch } from './align';

/** Past this many possible pairs, papers are paired as they come. */
const MOST_COMPARED = 2500;

/** The indices of those items of `list` for which `other` has no twin left. */
function withoutTwin(list: readonly string[], other: readonly string[]): number[] {
  const twins = new Map<string, number>();
  for (const key of other) twins.set(key, (twins.get(key) ?? 0) + 1);
  return list.flatMap((key, index) => {
    const left = twins.get(key) ?? 0;
    twins.set(key, left - 1);
    return left > 0 ? [] : [index];
  });
}

function wordsApart(a: string, b: string): number {
  const words = [...a.split(' '), ...b.split(' ')];
  return 2 * new Set(words).size - words.length;
}

/**
 * Like `align`, where the first list may have lost its order. Each item is a paper's marks, as words. Twins cancel, and
 * each paper left over is paired with the most similar one.
 */
export function alignUnordered(first: readonly string[], second: readonly string[]): Mismatch[] {
  const free = withoutTwin(first, second);
  const strays = withoutTwin(second, first);
  const mismatches: Mismatch[] = [];
  while (free.length > 0 && strays.length > 0) {
    let best = { apart: Infinity, own: 0, other: 0 };
    if (free.length * strays.length <= MOST_COMPARED) {
      for (const [own, row] of free.entries()) {
        for (const [other, stray] of strays.entries()) {
          const apart = wordsApart(first[row]!, second[stray]!);
          if (apart < best.apart) best = { apart, own, other };
        }
      }
    }
    const [row, stray] = [free.splice(best.own, 1)[0]!, strays.splice(best.other, 1)[0]!];
    mismatches.push({ kind: 'changed', first: row, second: stray });
  }
  for (const row of free) mismatches.push({ kind: 'only-first', first: row, second: second.length });
  for (const stray of strays) mismatches.push({ kind: 'only-second', first: first.length, second: stray });
  // An entry from an earlier format may still have its order, which says more exactly where the two differ.
  const inOrder = align(first, second);
  return inOrder.length <= mismatches.length ? inOrder : mismatches.sort((a, b) => a.second - b.second);
}
