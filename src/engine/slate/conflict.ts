/**
 * A subset of `items` that still conflicts but from which nothing can be dropped. The whole list must
 * conflict. Halving keeps the number of tests near the size of the answer, and earlier items are preferred.
 */
export function minimalConflict<T>(items: readonly T[], conflicts: (subset: readonly T[]) => boolean): T[] {
  function needed(kept: readonly T[], doubtful: readonly T[], keptGrew: boolean): T[] {
    if (keptGrew && conflicts(kept)) return [];
    if (doubtful.length <= 1) return [...doubtful];
    const front = doubtful.slice(0, doubtful.length >> 1);
    const fromBack = needed([...kept, ...front], doubtful.slice(front.length), true);
    return [...needed([...kept, ...fromBack], front, fromBack.length > 0), ...fromBack];
  }
  return needed([], items, true);
}
