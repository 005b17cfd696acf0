import { filled } from '../arrays';
import { breaches, breachesAmong, type Bounds, type Breach, type Case, type Range } from '../bounds';

export interface Contender {
  cell: number;
  approvals: number;
  withdrawn: boolean;
}

/** How many of these candidates a board may hold. */
export interface Quota extends Range {
  candidates: readonly number[];
}

/** All that decides a board. Candidates are known by their position in the list. */
export interface Contest {
  bounds: Bounds;
  candidates: readonly Contender[];
  quotas: readonly Quota[];
}

export interface Board {
  elected: number[];
  seats: Case;
  total: number;
}

/** Candidates who must be on the board (true) or off it (false). */
export type Fixed = ReadonlyMap<number, boolean>;

/** Null where no board reverses the candidate's fate. */
export type Margin = number | null;

/** The one way that the rest of the product asks about boards, whichever method answers. */
export interface Solver {
  bestBoard(contest: Contest, fixed?: Fixed): Board | null;
  /** The best board in any other case than that of `best`. */
  runnerUp(contest: Contest, best: Board): Board | null;
  /** Those on some best boards but not on all. */
  tied(contest: Contest, best: Board): number[];
  /** Each candidate's margin in turn, worked out as it is asked for. */
  margins(contest: Contest, best: Board): Iterable<Margin>;
}

export function boardOf(contest: Contest, elected: number[]): Board {
  const seats = filled(contest.bounds.cells.length, 0);
  let total = 0;
  for (const index of elected) {
    const { cell, approvals } = contest.candidates[index]!;
    seats[cell]!++;
    total += approvals;
  }
  return { elected, seats, total };
}

export function quotaBreaches({ quotas }: Contest, board: Board): Breach[] {
  if (quotas.length === 0) return [];
  const elected = new Set(board.elected);
  const held = quotas.map((quota) => quota.candidates.filter((index) => elected.has(index)).length);
  return breachesAmong('quota', quotas, held);
}

export const boardBreaches = (contest: Contest, board: Board): Breach[] => [
  ...breaches(contest.bounds, board.seats),
  ...quotaBreaches(contest, board),
];

/** How many candidates stand in each cell. */
export function nomineesByCell({ bounds, candidates }: Contest): number[] {
  const nominees = filled(bounds.cells.length, 0);
  for (const { cell, withdrawn } of candidates) if (!withdrawn) nominees[cell]!++;
  return nominees;
}

export const withApprovals = (contest: Contest, approvals: (index: number) => number): Contest => ({
  ...contest,
  candidates: contest.candidates.map(({ cell, withdrawn }, index) => ({
    cell,
    withdrawn,
    approvals: approvals(index),
  })),
});
