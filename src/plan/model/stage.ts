import { countedBatches, hasMadeUpVotes } from '@/plan/votes/batches';
import { InputError } from './limits';
import type { Plan } from './plan';

/** What may change in a closed plan, since it decides nothing. */
const UNLOCKED: ReadonlySet<keyof Plan> = new Set(['name', 'presentation']);

export function checkLock(before: Plan, after: Plan): void {
  // Only a reopening that goes on the record lifts the lock.
  if (!before.closing || after.reopenings.length > before.reopenings.length) return;
  // Terms decide something only where they are unequal, so a closed plan can still be given its years.
  const hasEqualTerms = before.terms.vacancies.length + after.terms.vacancies.length === 0;
  const keys = (Object.keys(before) as (keyof Plan)[]).filter((key) => key !== 'terms' || !hasEqualTerms);
  if (keys.some((key) => !UNLOCKED.has(key) && before[key] !== after[key])) {
    throw new InputError(
      'The count is closed, so that cannot be changed. To change it, reopen the count under Count.',
    );
  }
}

export type CountStatus = 'no-votes' | 'made-up' | 'provisional' | 'closed';

/** A result is the signed one only if it has the fingerprint that was signed. */
export function countStatus(
  { batches, closing }: Pick<Plan, 'batches' | 'closing'>,
  fingerprint = closing?.fingerprint,
): CountStatus {
  if (hasMadeUpVotes(batches)) return 'made-up';
  if (countedBatches(batches).length === 0) return 'no-votes';
  return closing && closing.fingerprint === fingerprint ? 'closed' : 'provisional';
}

export const STATUS_LABELS: Record<CountStatus, string> = {
  'no-votes': '',
  'made-up': 'Made-up votes',
  provisional: 'Provisional',
  closed: 'Count closed',
};
