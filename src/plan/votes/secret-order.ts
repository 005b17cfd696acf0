import { times } from '@/base/arrays';
import { bytesPerRow, PAGE_ROWS, rowCount, type BallotPage } from './ballots';
import type { BallotBatch, Batch } from './batches';
import { ballotsDigest } from './content-digests';

/*
 * A form lists its ballots in the order in which they were sent, and so does its list of respondents. Sorted by their
 * marks, the same ballots always come out the same, so their order tells nothing.
 */

type Pages = readonly BallotPage[];

/** All the rows as one page. Its candidates are sorted too, since a reader lists them as the ballots first name them. */
function asOnePage(pages: Pages): BallotPage {
  const candidates = [...new Set(pages.flatMap((page) => page.candidates))].sort();
  const positions = new Map(candidates.map((id, position) => [id, position]));
  const stride = bytesPerRow(candidates.length);
  const copies = new Uint32Array(rowCount(pages));
  const ticks = new Uint8Array(copies.length * stride);
  let start = 0;
  for (const page of pages) {
    const moved = Int32Array.from(page.candidates, (id) => positions.get(id)!);
    if (moved.length === candidates.length && moved.every((position, own) => position === own))
      ticks.set(page.ticks, start * stride);
    else copyMoved(page, moved, ticks.subarray(start * stride), stride);
    copies.set(page.copies, start);
    start += page.copies.length;
  }
  return { candidates, ticks, copies };
}

function copyMoved({ ticks, copies }: BallotPage, moved: Int32Array, into: Uint8Array, stride: number): void {
  const ownStride = bytesPerRow(moved.length);
  for (let row = 0; row < copies.length; row++) {
    for (let byte = 0; byte < ownStride; byte++) {
      for (let bits = ticks[row * ownStride + byte]!; bits !== 0; bits &= bits - 1) {
        const position = moved[byte * 8 + 31 - Math.clz32(bits & -bits)]!;
        into[row * stride + (position >> 3)]! |= 1 << (position & 7);
      }
    }
  }
}

/** One pass of a radix sort: by the byte at `offset` in each row, keeping the order of rows that agree there. */
function sortByByte(
  order: Uint32Array,
  into: Uint32Array,
  bytes: Uint8Array,
  stride: number,
  offset: number,
) {
  const starts = new Uint32Array(257);
  for (let at = offset; at < bytes.length; at += stride) starts[bytes[at]! + 1]!++;
  for (let value = 1; value < 256; value++) starts[value]! += starts[value - 1]!;
  for (let index = 0; index < order.length; index++) {
    const row = order[index]!;
    into[starts[bytes[row * stride + offset]!]!++] = row;
  }
}

function sortedRows({ candidates, ticks, copies }: BallotPage): Uint32Array {
  let order = new Uint32Array(copies.length);
  let spare = new Uint32Array(copies.length);
  let copiesDiffer = false;
  for (let row = 0; row < copies.length; row++) {
    order[row] = row;
    copiesDiffer ||= copies[row] !== copies[0];
  }
  const keys = [
    { bytes: new Uint8Array(copies.buffer), stride: copiesDiffer ? copies.BYTES_PER_ELEMENT : 0 },
    { bytes: ticks, stride: bytesPerRow(candidates.length) },
  ];
  for (const { bytes, stride } of keys) {
    for (let offset = 0; offset < stride; offset++) {
      sortByByte(order, spare, bytes, stride, offset);
      [order, spare] = [spare, order];
    }
  }
  return order;
}

function pageOfRows(all: BallotPage, rows: Uint32Array): BallotPage {
  const stride = bytesPerRow(all.candidates.length);
  const ticks = new Uint8Array(rows.length * stride);
  const copies = new Uint32Array(rows.length);
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index]!;
    copies[index] = all.copies[row]!;
    for (let byte = 0; byte < stride; byte++) ticks[index * stride + byte] = all.ticks[row * stride + byte]!;
  }
  return { candidates: all.candidates, ticks, copies };
}

export function inSecretOrder(pages: Pages): Pages {
  const all = asOnePage(pages);
  const order = sortedRows(all);
  return times(Math.ceil(order.length / PAGE_ROWS), (page) =>
    pageOfRows(all, order.subarray(page * PAGE_ROWS, (page + 1) * PAGE_ROWS)),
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
