import { messageOf } from '@/base/text';
import { blankPlan, type Plan } from '@/plan/model/plan';
import { complain, notify } from '@/state/notices';
import { erasePlan, listPlans, readStored, restoreStored, type Base, type Listed } from './database';
import { clearJournal, readJournals } from './journal';
import {
  addPlan,
  currentAutosave,
  heldAutosaves,
  hold,
  isStandIn,
  otherTabs,
  release,
  show,
} from './open-plan';

const inHand = (id: string) => heldAutosaves().find((autosave) => autosave.id === id);

/** The newest first. */
function withPlansInHand(stored: readonly Listed[]): Listed[] {
  const plans = new Map(stored.map((listed) => [listed.id, listed]));
  for (const { id, plan } of heldAutosaves().filter((autosave) => !isStandIn(autosave)))
    plans.set(id, { id, name: plan.name, savedAt: plans.get(id)?.savedAt ?? Date.now() });
  return [...plans.values()].sort((a, b) => b.savedAt - a.savedAt);
}

export async function allPlans(): Promise<Listed[]> {
  const stored = await listPlans().catch(() => {
    complain('The browser did not let the saved plans be read, so some may be missing from “Your plans”.');
    return [];
  });
  return withPlansInHand(stored);
}

/** Rejects if the database fails. A plan that makes no sense is left exactly as it is, and offered for download. */
export async function readBase(id: string): Promise<Base | null> {
  const stored = await readStored(id);
  try {
    return stored ? restoreStored(stored) : null;
  } catch (error) {
    const text = JSON.stringify(stored, (_, value: unknown) =>
      value instanceof Uint8Array || value instanceof Uint32Array ? [...value] : value,
    );
    notify({
      text: `A saved plan could not be opened, and has been kept aside untouched. ${messageOf(error)}`,
      isProblem: true,
      rescue: new File([text], 'unreadable-plan.json'),
    });
    return null;
  }
}

const complainOfRead = (): null => {
  complain('The browser did not let that plan be read. Nothing has been written over it; try again.');
  return null;
};

/** A plan as it stands, without opening it. Null if it is gone or cannot be read. */
export async function readSavedPlan(id: string): Promise<Plan | null> {
  return (inHand(id) ?? (await readBase(id).catch(complainOfRead)))?.plan ?? null;
}

/** Gives what opens the plan, so that the caller can first see whether that is still wanted. */
async function prepare(id: string): Promise<(() => void) | null> {
  const held = inHand(id);
  if (held) return () => show(held);
  const base = await readBase(id);
  if (!base) return null;
  return () => {
    const autosave = hold(id, base.plan);
    autosave.follow(base);
    show(autosave);
  };
}

export async function openPlan(id: string): Promise<boolean> {
  const open = await prepare(id).catch(complainOfRead);
  open?.();
  return open !== null;
}

/** For the preferred plan, else the newest, else `fallback`. Rejects if the database fails. */
export async function prepareLatest(fallback: () => Plan, preferred?: string): Promise<() => void> {
  const openPreferred = preferred && (await prepare(preferred));
  if (openPreferred) return openPreferred;
  for (const { id } of withPlansInHand(await listPlans())) {
    const open = id !== preferred && (await prepare(id));
    if (open) return open;
  }
  return () => addPlan(fallback());
}

/** Puts another plan in the place of one that is gone. */
export async function leavePlan(id: string): Promise<void> {
  if (id !== currentAutosave()?.id) return;
  const open = await prepareLatest(blankPlan).catch(() => () => addPlan(blankPlan()));
  open();
}

export async function deletePlan(id: string): Promise<void> {
  await release(id);
  for (const entry of readJournals()) if (entry.id === id) clearJournal(entry.key);
  await erasePlan(id).catch(() => complain('The browser did not let the stored copy be deleted.'));
  await leavePlan(id);
  // If that was the last plan, the other tabs find this one's blank plan, and make none of their own.
  await currentAutosave()?.flush();
  otherTabs.postMessage(id);
}
