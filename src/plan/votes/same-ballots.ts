import { seededRandom } from '@/engine/random';
import { align } from './align';
import { bytesPerRow, rowCount, type BallotPage } from './ballots';

/* Whether two lists of ballots are too alike to come from different voters. It raises a question, and decides nothing. */

/** A number for each row, in their order. Rows with the same marks and copies get the same one. */
export function rowKeys(pages: readonly BallotPage[]): Uint32Array {
  const keys = new Uint32Array(rowCount(pages));
  let at = 0;
  for (const { candidates, ticks, copies } of pages) {
    const shares = Uint32Array.from(candidates, (id) => seededRandom(id)() * 2 ** 32);
    const stride = bytesPerRow(candidates.length);
    for (let row = 0; row < copies.length; row++) {
      let key = copies[row]!;
      for (let byte = 0; byte < stride; byte++)
        for (let bits = ticks[row * stride + byte]!; bits !== 0; bits &= bits - 1)
          key += shares[byte * 8 + 31 - Math.clz32(bits & -bits)]!;
      keys[at++] = key;
    }
  }
  return keys;
}

/** Fewer ballots than this agree by chance too easily. */
const LEAST_ROWS = 5;

/** How many rows of the shorter list have no twin in the longer. */
function strayCount(first: Uint32Array, second: Uint32Array): number {
  const [own, other] = [first.toSorted(), second.toSorted()];
  let twins = 0;
  for (let a = 0, b = 0; a < own.length && b < other.length;) {
    const difference = own[a]! - other[b]!;
    if (difference === 0) twins++;
    if (difference <= 0) a++;
    if (difference >= 0) b++;
  }
  return Math.min(own.length, other.length) - twins;
}

/** Whether three in four of the shorter list's ballots are in the longer. With few candidates that says little. */
export const areMostlyShared = (first: Uint32Array, second: Uint32Array): boolean =>
  strayCount(first, second) * 4 <= Math.min(first.length, second.length);

const SHUFFLES = { most: 400, least: 4, rows: 2_000_000 };

/**
 * A permutation test. Were these different voters, dealing all the ballots out afresh into two lists would often make
 * the lists agree as well. They are the same voters if no deal does, and the deals leave twice as many strays.
 */
function agreeBeyondChance(first: Uint32Array, second: Uint32Array): boolean {
  if (!areMostlyShared(first, second)) return false;
  const strays = strayCount(first, second);
  const all = new Uint32Array(first.length + second.length);
  all.set(first);
  all.set(second, first.length);
  const deals = Math.max(SHUFFLES.least, Math.min(SHUFFLES.most, Math.floor(SHUFFLES.rows / all.length)));
  const random = seededRandom('deals');
  let dealtStrays = 0;
  for (let deal = 0; deal < deals; deal++) {
    for (let index = 0; index < first.length; index++) {
      const other = index + Math.floor(random() * (all.length - index));
      const key = all[index]!;
      all[index] = all[other]!;
      all[other] = key;
    }
    const dealt = strayCount(all.subarray(0, first.length), all.subarray(first.length));
    if (dealt <= strays) return false;
    dealtStrays += dealt;
  }
  return dealtStrays >= deals * Math.max(2 * strays, deals < SHUFFLES.most ? LEAST_ROWS : 0);
}

const hasVariety = (keys: Uint32Array) => keys.some((key) => key !== keys[0]);

/** `arriving` is in its file's order. A later export has the earlier one's ballots at its start, or else at its end. */
export function areSameBallots(held: Uint32Array, arriving: Uint32Array): boolean {
  if (Math.min(held.length, arriving.length) < LEAST_ROWS) return false;
  const ends =
    arriving.length > held.length ? [arriving.subarray(0, held.length), arriving.subarray(-held.length)] : [];
  return (
    (hasVariety(held) && ends.some((end) => strayCount(held, end) === 0)) ||
    [...ends, arriving].some((rows) => agreeBeyondChance(held, rows))
  );
}

const PAPERS_COMPARED = 200;

/** Whether two entries run through one pile: they differ far less, paper by paper, than they do back to front. */
export function areSamePile(held: Uint32Array, arriving: Uint32Array): boolean {
  const length = Math.min(held.length, arriving.length, PAPERS_COMPARED);
  const [first = [], second = []] = [held, arriving].map((keys) =>
    Array.from(keys.subarray(0, length), String),
  );
  const differences = align(first, second).length;
  const byChance = Math.min(
    align(first, second.toReversed()).length,
    align(first, first.toReversed()).length,
  );
  return differences * 4 <= length && byChance >= Math.max(3 * differences, LEAST_ROWS - 1);
}
