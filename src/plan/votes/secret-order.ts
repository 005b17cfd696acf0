import { times } from '@/base/arrays';
import { bytesPerRow, countBallots, PAGE_ROWS, rowCount, type BallotPage } from './ballots';
import type { BallotBatch, Batch } from './batches';
import { ballotsDigest } from './content-digests';

/*
 * A form lists its ballots in the order in which they were sent, and so does its list of respondents. Sorted by their
 * marks, the same ballots always come out the same, so their order tells nothing.
 */

type Pages = readonly BallotPage[];

/** Rows are sorted as whole words of 32 bits: first their ticks, and last their copies where those differ. */
interface Words {
  words: Uint32Array;
  perRow: number;
}

/** For each byte of a page's row and each of its 256 values: the same ticks at their new positions, within one word. */
function movedTicks({ candidates }: BallotPage, positions: ReadonlyMap<string, number>, word: number) {
  const moved = new Int32Array(bytesPerRow(candidates.length) * 256);
  const bytes = new Set<number>();
  for (const [own, id] of candidates.entries()) {
    const position = positions.get(id)!;
    if (position >> 5 !== word) continue;
    bytes.add(own >> 3);
    for (let value = 0; value < 256; value++)
      if (value & (1 << (own & 7))) moved[(own >> 3) * 256 + value]! |= 1 << (position & 31);
  }
  return { moved, bytes: [...bytes] };
}

function asWords(pages: Pages, candidates: readonly string[], keepsCopies: boolean): Words {
  const positions = new Map(candidates.map((id, position) => [id, position]));
  const tickWords = Math.ceil(candidates.length / 32);
  const perRow = Math.max(1, tickWords + Number(keepsCopies));
  const words = new Uint32Array(rowCount(pages) * perRow);
  for (let word = 0; word < perRow; word++) {
    let at = word;
    let known: (ReturnType<typeof movedTicks> & { of: BallotPage['candidates'] }) | undefined;
    for (const page of pages) {
      const { ticks, copies } = page;
      if (known?.of !== page.candidates)
        known = { ...movedTicks(page, positions, word), of: page.candidates };
      const { moved, bytes } = known;
      const stride = bytesPerRow(page.candidates.length);
      const isCopies = keepsCopies && word === tickWords;
      for (let row = 0; row < copies.length; row++, at += perRow) {
        let bits = isCopies ? copies[row]! : 0;
        for (let index = 0; index < bytes.length; index++)
          bits |= moved[bytes[index]! * 256 + ticks[row * stride + bytes[index]!]!]!;
        words[at] = bits;
      }
    }
  }
  return { words, perRow };
}

/** A single word is sorted as it is. Longer rows take a radix sort, a byte at a time. */
function sortedWords({ words, perRow }: Words): Uint32Array {
  if (perRow === 1) return words.sort();
  const rows = words.length / perRow;
  let order = Uint32Array.from({ length: rows }, (_, row) => row);
  let spare = new Uint32Array(rows);
  for (let digit = 0; digit < perRow * 4; digit++) {
    const byteOf = (row: number) => (words[row * perRow + (digit >> 2)]! >>> ((digit & 3) * 8)) & 255;
    const starts = new Uint32Array(257);
    for (let row = 0; row < rows; row++) starts[byteOf(row) + 1]!++;
    if (starts.includes(rows)) continue;
    for (let value = 1; value < 256; value++) starts[value]! += starts[value - 1]!;
    for (let index = 0; index < rows; index++) spare[starts[byteOf(order[index]!)]!++] = order[index]!;
    [order, spare] = [spare, order];
  }
  const sorted = new Uint32Array(words.length);
  for (let index = 0; index < rows; index++)
    for (let word = 0; word < perRow; word++)
      sorted[index * perRow + word] = words[order[index]! * perRow + word]!;
  return sorted;
}

function pageOf({ words, perRow }: Words, candidates: readonly string[], keepsCopies: boolean): BallotPage {
  const stride = bytesPerRow(candidates.length);
  const copies = new Uint32Array(words.length / perRow).fill(1);
  const ticks = new Uint8Array(copies.length * stride);
  for (let row = 0; row < copies.length; row++) {
    for (let byte = 0; byte < stride; byte++)
      ticks[row * stride + byte] = words[row * perRow + (byte >> 2)]! >>> ((byte & 3) * 8);
    if (keepsCopies) copies[row] = words[(row + 1) * perRow - 1]!;
  }
  return { candidates, ticks, copies };
}

/** The candidates are sorted too, since a reader lists them as the ballots first name them. */
export function inSecretOrder(pages: Pages): Pages {
  const candidates = [...new Set(pages.flatMap((page) => page.candidates))].sort();
  const { ballots, spoilt, rows } = countBallots(pages);
  const keepsCopies = ballots + spoilt !== rows.all;
  const unsorted = asWords(pages, candidates, keepsCopies);
  const words = sortedWords(unsorted);
  const { perRow } = unsorted;
  const perPage = PAGE_ROWS * perRow;
  return times(Math.ceil(rows.all / PAGE_ROWS), (page) =>
    pageOf({ words: words.subarray(page * perPage, (page + 1) * perPage), perRow }, candidates, keepsCopies),
  );
}

/** Only ballots that were read from a table have a digest. Keyed papers have none, also after a batch file. */
export const wasImported = (batch: Batch): batch is BallotBatch =>
  batch.kind === 'ballots' && batch.contentDigests.length > 0;

/** A batch as it is stored. One that has a second entry already is left alone, so that the two still line up. */
export const withSecretOrder = (batch: Batch): Batch =>
  wasImported(batch) && !batch.second ? { ...batch, pages: inSecretOrder(batch.pages) } : batch;

/** Formats 1 and 2 kept the file's order, and a digest of each page. They gave a digest to carried papers too. */
export function withEarlierOrderHidden(batch: Batch): Batch {
  if (!wasImported(batch)) return batch;
  if (batch.file?.name.endsWith('.json')) return { ...batch, contentDigests: [] };
  const hasSeveralPages = rowCount(batch.pages) > PAGE_ROWS;
  return withSecretOrder(
    hasSeveralPages ? { ...batch, contentDigests: [ballotsDigest(batch.pages)] } : batch,
  );
}
