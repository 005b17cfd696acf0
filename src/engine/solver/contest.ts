import { filled } from '@/base/arrays';
import { breachesAmong, type Bounds, type Breach, type Case, type Range } from '@/engine/bounds';
import { outsideOf, type Outside } from '@/engine/outside';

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
  /** How far a board may lie outside `aims`, where that cannot be put as bounds. */
  leeway?: Outside & { aims: Bounds };
  /** For advice, which had better give up soon than keep the user waiting. A result never has one. */
  stepLimit?: number;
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

/** Whether a board within the bounds also keeps what the flow cannot see. */
export function keepsRules(contest: Contest, board: Board): boolean {
  if (quotaBreaches(contest, board).length > 0) return false;
  if (!contest.leeway) return true;
  const { lines, cells } = outsideOf(contest.leeway.aims, board.seats);
  return lines <= contest.leeway.lines && cells <= contest.leeway.cells;
}

/** How many candidates stand in each cell. */
export function candidatesByCell({ bounds, candidates }: Contest): number[] {
  const standing = filled(bounds.cells.length, 0);
  for (const { cell, withdrawn } of candidates) if (!withdrawn) standing[cell]!++;
  return standing;
}

export const withApprovals = (contest: Contest, approvals: (index: number) => number): Contest => ({
  ...contest,
  candidates: contest.candidates.map(({ cell, withdrawn }, index) => ({
    cell,
    withdrawn,
    approvals: approvals(index),
  })),
});

export const withoutVotes = (contest: Contest): Contest => withApprovals(contest, () => 0);
