import type { Election } from '@/engine/election';
import type { Membership } from '@/engine/membership';
import type { FIRST_SCREEN_JOBS } from './first-screen-jobs';
import type { InputOf, JobName, OutputOf } from './jobs';

/*
 * A worker's answer comes a frame after the keystroke. A small plan takes only a few milliseconds, so the page
 * works it out itself, and paints the digit and its result together.
 */

const SMALL = { cells: 24, seats: 12, candidates: 40 };

let jobs: typeof FIRST_SCREEN_JOBS | undefined;

/** The engine stays out of the first load. Until it has come, or if it cannot, the workers do everything. */
export function loadEngineOnFirstUse(): void {
  async function load() {
    jobs = (await import('./first-screen-jobs').catch(() => undefined))?.FIRST_SCREEN_JOBS;
  }
  for (const type of ['keydown', 'pointerdown']) addEventListener(type, () => void load(), { once: true });
}

const isSmallTable = ({ members, targets }: Membership) =>
  members.length <= SMALL.cells && targets.seats <= SMALL.seats;

const isSmall = ({ membership, candidates, rules }: Election) =>
  isSmallTable(membership) && candidates.length <= SMALL.candidates && rules.length === 0;

const ignoreProgress = () => undefined;

/** Each gives its job's answer if the input is small. */
const SMALL_JOBS: {
  [Name in JobName]?: (loaded: typeof FIRST_SCREEN_JOBS, input: InputOf<Name>) => OutputOf<Name> | undefined;
} = {
  counts: ({ counts }, membership) =>
    isSmallTable(membership) ? counts(membership, ignoreProgress) : undefined,
  tally: (loaded, election) => (isSmall(election) ? loaded.tally(election, ignoreProgress) : undefined),
  outcome: ({ outcome }, election) => (isSmall(election) ? outcome(election) : undefined),
  gallery(loaded, request) {
    const isPlainList = request.view.order === 'numbered' && !request.view.dropped && !request.withBadges;
    return isPlainList && isSmall(request.election) ? loaded.gallery(request) : undefined;
  },
};

/** The job's answer, or undefined where it is work for a worker. */
export function answerAtOnce<Name extends JobName>(
  name: Name,
  input: InputOf<Name>,
): OutputOf<Name> | undefined {
  try {
    return jobs && SMALL_JOBS[name]?.(jobs, input);
  } catch {
    // The worker then meets the same fault, and reports it in the usual way.
    return undefined;
  }
}
