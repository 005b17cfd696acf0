import { digest } from '@/engine/digest';
import { countBallots, type BallotPage } from './ballots';

/* The same for the same votes, however their file was saved and in whatever order. They depend on the totals alone. */

export function ballotsDigest(pages: readonly BallotPage[]): string {
  const { rows, ballots, approvals } = countBallots(pages);
  const totals = [...approvals].flatMap(([id, total]) => (total > 0 ? [`${id}=${total}`] : []));
  return digest([`${rows.all} ${ballots} ${totals.sort().join(' ')}\n`]);
}

export const totalsDigest = (totals: Iterable<[string, number]>): string =>
  digest([...totals].map((entry) => `${entry.join('=')}\n`).sort());
