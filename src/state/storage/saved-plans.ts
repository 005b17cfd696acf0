import { create } from 'zustand';
import { LINK_PREFIX, planFromFragment } from '@/plan/storage/share-link';
import { paperExample } from '@/plan/examples/examples';
import { blankPlan, newId, type Plan } from '@/plan/model/plan';

import { messageOf, quoted } from '@/base/text';
import { complain, notify } from '@/state/notices';
import { createPlanStore } from '@/state/plan-store';
import { Autosave, type SaveState } from './autosave';
import { erasePlan, listPlans, readStored, restoreStored, type Listed } from './database';
import { lastPlanId, readJournals, rememberPlanId } from './journal';

/** The plan that the user has open. */
export const openPlanStore = createPlanStore(blankPlan());

/** `visit` changes whenever another plan is opened. */
export const useOpenPlanStatus = create<{ id: string; visit: number; saveState: SaveState }>(() => ({
  id: '',
  visit: 0,
  saveState: 'saved',
}));

const otherTabs = new BroadcastChannel('cav-planner');
/** The open plan, and any that were left before they could be saved. */
const held = new Set<Autosave>();
let current: Autosave | undefined;

function publish(): void {
  for (const autosave of held) if (autosave !== current && autosave.state === 'saved') held.delete(autosave);
  if (current) useOpenPlanStatus.setState({ id: current.id, saveState: current.state });
}

function hold(id: string, plan: Plan, base: Autosave['base']): Autosave {
  const autosave: Autosave = new Autosave(id, plan, base, {
    onState: publish,
    onWritten: (written) => otherTabs.postMessage(written),
    onFork() {
      complain(
        `This plan was also changed in another tab. Both versions are kept: this one is now ${quoted(autosave.plan.name)}.`,
      );
      if (autosave !== current) return;
      rememberPlanId(autosave.id);
      openPlanStore.getState().edit(() => autosave.plan);
    },
  });
  held.add(autosave);
  if (plan !== base?.plan) autosave.save(plan);
  return autosave;
}

function show(autosave: Autosave): void {
  current = autosave;
  rememberPlanId(autosave.id);
  openPlanStore.getState().load(autosave.plan);
  useOpenPlanStatus.setState(({ visit }) => ({ visit: visit + 1 }));
  publish();
}

/** Opens a plan as a new one, beside those that are there. */
export const addPlan = (plan: Plan): void => show(hold(newId(), plan, null));

export async function allPlans(): Promise<Listed[]> {
  const stored = await listPlans().catch(() => []);
  const inHand = [...held].map(({ id, plan }) => ({
    id,
    name: plan.name,
    savedAt: stored.find((other) => other.id === id)?.savedAt ?? Date.now(),
  }));
  return [...inHand, ...stored.filter(({ id }) => !inHand.some((other) => other.id === id))].sort(
    (a, b) => b.savedAt - a.savedAt,
  );
}

/** A plan that cannot be read is left exactly as it is, and offered for download. */
async function readPlan(id: string): Promise<Autosave['base']> {
  const stored = await readStored(id).catch(() => undefined);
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

/** A plan as it stands, without opening it. Null if it is gone or cannot be read. */
export async function readSavedPlan(id: string): Promise<Plan | null> {
  const inHand = [...held].find((autosave) => autosave.id === id);
  return (inHand ?? (await readPlan(id)))?.plan ?? null;
}

export async function openPlan(id: string): Promise<boolean> {
  const inHand = [...held].find((autosave) => autosave.id === id);
  const base = inHand ? null : await readPlan(id);
  const autosave = inHand ?? (base && hold(id, base.plan, base));
  if (autosave) show(autosave);
  return autosave !== null;
}

async function openLatest(fallback: () => Plan, preferred?: string): Promise<void> {
  const ids = new Set([...(preferred ? [preferred] : []), ...(await allPlans()).map(({ id }) => id)]);
  for (const id of ids) if (await openPlan(id)) return;
  addPlan(fallback());
}

export async function deletePlan(id: string): Promise<void> {
  for (const autosave of held) if (autosave.id === id && held.delete(autosave)) await autosave.stop();
  await erasePlan(id).catch(() => complain('The browser did not let the stored copy be deleted.'));
  if (id === current?.id) await openLatest(blankPlan);
}

async function followOtherTab(id: unknown): Promise<void> {
  const autosave = current;
  if (!autosave || autosave.id !== id || autosave.state !== 'saved') return;
  const before = autosave.plan;
  const base = await readPlan(autosave.id);
  // An edit made meanwhile meets the other tab's when it is saved, and both are kept.
  if (!base || autosave !== current || autosave.plan !== before) return;
  Object.assign(autosave, { base, plan: base.plan });
  openPlanStore.getState().load(base.plan);
  notify({ text: 'This plan was changed in another tab, and is now up to date here.' });
}

async function openLink(): Promise<boolean> {
  const { hash } = location;
  if (!hash.startsWith(LINK_PREFIX)) return false;
  history.replaceState(null, '', '#/');
  try {
    addPlan(await planFromFragment(hash));
    notify({ text: 'The link opened as a new plan.' });
    return true;
  } catch (error) {
    complain(`The link could not be opened. ${messageOf(error)}`);
    return false;
  }
}

async function resumeJournals(): Promise<void> {
  for (const { id, plan, follows } of readJournals()) {
    const stored = await readStored(id).catch(() => undefined);
    const revision = follows.find((other) => other === stored?.revision);
    hold(id, plan, revision ? { plan: blankPlan(), revision, isStored: false } : null);
  }
}

async function start(): Promise<void> {
  await resumeJournals();
  if (!(await openLink())) await openLatest(paperExample, lastPlanId());
  openPlanStore.subscribe(({ plan }) => plan !== current?.plan && current?.save(plan));
  // Firefox puts this to the user, so it waits until there is something of theirs to keep.
  const stopWaiting = openPlanStore.subscribe(() => {
    stopWaiting();
    if ('storage' in navigator) void navigator.storage.persist().catch(() => false);
  });
  otherTabs.addEventListener('message', ({ data }) => void followOtherTab(data));
  addEventListener('hashchange', () => void openLink());
  const journalAllUnsaved = () =>
    [...held].map((autosave) => autosave.writeJournalIfUnsaved()).every(Boolean);
  addEventListener('pagehide', journalAllUnsaved);
  document.addEventListener('visibilitychange', () => document.hidden && journalAllUnsaved());
  addEventListener('beforeunload', (event) => journalAllUnsaved() || event.preventDefault());
}

let starting: Promise<void> | undefined;

/** Opens the last plan, or the one in the address, and from then on saves every edit. */
export function startStorage(): Promise<void> {
  starting ??= start();
  return starting;
}
