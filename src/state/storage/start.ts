import { openFirstPlan } from './first-plan';
import { readJournals } from './journal';
import { openLink } from './open-link';
import { heldAutosaves, hold, openPlanStore, saveEdit } from './open-plan';
import { followOtherTabs } from './other-tabs';

/** True if nothing would be lost were the page to close now. A plan too large for the journal may still reach the database. */
function saveBeforeLeaving(): boolean {
  const areSafe = heldAutosaves().map((autosave) => {
    void autosave.flush();
    return autosave.writeJournalIfUnsaved();
  });
  return areSafe.every(Boolean);
}

function guardLeaving(): void {
  // iOS never fires `beforeunload`, and may end a hidden page without any further event.
  document.addEventListener('visibilitychange', () => document.hidden && saveBeforeLeaving());
  addEventListener('pagehide', saveBeforeLeaving);
  addEventListener('beforeunload', (event) => {
    if (saveBeforeLeaving()) return;
    event.preventDefault();
    // Chrome before 119 asks only if this is set.
    event.returnValue = true;
  });
}

/** Firefox puts this to the user, so it waits until there is something of theirs to keep. */
function askToKeepAtFirstEdit(): void {
  const stopWaiting = openPlanStore.subscribe(() => {
    stopWaiting();
    if ('storage' in navigator) void navigator.storage.persist().catch(() => false);
  });
}

async function start(): Promise<void> {
  for (const entry of readJournals()) hold(entry.id, entry.plan).resume(entry);
  if (!(await openLink())) await openFirstPlan();
  openPlanStore.subscribe(({ plan }) => saveEdit(plan));
  addEventListener('hashchange', () => void openLink());
  askToKeepAtFirstEdit();
  followOtherTabs();
  guardLeaving();
}

let starting: Promise<void> | undefined;

/** Opens the last plan, or the one in the address, and from then on saves every edit. */
export function startStorage(): Promise<void> {
  starting ??= start();
  return starting;
}
