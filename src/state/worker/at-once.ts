import type { Election } from '@/engine/election';
import type { Membership } from '@/engine/membership';
import type { FIRST_SCREEN_JOBS, GalleryRequest } from './first-screen-jobs';
import type { JobName } from './jobs';

/*
 * A worker's answer comes a frame after the keystroke. A small plan takes only a few milliseconds, so the page
 * works it out itself, and paints the digit and its result together.
 */

const SMALL = { cells: 24, seats: 12, candidates: 40 };

let jobs: typeof FIRST_SCREEN_JOBS | undefined;

/** The engine stays out of the first load. Until it has come, or if it cannot, the workers do everything. */
export function loadEngineOnFirstKey(): void {
  async function load() {
    jobs = (await import('./first-screen-jobs').catch(() => undefined))?.FIRST_SCREEN_JOBS;
  }
  addEventListener('keydown', () => void load(), { once: true });
}

const isSmallTable = ({ members, targets }: Membership) =>
  members.length <= SMALL.cells && targets.seats <= SMALL.seats;

const isSmall = ({ membership, candidates, rules }: Election) =>
  isSmallTable(membership) && candidates.length <= SMALL.candidates && rules.length === 0;

const ignoreProgress = () => undefined;

function answerIfSmall(name: JobName, input: unknown): unknown {
  if (!jobs) return undefined;
  if (name === 'counts' && isSmallTable(input as Membership))
    return jobs.counts(input as Membership, ignoreProgress);
  if (name === 'tally' && isSmall(input as Election)) return jobs.tally(input as Election, ignoreProgress);
  if (name !== 'gallery') return undefined;
  const request = input as GalleryRequest;
  const isPlainList = request.view.order === 'numbered' && !request.view.dropped && !request.withBadges;
  return isPlainList && isSmall(request.election) ? jobs.gallery(request) : undefined;
}

/** The job's answer, or undefined where it is work for a worker. */
export function answerAtOnce(name: JobName, input: unknown): unknown {
  try {
    return answerIfSmall(name, input);
  } catch {
    // The worker then meets the same fault, and reports it in the usual way.
    return undefined;
  }
}
