import { parsePlanFile, planFileText } from '@/plan/storage/plan-file';
import { allPages } from '@/plan/votes/batches';
import type { Plan } from '@/plan/model/plan';

/** IndexedDB cannot finish a write while the page closes, so the last edits wait here for the next visit. */
export interface JournalEntry {
  id: string;
  plan: Plan;
  /** The stored revisions that these edits follow: the last one written, and any on its way. */
  follows: string[];
}

const PREFIX = 'cav-planner:journal:';
const LAST_PLAN = 'cav-planner:last';
const MOST_BALLOT_BYTES = 3_000_000;

/** Browsers throw on any touch of storage that the user has denied. */
export function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

export function writeJournal({ id, plan, follows }: JournalEntry): boolean {
  if (allPages(plan.batches).reduce((bytes, { ticks }) => bytes + ticks.length, 0) > MOST_BALLOT_BYTES)
    return false;
  const isWritten = attempt(() => {
    localStorage.setItem(PREFIX + id, `${follows.join(' ')}\n${planFileText(plan)}`);
    return true;
  });
  return isWritten ?? false;
}

export const clearJournal = (id: string): void => attempt(() => localStorage.removeItem(PREFIX + id));

export function readJournals(): JournalEntry[] {
  const entries = (attempt(() => Object.keys(localStorage)) ?? []).filter((key) => key.startsWith(PREFIX));
  return entries.flatMap((key) => {
    const text = localStorage.getItem(key) ?? '';
    const firstLine = text.slice(0, text.indexOf('\n'));
    return (
      attempt(() => ({
        id: key.slice(PREFIX.length),
        follows: firstLine.split(' '),
        plan: parsePlanFile(text.slice(firstLine.length)),
      })) ?? []
    );
  });
}

/** Each tab returns to its own plan; a new tab opens the one last opened anywhere. */
export const lastPlanId = (): string | undefined =>
  attempt(() => sessionStorage.getItem(LAST_PLAN) ?? localStorage.getItem(LAST_PLAN) ?? undefined);

export const rememberPlanId = (id: string): void =>
  attempt(() => [sessionStorage, localStorage].forEach((storage) => storage.setItem(LAST_PLAN, id)));
