import * as z from 'zod/mini';
import { bytesPerRow, checkBallotLimits, PAGE_ROWS, type BallotPage } from '@/plan/votes/ballots';
import type { Batch } from '@/plan/votes/batches';
import { damaged, LIMITS } from '@/plan/model/limits';

/* Wherever batches are stored, their pages lie apart from them: a keystroke then need not write millions of ballots again. */

const text = z.string();
const facts = {
  id: text,
  name: text,
  file: z.nullable(
    z.object({ name: text, digest: text, wasCorrected: z.boolean(), leftOut: z.optional(text) }),
  ),
  contentDigests: z.array(text),
  addedAt: z.nullable(text),
  setAside: z.nullable(text),
  isMadeUp: z.boolean(),
  isOpen: z.boolean(),
  corrections: z.int().check(z.nonnegative()),
  voterMarks: z.optional(text),
  isWeighted: z.boolean(),
};

export const STORED_VOTES = {
  batches: z.array(
    z.union([
      z.object({
        ...facts,
        kind: z.literal('ballots'),
        second: z.nullable(z.object({ isFinished: z.boolean(), settled: z.number() })),
      }),
      z.object({
        ...facts,
        kind: z.literal('totals'),
        totals: z.record(text, text),
        received: text,
        blank: text,
        spoilt: text,
        weight: text,
      }),
    ]),
  ),
  ballots: z.array(
    z.object({
      batch: text,
      isSecondEntry: z.optional(z.boolean()),
      candidates: z.array(text),
      ticks: z.custom<Uint8Array>((value) => value instanceof Uint8Array),
      copies: z.custom<Uint32Array>((value) => value instanceof Uint32Array),
    }),
  ),
};

export type StoredPage = BallotPage & { batch: string; isSecondEntry?: boolean };
interface StoredVotes {
  batches: z.infer<typeof STORED_VOTES.batches>;
  ballots: StoredPage[];
}

export function splitBatches(batches: readonly Batch[]): StoredVotes {
  const stored: StoredVotes = { batches: [], ballots: [] };
  for (const batch of batches) {
    const contentDigests = [...batch.contentDigests];
    if (batch.kind === 'totals') {
      stored.batches.push({ ...batch, contentDigests });
      continue;
    }
    const { pages, second, ...rest } = batch;
    stored.batches.push({
      ...rest,
      contentDigests,
      second: second && { isFinished: second.isFinished, settled: second.settled },
    });
    for (const page of pages) stored.ballots.push({ batch: batch.id, ...page });
    for (const page of second?.pages ?? [])
      stored.ballots.push({ batch: batch.id, isSecondEntry: true, ...page });
  }
  return stored;
}

function isWhole({ candidates, ticks, copies }: BallotPage): boolean {
  return (
    copies.length <= PAGE_ROWS &&
    ticks.length === copies.length * bytesPerRow(candidates.length) &&
    new Set(candidates).size === candidates.length &&
    copies.every((count) => count >= 1 && count <= LIMITS.approvals)
  );
}

export function joinBatches({ batches, ballots }: StoredVotes): Batch[] {
  checkBallotLimits(ballots);
  const joined = batches.map((batch) =>
    batch.kind === 'totals'
      ? batch
      : {
          ...batch,
          pages: [] as BallotPage[],
          second: batch.second && { ...batch.second, pages: [] as BallotPage[] },
        },
  );
  const byId = new Map(joined.map((batch) => [batch.id, batch]));
  ballots.forEach(({ batch: id, isSecondEntry, ...page }, index) => {
    const batch = byId.get(id);
    const entry = batch?.kind === 'ballots' && (isSecondEntry ? batch.second : batch);
    if (!isWhole(page)) throw damaged(`page ${index + 1} of its ballots is not whole`);
    if (!entry) throw damaged(`page ${index + 1} of its ballots belongs to no batch`);
    entry.pages.push(page);
  });
  return joined;
}
