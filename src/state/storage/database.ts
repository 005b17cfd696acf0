import { delMany, getMany, keys, promisifyRequest } from 'idb-keyval';
import type { Plan } from '@/plan/model/plan';
import { sameItems } from '@/base/arrays';
import { allPages } from '@/plan/votes/batches';
import { CURRENT_VERSION, isRecord } from '@/plan/storage/migrations';
import { restorePlan, storedForm } from '@/plan/storage/schema';
import { database, withRetries } from './connection';

export interface Listed {
  id: string;
  name: string;
  savedAt: number;
}

// Ballots lie apart, so that a keystroke does not write millions of them again; the revision, so that it is quick to check.
const keysOf = (id: string) => [`plan:${id}`, `ballots:${id}`, `revision:${id}`] as [string, string, string];

/** Stands in a deleted plan's revision, so that a tab which still holds the plan can tell. */
const DELETED = 'deleted';

export async function listPlans(): Promise<Listed[]> {
  const found = (await withRetries(() => keys(database)))
    .filter((key) => typeof key === 'string')
    .filter((key) => key.startsWith('plan:'));
  const records = await withRetries(() => getMany<unknown>(found, database));
  return records.map((record, index) => {
    const { name, savedAt } = isRecord(record) ? record : {};
    return {
      id: found[index]!.slice('plan:'.length),
      name: typeof name === 'string' ? name : 'Damaged plan',
      savedAt: Number(savedAt) || 0,
    };
  });
}

/** Whatever is stored, unchecked; undefined if nothing is. */
export async function readStored(id: string): Promise<Record<string, unknown> | undefined> {
  const [record, ballots, revision] = await withRetries(() => getMany<unknown>(keysOf(id), database));
  return record === undefined
    ? undefined
    : { ...(isRecord(record) ? record : { record }), ballots, revision };
}

/** Tells cheaply whether another tab has been at a plan. */
export async function readChange(id: string, since: Base | null): Promise<Conflict | null> {
  const [, , revisionKey] = keysOf(id);
  const [revision] = await withRetries(() => getMany<unknown>([revisionKey], database));
  if (revision === DELETED) return 'deleted';
  return revision === undefined || revision === since?.revision ? null : 'changed';
}

/** The stored version that edits follow. */
export interface Base {
  plan: Plan;
  revision: string;
  /** The database holds just this plan, in today's format, so unchanged ballots need not be written again. */
  isStored: boolean;
}

export const restoreStored = (stored: Record<string, unknown>): Base => ({
  plan: restorePlan(stored),
  revision: String(stored.revision),
  isStored: stored.version === CURRENT_VERSION,
});

const batchIds = ({ batches }: Plan) => batches.filter(({ kind }) => kind === 'ballots').map(({ id }) => id);

const haveSameBallots = (one: Plan, other: Plan): boolean =>
  sameItems(allPages(one.batches), allPages(other.batches)) && sameItems(batchIds(one), batchIds(other));

export interface Version {
  id: string;
  plan: Plan;
  revision: string;
  /** The stored revisions that it may replace. */
  follows: readonly string[];
}

/** What another tab did to the plan first. */
export type Conflict = 'changed' | 'deleted';

/**
 * Checks the revision and writes in one transaction. Every release does so, and none learns the revision of a format
 * that it cannot read. That is what keeps a tab of an older release from writing over a newer plan.
 */
export function writePlan(version: Version, base: Base | null): Promise<Conflict | null> {
  const { id, plan, revision, follows } = version;
  const [planKey, ballotsKey, revisionKey] = keysOf(id);
  return database('readwrite', async (store) => {
    const stored: unknown = await promisifyRequest(store.get(revisionKey));
    if (stored === DELETED) return 'deleted';
    if (stored !== undefined && !follows.some((earlier) => earlier === stored)) return 'changed';
    const { ballots, ...rest } = storedForm(plan);
    const hasBallots = base?.isStored && stored === base.revision && haveSameBallots(plan, base.plan);
    await commit(store, () => {
      store.put({ ...rest, savedAt: Date.now() }, planKey);
      store.put(revision, revisionKey);
      if (!hasBallots) store.put(ballots, ballotsKey);
    });
    return null;
  });
}

/** All of the changes, or none. */
function commit(store: IDBObjectStore, change: () => void): Promise<unknown> {
  try {
    change();
  } catch (error) {
    store.transaction.abort();
    throw error;
  }
  return promisifyRequest(store.transaction);
}

export async function erasePlan(id: string): Promise<void> {
  const [planKey, ballotsKey, revisionKey] = keysOf(id);
  await database('readwrite', (store) =>
    commit(store, () => {
      store.delete(planKey);
      store.delete(ballotsKey);
      store.put(DELETED, revisionKey);
    }),
  )
    // A full store may refuse even the mark, and deleting is how the user makes room.
    .catch(() => delMany(keysOf(id), database));
}
