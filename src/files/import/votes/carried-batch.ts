import * as z from 'zod/mini';
import { SPOILT, type BallotPage } from '@/plan/votes/ballots';
import { countBatch, type Batch } from '@/plan/votes/batches';
import { InputError } from '@/plan/model/limits';
import { CURRENT_VERSION, isRecord, migrateBatches } from '@/plan/storage/migrations';
import { newId, type Plan } from '@/plan/model/plan';
import { joinBatches, STORED_VOTES } from '@/plan/storage/stored-batches';
import { counted, quoted } from '@/base/text';
import { readPages } from '@/plan/storage/plan-file';
import type { Inquiry } from '@/files/import/questions';
import { candidateFinder } from '@/files/import/readers/names';
import type { Found } from '@/files/import/readers/reader';
import { ballotsDigest, totalsDigest } from '@/plan/votes/content-digests';
import { wasImported, withEarlierOrderHidden } from '@/plan/votes/secret-order';

const batchFileSchema = z.object({
  candidates: z.array(z.object({ id: z.string(), name: z.string() })),
  ...STORED_VOTES,
});

const damagedBatch = () =>
  new InputError('The batch file is damaged or cut off. Save it again on the computer that it came from.');

function parseBatchFile(text: string) {
  let stored: unknown;
  try {
    stored = JSON.parse(text);
  } catch {
    throw damagedBatch();
  }
  if (!isRecord(stored)) throw damagedBatch();
  if (Number(stored.version) > CURRENT_VERSION)
    throw new InputError('This batch was saved by a newer CAV Planner. Open it with the newer one.');
  const parsed = batchFileSchema.safeParse({
    ...stored,
    batches: migrateBatches(stored.batches, Number(stored.version)),
    ballots: readPages(stored.ballots),
  });
  if (!parsed.success || parsed.data.batches.length !== 1) throw damagedBatch();
  const batch = joinBatches(parsed.data)[0]!;
  const isEarlierFormat = Number(stored.version) < 3;
  return {
    candidates: parsed.data.candidates,
    batch: isEarlierFormat ? withEarlierOrderHidden(batch) : batch,
  };
}

/** Someone who is not in `ids` keeps an id that no candidate here has, and so gets no votes. */
function withIds(batch: Batch, ids: ReadonlyMap<string, string>): Batch {
  const idHere = (id: string) => (id === SPOILT ? id : (ids.get(id) ?? `other:${id}`));
  if (batch.kind === 'totals') {
    const totals = Object.entries(batch.totals)
      .filter(([id]) => ids.has(id))
      .map(([id, total]): [string, string] => [idHere(id), total]);
    return { ...batch, totals: Object.fromEntries(totals) };
  }
  const renamed = (pages: readonly BallotPage[]) =>
    pages.map((page) => ({ ...page, candidates: page.candidates.map(idHere) }));
  return {
    ...batch,
    pages: renamed(batch.pages),
    second: batch.second && { ...batch.second, pages: renamed(batch.second.pages) },
  };
}

/** Digests of votes depend on the candidates' ids. And every plan of format 1 gives its batches the same ids. */
function asHere(batch: Batch): Batch {
  const digest =
    batch.kind === 'ballots' ? ballotsDigest(batch.pages) : totalsDigest(countBatch(batch).approvals);
  return {
    ...batch,
    isOpen: false,
    id: batch.addedAt === null ? newId() : batch.id,
    contentDigests: batch.kind === 'totals' || wasImported(batch) ? [digest] : [],
  };
}

/** A batch that was counted on another computer. Candidates are known by name, since the two plans may have been typed apart. */
export function readCarriedBatch(text: string, plan: Plan, inquiry: Inquiry): Found {
  const { candidates, batch } = parseBatchFile(text);
  const finder = candidateFinder(plan.candidates, inquiry);
  const { approvals, received } = countBatch(batch);
  const ids = new Map<string, string>();
  for (const { id, name } of candidates) {
    const here = approvals.get(id) ? finder.find(name, null) : finder.lookUp(name);
    if (!here) continue;
    if ([...ids.values()].includes(here.id))
      throw new InputError(
        `Two of its candidates would both be ${quoted(here.name)}. Make the two slates agree.`,
      );
    ids.set(id, here.id);
  }
  inquiry.stopIfOpen();
  if (batch.setAside !== null)
    inquiry.warn(
      `It was set aside where it was counted (${batch.setAside}), and stays so until you count it again.`,
    );
  const size = received === null ? 'totals' : counted(received, 'ballot');
  return {
    part: { kind: 'votes', added: finder.added, batch: asHere(withIds(batch, ids)) },
    summary: `The batch ${quoted(batch.name)}: ${size}.`,
  };
}
