import { indices, indicesWhere, times } from '@/base/arrays';
import { admissibleBounds, aimsOf } from '@/engine/balance';
import { type Level } from '@/engine/bounds';
import type { Contest, Quota } from '@/engine/solver/contest';
import { BALANCES, type Balance } from '@/engine/targets';
import { everyContestBoard, seatsOutside } from './brute-contest';
import { approvalsDrawer, drawing, type Drawing } from './drawing';
import { membershipOf } from './made-up';

export interface TightContest extends Contest {
  balance: Balance;
  /** The last candidates stand for seats left open: alike within a cell, with no approvals. */
  hasOpenSeats: boolean;
}

/** Quotas that one random board only just keeps, or now and then only just breaks. */
function quotasAround({ between, chance }: Drawing, kinds: number[], witness: number[], seats: number) {
  return times(between(2, 6), (): Quota => {
    const isCovered = kinds.map(() => chance(0.45));
    const candidates = indicesWhere(kinds, (kind) => isCovered[kind]!);
    const held = candidates.filter((candidate) => witness.includes(candidate)).length + Number(chance(0.04));
    const side = between(0, 2);
    return { candidates, min: side === 0 ? 0 : held, max: side === 1 ? seats : held };
  });
}

/**
 * A seeded contest in the corners of the search, small enough to list its boards. Half of them lie outside their
 * bounds, with a leeway at or just above the least that the quotas allow.
 */
export function tightContest(seed: number): TightContest {
  const draw = drawing(`tight ${seed}`);
  const { between, chance, pick } = draw;
  const width = between(2, 3);
  const table = times(between(1, 3), () => times(width, () => between(1, 9)));
  const cell = () => between(0, table.length * width - 1);
  const seats = between(3, 5);
  const continuing = times(between(0, 5), () => ({ name: '', cell: cell(), values: [] }));
  const balance = pick(BALANCES);
  const membership = membershipOf(table, seats, continuing, balance);
  const level = pick<Level>(['none', 1, 2, 3, 3, 3]);

  const approvals = chance(0.08) ? () => 0 : approvalsDrawer(draw);
  // Candidates of one kind share their cell and their quotas.
  const kinds = times(seats + between(4, 8), (index) => (chance(0.25) ? between(0, index) : index));
  const cells = kinds.map(cell);
  const candidates = kinds.map((kind) => ({
    cell: cells[kind]!,
    approvals: approvals(),
    withdrawn: chance(0.04),
  }));
  const quotas = quotasAround(draw, kinds, draw.shuffled(indices(kinds.length)).slice(0, seats), seats);
  const hasOpenSeats = chance(0.2);
  if (hasOpenSeats) {
    const open = between(1, 2);
    const added = [cell(), cell()].flatMap((at) =>
      times(open, () => candidates.push({ cell: at, approvals: 0, withdrawn: false }) - 1),
    );
    quotas.push({ candidates: added, min: open, max: open });
    for (const quota of quotas.slice(0, -1)) quota.min = Math.max(0, quota.min - open);
  }

  const admissible = {
    balance,
    hasOpenSeats,
    candidates,
    quotas,
    bounds: admissibleBounds(membership, level),
  };
  if (chance(0.3) || (chance(0.7) && everyContestBoard(admissible).length > 0)) return admissible;
  const aims = aimsOf(membership, level);
  const anywhere = { ...admissible, bounds: membership.limits };
  const [least = { lines: 0, cells: 0 }] = everyContestBoard(anywhere)
    .map((board) => seatsOutside(aims, board.seats))
    .sort((a, b) => a.lines - b.lines || a.cells - b.cells);
  const spare = () => pick([0, 0, 1, 2]);
  return { ...anywhere, leeway: { aims, lines: least.lines + spare(), cells: least.cells + spare() } };
}
