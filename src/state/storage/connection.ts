import { createStore, type UseStore } from 'idb-keyval';

/** A browser may leave a request to open unanswered for ever. */
const LONGEST_OPENING_MS = 3000;
/** The user waits through these. */
const QUICK_PAUSES_MS = [150, 600];
const LONGEST_PAUSE_MS = 30_000;

const pause = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));

/** How long to wait before trying again in the background: one second, then two, four and so on. */
export const pauseAfter = (failures: number): number =>
  Math.min(LONGEST_PAUSE_MS, 1000 * 2 ** (failures - 1));

function connect(): Promise<UseStore> {
  const store = createStore('cav-planner', 'plans');
  return Promise.race([
    store('readonly', () => undefined).then(() => store),
    pause(LONGEST_OPENING_MS).then(() => Promise.reject(new Error('The database does not answer.'))),
  ]);
}

let connection: Promise<UseStore> | undefined;

/** A connection can die without saying so. After any failure, the next use makes a new one. */
export const database: UseStore = async (mode, action) => {
  try {
    connection ??= connect();
    const store = await connection;
    return await store(mode, action);
  } catch (error) {
    connection = undefined;
    throw error;
  }
};

/** Rejects if the last try fails too: a failed read is not an empty store. */
export const withRetries = <T>(read: () => Promise<T>): Promise<T> =>
  QUICK_PAUSES_MS.reduce((tried, ms) => tried.catch(() => pause(ms).then(read)), read());
