/** A place where two lists disagree. One of the two may have no item there; its index is then where the item would go. */
export interface Mismatch {
  first: number;
  second: number;
  kind: 'changed' | 'only-first' | 'only-second';
}

/** The work grows with the square of this. Lists that differ more are compared position by position. */
const MOST_EDITS = 1500;
const UNREACHED = -2;

/** Each kind of edit: the diagonal that it comes from, beside its own, and how far it moves in the first list. */
const EDITS = [
  { kind: 'changed', from: 0, step: 1 },
  { kind: 'only-first', from: 1, step: 1 },
  { kind: 'only-second', from: -1, step: 0 },
] as const;

function byPosition(first: readonly string[], second: readonly string[]): Mismatch[] {
  const mismatches: Mismatch[] = [];
  for (let index = 0; index < Math.max(first.length, second.length); index++) {
    if (index >= second.length) mismatches.push({ first: index, second: second.length, kind: 'only-first' });
    else if (index >= first.length)
      mismatches.push({ first: first.length, second: index, kind: 'only-second' });
    else if (first[index] !== second[index])
      mismatches.push({ first: index, second: index, kind: 'changed' });
  }
  return mismatches;
}

/**
 * The fewest changes, insertions and deletions that turn one list into the other (Ukkonen, "Algorithms for approximate
 * string matching", 1985). A diagonal is an offset between the lists. For each number of edits in turn, it finds how
 * far into the first list each diagonal can get.
 *
 * For A B C D and A C D: with no edit, offset 0 gets past A. With one, offset −1 skips B and runs to the end.
 */
export function align(first: readonly string[], second: readonly string[]): Mismatch[] {
  const reaches: Int32Array[] = [];

  function reach(edits: number, offset: number): number {
    return offset < -edits || offset > edits ? UNREACHED : reaches[edits]![offset + edits]!;
  }

  /** The index in the first list just after this edit, made as the last one on this diagonal. */
  function indexAfter({ from, step }: (typeof EDITS)[number], edits: number, offset: number): number {
    const before = reach(edits - 1, offset + from);
    const index = before + step;
    return before >= 0 && index <= first.length && index + offset <= second.length ? index : UNREACHED;
  }

  function furthest(edits: number, offset: number): number {
    let index = UNREACHED;
    for (const edit of EDITS) index = Math.max(index, indexAfter(edit, edits, offset));
    return index;
  }

  function traceBack(edits: number, offset: number): Mismatch[] {
    const mismatches: Mismatch[] = [];
    for (; edits > 0; edits--) {
      const index = furthest(edits, offset);
      const { kind, from, step } = EDITS.find((edit) => indexAfter(edit, edits, offset) === index)!;
      offset += from;
      mismatches.push({ kind, first: index - step, second: index - step + offset });
    }
    return mismatches.reverse();
  }

  const lastOffset = second.length - first.length;
  for (let edits = 0; edits <= MOST_EDITS; edits++) {
    const row = new Int32Array(2 * edits + 1);
    for (let offset = -edits; offset <= edits; offset++) {
      let index = edits === 0 ? 0 : furthest(edits, offset);
      while (index >= 0 && index < first.length && first[index] === second[index + offset]) index++;
      row[offset + edits] = index;
    }
    reaches.push(row);
    if (reach(edits, lastOffset) === first.length) return traceBack(edits, lastOffset);
  }
  return byPosition(first, second);
}
