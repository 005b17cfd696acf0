import { create } from 'zustand';
import { quoted } from '@/base/text';
import { blankPlan, newId, type Plan } from '@/plan/model/plan';
import { complain } from '@/state/notices';
import { createPlanStore } from '@/state/plan-store';
import { Autosave, type Listener, type SaveState } from './autosave';
import { rememberPlanId } from './last-plan';

/** The plan that the user has open. */
export const openPlanStore = createPlanStore(blankPlan());

interface OpenPlanStatus {
  /** Blank until a plan has been opened. */
  id: string;
  /** Changes whenever another plan is opened. */
  visit: number;
  saveState: SaveState;
  /** A plan that is no longer open, and that the browser still refuses to save. */
  leftUnsaved: Plan | null;
}

export const useOpenPlanStatus = create<OpenPlanStatus>(() => ({
  id: '',
  visit: 0,
  saveState: 'saved',
  leftUnsaved: null,
}));

/** Carries the id of a plan that has been written or deleted. */
export const otherTabs = new BroadcastChannel('cav-planner');

/** The open plan, and any that were left before they could be saved. */
const held = new Set<Autosave>();
let current: Autosave | undefined;

export const heldAutosaves = (): Autosave[] => [...held];

export const currentAutosave = (): Autosave | undefined => current;

/** What is shown while the saved plans cannot be read. It is neither stored nor remembered until it is edited. */
export const isStandIn = (autosave: Autosave): boolean => autosave.state === 'saved' && !autosave.base;

function publish(): void {
  if (!current) return;
  for (const autosave of held) if (autosave !== current && autosave.state === 'saved') held.delete(autosave);
  useOpenPlanStatus.setState({
    id: current.id,
    saveState: isStandIn(current) ? 'failed' : current.state,
    leftUnsaved: [...held].find((other) => other !== current && other.state === 'failed')?.plan ?? null,
  });
}

const listener: Listener = {
  onState: publish,
  onWritten: (id) => otherTabs.postMessage(id),
  onFork(autosave, conflict) {
    const name = quoted(autosave.plan.name);
    complain(
      conflict === 'changed'
        ? `This plan was also changed in another tab. Both versions are kept: this one is now ${name}.`
        : `${name} was deleted in another tab, but had changes here. It is kept so that they are not lost.`,
    );
    if (autosave !== current) return;
    rememberPlanId(autosave.id);
    openPlanStore.getState().edit(() => autosave.plan);
  },
};

export function hold(id: string, plan: Plan): Autosave {
  const autosave = new Autosave(id, plan, listener);
  held.add(autosave);
  return autosave;
}

/** Stops saving a plan, and resolves once no write of it is under way. */
export async function release(id: string): Promise<void> {
  for (const autosave of held) if (autosave.id === id && held.delete(autosave)) await autosave.stop();
  publish();
}

export function show(autosave: Autosave): void {
  current = autosave;
  if (!isStandIn(autosave)) rememberPlanId(autosave.id);
  openPlanStore.getState().load(autosave.plan);
  useOpenPlanStatus.setState(({ visit }) => ({ visit: visit + 1 }));
  publish();
}

/** Opens a plan as a new one, beside those that are there. */
export function addPlan(plan: Plan): void {
  const autosave = hold(newId(), plan);
  autosave.save(plan);
  show(autosave);
}

export function saveEdit(plan: Plan): void {
  if (!current || plan === current.plan) return;
  if (isStandIn(current)) rememberPlanId(current.id);
  current.save(plan);
}
