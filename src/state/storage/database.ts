import { createStore, delMany, getMany, keys, promisifyRequest, type UseStore } from 'idb-keyval';
import type { Plan } from '@/plan/model/plan';
import { sameItems } from '@/base/arrays';
import { allPages } from '@/plan/votes/batches';
import { CURRENT_VERSION, isRecord } from '@/plan/storage/migrations';
import { restorePlan, storedForm } from '@/plan/storage/schema';

export interface Listed {
  id: string;
  name: string;
  savedAt: number;
}

let opened: UseStore | undefined;

function database(): UseStore {
  opened ??= createStore('cav-planner', 'plans');
  return opened;
}

// Ballots lie apart, so that a keystroke does not write millions of them again; the revision, so that it is quick to check.
const keysOf = (id: string) => [`plan:${id}`, `ballots:${id}`, `revision:${id}`] as [string, string, string];

export async function listPlans(): Promise<Listed[]> {
  const found = (await keys(database()))
    .filter((key) => typeof key === 'string')
    .filter((key) => key.startsWith('plan:'));
  const records = await getMany<unknown>(found, database());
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
  const [record, ballots, revision] = await getMany<unknown>(keysOf(id), database());
  return record === undefined
    ? undefined
    : { ...(isRecord(record) ? record : { record }), ballots, revision };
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

/** Writes only if the stored revision is still `base`, all in one transaction. False if another tab got there first. */
export function writePlan(id: string, plan: Plan, base: Base | null, revision: string): Promise<boolean> {
  const [planKey, ballotsKey, revisionKey] = keysOf(id);
  return database()('readwrite', async (store) => {
    const stored: unknown = await promisifyRequest(store.get(revisionKey));
    if (stored !== undefined && stored !== base?.revision) return false;
    const { ballots, ...rest } = storedForm(plan);
    try {
      store.put({ ...rest, savedAt: Date.now() }, planKey);
      store.put(revision, revisionKey);
      if (stored === undefined || !base?.isStored || !haveSameBallots(plan, base.plan))
        store.put(ballots, ballotsKey);
    } catch (error) {
      store.transaction.abort();
      throw error;
    }
    await promisifyRequest(store.transaction);
    return true;
  });
}

export const erasePlan = (id: string): Promise<void> => delMany(keysOf(id), database());
