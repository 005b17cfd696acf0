/*
 * By which the same voters are known in a later export: hashes of their addresses, of their names or codes, and of the
 * times at which they voted. Each list is sorted by hash and kept apart from the ballots, so none says how anyone voted.
 */

export const MARK_KINDS = ['address', 'name', 'time'] as const;
export type MarkKind = (typeof MARK_KINDS)[number];

/** Of more voters only the least hashes are kept. Two batches then keep the same sample of those whom they share. */
const MOST_MARKS = 4096;
/** A hash has 53 bits, which take eleven digits in base 36. */
const DIGITS = 11;

/** Gathers the least hashes of one kind. */
export class MarkList {
  private readonly hashes = new Float64Array(2 * MOST_MARKS);
  private length = 0;
  private ceiling = Infinity;

  /** 0 stands for a line that does not say. */
  add(hash: number): void {
    if (hash >= this.ceiling || hash === 0) return;
    this.hashes[this.length++] = hash;
    if (this.length === this.hashes.length) this.least();
  }

  least(): Float64Array {
    const { hashes } = this;
    hashes.subarray(0, this.length).sort();
    let kept = 0;
    for (let index = 0; index < this.length && kept < MOST_MARKS; index++)
      if (kept === 0 || hashes[index] !== hashes[kept - 1]) hashes[kept++] = hashes[index]!;
    this.length = kept;
    if (kept === MOST_MARKS) this.ceiling = hashes[kept - 1]!;
    return hashes.subarray(0, kept);
  }
}

export type VoterMarks = Record<MarkKind, MarkList>;

export const noVoterMarks = (): VoterMarks => ({
  address: new MarkList(),
  name: new MarkList(),
  time: new MarkList(),
});

/** One list for each kind, with commas between. Undefined where the file says nothing of its voters. */
export function voterMarksText(marks: VoterMarks): string | undefined {
  const lists = MARK_KINDS.map((kind) =>
    Array.from(marks[kind].least(), (hash) => hash.toString(36).padStart(DIGITS, '0')).join(''),
  );
  return lists.some(Boolean) ? lists.join(',') : undefined;
}

const listOf = (text: string, kind: MarkKind): string[] =>
  text.split(',')[MARK_KINDS.indexOf(kind)]?.match(new RegExp(`.{${DIGITS}}`, 'g')) ?? [];

export interface Overlap {
  shared: number;
  /** The marks compared, in the batch that has fewer. */
  of: number;
  /** Only some of the voters were compared, so more may be shared. */
  isSample: boolean;
}

/** Null unless both batches have marks of this kind to compare. */
export function overlapOf(first = '', second = '', kind: MarkKind): Overlap | null {
  const lists = [listOf(first, kind), listOf(second, kind)];
  const [ceiling] = lists.flatMap((list) => (list.length >= MOST_MARKS ? list.slice(-1) : [])).sort();
  const [own = [], other = []] = lists.map((list) => list.filter((mark) => !ceiling || mark <= ceiling));
  const known = new Set(own);
  const of = Math.min(own.length, other.length);
  const shared = other.filter((mark) => known.has(mark)).length;
  return of === 0 ? null : { shared, of, isSample: ceiling !== undefined };
}
