import type { Election } from '@/engine/election';
import { groupsOf, roundedUp } from './groups';
import { LINE_WEIGHT, Seating } from './seating';

/* The second count: it tries every board. It shares no code with the solver, and is meant to be read. */

/** A step gives one seat. Every board of 10 from 30 candidates takes 44 million, and all the shorter ones 31 million more. */
export const STEP_BUDGET = 300_000_000;

class OverBudget extends Error {}

/** The best boards. */
export interface Recount {
  open: number;
  outside: { lines: number; cells: number };
  total: number;
  /** Those on every best board, and those on some but not all. */
  elected: number[];
  tied: number[];
}

/** The ways to choose `size` of `count`. It only says whether to begin, so it need not be exact. */
function ways(count: number, size: number): number {
  let product = 1;
  for (let chosen = 0; chosen < size; chosen++) product *= Math.max(0, count - chosen) / (chosen + 1);
  return product;
}

class Enumeration {
  private readonly seats: number;
  private readonly seating: Seating;
  private readonly standing: { index: number; cell: number; approvals: number; groups: number[] }[];
  private readonly cells: number[][];
  private readonly chosen: number[] = [];
  private readonly placings = new Map<string, number>();
  private best = { distance: Infinity, total: 0, boards: 0, seated: [] as number[] };

  constructor(
    private readonly election: Election,
    private stepsLeft: number,
  ) {
    const { membership, candidates, supportShare: share, ballots } = election;
    this.seats = membership.targets.seats;
    this.seating = new Seating(groupsOf(election, this.seats), membership.attributes.length);
    const support = share
      ? roundedUp(share.numerator * BigInt(ballots ?? 0), share.denominator)
      : election.leastSupport;
    this.standing = candidates.flatMap((one, index) =>
      one.withdrawn || one.approvals < support
        ? []
        : [{ index, cell: one.cell, approvals: one.approvals, groups: this.seating.groupsWith(one) }],
    );
    this.cells = membership.members.map((_, cell) => this.seating.groupsWith({ cell }));
  }

  /** Null where no board is allowed. */
  run(): Recount | null {
    const { ifShort } = this.election;
    for (let open = 0; open < (ifShort === 'fill' ? this.seats : 1); open++) {
      if (ways(this.standing.length + 1, this.seats - open) > this.stepsLeft) throw new OverBudget();
      this.choose(0, this.seats - open, open, 0);
      const { distance, total, boards, seated } = this.best;
      if (boards === 0) continue;
      // Under `stop` a board must lie as near as any table can, whoever stands.
      if (ifShort === 'stop' && this.place(0, this.seats, distance) < distance) return null;
      const where = (test: (count: number) => boolean) =>
        this.standing.filter((_, position) => test(seated[position]!)).map(({ index }) => index);
      return {
        open,
        outside: { lines: Math.floor(distance / LINE_WEIGHT), cells: distance % LINE_WEIGHT },
        total,
        elected: where((count) => count === boards),
        tied: where((count) => count > 0 && count < boards),
      };
    }
    return null;
  }

  private seat(groups: readonly number[]): void {
    if (--this.stepsLeft < 0) throw new OverBudget();
    this.seating.change(groups, 1);
  }

  /** Tries every way to add `left` more people, from position `from` on. A most that is passed stays passed. */
  private choose(from: number, left: number, open: number, total: number): void {
    const { standing, seating, chosen } = this;
    if (seating.excess > 0) return;
    if (left === 0) return this.weigh(open, total);
    for (let position = from; position <= standing.length - left; position++) {
      const { groups, approvals } = standing[position]!;
      this.seat(groups);
      chosen.push(position);
      this.choose(position + 1, left - 1, open, total + approvals);
      chosen.pop();
      seating.change(groups, -1);
    }
  }

  /** Sets the chosen board beside the best so far: the nearer wins, and then the more approved. */
  private weigh(open: number, total: number): void {
    const { seating, best } = this;
    if (seating.over > best.distance) return;
    for (let attribute = 1; attribute < seating.unmet.length; attribute++)
      if (seating.unmet[attribute]! > open) return;
    const distance = open === 0 ? this.place(0, 0, Infinity) : this.placeOpenSeats(open);
    if (distance === Infinity || distance > best.distance) return;
    if (distance === best.distance && total < best.total) return;
    if (distance < best.distance || total > best.total)
      this.best = { distance, total, boards: 0, seated: this.standing.map(() => 0) };
    this.best.boards++;
    for (const position of this.chosen) this.best.seated[position]!++;
  }

  /** Boards with their people in the same cells place their open seats alike. */
  private placeOpenSeats(open: number): number {
    const key = this.chosen
      .map((position) => this.standing[position]!.cell)
      .sort((a, b) => a - b)
      .join();
    if (!this.placings.has(key)) this.placings.set(key, this.place(0, open, Infinity));
    return this.placings.get(key)!;
  }

  /** The least distance, if under `limit`, that `left` more seats in the cells from `from` on can reach within the rules. */
  private place(from: number, left: number, limit: number): number {
    const { seating, cells } = this;
    if (seating.excess > 0 || seating.over >= limit) return limit;
    if (left === 0) return seating.unmet[0] === 0 ? Math.min(limit, seating.over + seating.under) : limit;
    for (let cell = from; cell < cells.length; cell++) {
      this.seat(cells[cell]!);
      limit = this.place(cell, left - 1, limit);
      seating.change(cells[cell]!, -1);
    }
    return limit;
  }
}

/** Null where no board is allowed. */
export function tryEveryBoard(election: Election, budget = STEP_BUDGET): Recount | null | 'too large' {
  try {
    return new Enumeration(election, budget).run();
  } catch (error) {
    if (error instanceof OverBudget) return 'too large';
    throw error;
  }
}
