import type { Election } from '@/engine/election';
import { subsets } from '@/engine/testing/brute-force';
import { byListing } from './by-listing';
import { judge } from './judge';
import { compareDistances, standingOf } from './method';

/** Every board among which the votes choose. */
export function allowedBoards(election: Election): { elected: number[]; total: number }[] {
  const { open, outside } = byListing(election);
  if (open === null || outside === null) return [];
  const distanceOf = judge(election, election.ifShort === 'fill');
  return subsets(standingOf(election), election.membership.targets.seats - open)
    .filter((board) => {
      const distance = distanceOf(board);
      return distance !== null && compareDistances(distance, outside) === 0;
    })
    .map((elected) => ({
      elected,
      total: elected.reduce((total, index) => total + election.candidates[index]!.approvals, 0),
    }));
}
