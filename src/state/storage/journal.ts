import { newId } from '@/plan/model/plan';
import { parsePlanFile, planFileText } from '@/plan/storage/plan-file';
import { allPages } from '@/plan/votes/batches';
import type { Version } from './database';

/*
 * IndexedDB cannot finish a write while the page closes, so the last edits wait in localStorage for the next visit.
 * An entry is a line of ids, and then the plan's file.
 */

/** The key ends in the entry's own revision, so that no tab writes over another's. The line starts with the plan's id. */
const PREFIX = 'cav-planner:unsaved:';
/** Formats 1 and 2 ended the key in the plan's id. Their tabs still write and clear these keys, so they are only read. */
const OLD_PREFIX = 'cav-planner:journal:';
const MOST_BALLOT_BYTES = 3_000_000;

export interface JournalEntry extends Version {
  key: string;
}

/** Browsers throw on any touch of storage that the user has denied. */
export function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

export const journalKey = (revision: string): string => PREFIX + revision;

const store = (key: string, text: string): boolean =>
  attempt(() => {
    localStorage.setItem(key, text);
    return true;
  }) ?? false;

export const clearJournal = (key: string): void => attempt(() => localStorage.removeItem(key));

/** Takes the place of the entry at `earlierKey`, which stays if the new one does not fit. */
export function writeJournal({ id, plan, revision, follows }: Version, earlierKey: string): boolean {
  if (allPages(plan.batches).reduce((bytes, { ticks }) => bytes + ticks.length, 0) > MOST_BALLOT_BYTES)
    return false;
  const text = `${[id, ...follows].join(' ')}\n${planFileText(plan)}`;
  const earlier = attempt(() => localStorage.getItem(earlierKey));
  clearJournal(earlierKey);
  if (store(journalKey(revision), text)) return true;
  if (earlier) store(earlierKey, earlier);
  return false;
}

function readEntry(key: string): JournalEntry {
  const text = localStorage.getItem(key) ?? '';
  const line = text.slice(0, text.indexOf('\n'));
  const plan = parsePlanFile(text.slice(line.length));
  const ids = line.split(' ');
  return key.startsWith(PREFIX)
    ? { key, plan, id: ids[0]!, follows: ids.slice(1), revision: key.slice(PREFIX.length) }
    : { key, plan, id: key.slice(OLD_PREFIX.length), follows: ids, revision: newId() };
}

/** An entry that cannot be read, such as a newer release's, is left where it is. */
export const readJournals = (): JournalEntry[] =>
  (attempt(() => Object.keys(localStorage)) ?? [])
    .filter((key) => key.startsWith(PREFIX) || key.startsWith(OLD_PREFIX))
    .flatMap((key) => attempt(() => readEntry(key)) ?? []);
