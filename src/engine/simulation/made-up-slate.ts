import { sum, times } from '@/base/arrays';
import type { Bounds } from '@/engine/bounds';
import { solveFlow } from '@/engine/flow/solve';
import { approximate } from '@/base/fraction';
import type { Membership } from '@/engine/membership';
import type { Random } from '@/engine/random';
import { approvalsDrawer, drawWeighted, type VoterModel } from './voters';

export const NOMINEES_PER_SEAT = 3;

export interface MadeUpNominee {
  cell: number;
  approvals: number;
}

/** Holds elections among made-up nominees, who come from the cells in proportion to their members. */
export class MadeUpSlates {
  private readonly weights: number[];
  private readonly members: number;
  private readonly drawApprovals: (cell: number, random: Random) => number;

  constructor(
    membership: Membership,
    private readonly model: VoterModel,
  ) {
    this.weights = membership.members.map(approximate);
    this.members = sum(this.weights);
    this.drawApprovals = approvalsDrawer(membership, model);
  }

  /** Most approved first. Those who are level stay in the order drawn, which is a random one. */
  draw(seats: number, random: Random): MadeUpNominee[] {
    const nominees = times(seats * NOMINEES_PER_SEAT, () => {
      const cell = drawWeighted(this.weights, this.members, random);
      return { cell, approvals: this.drawApprovals(cell, random) };
    });
    return nominees.sort((a, b) => b.approvals - a.approvals);
  }

  /** The best board within the bounds, most approved first. Where the slate falls short, the committee recruits as few as will do. */
  elect(slate: readonly MadeUpNominee[], bounds: Bounds, random: Random): MadeUpNominee[] {
    const byCell = times(this.weights.length, (): MadeUpNominee[] => []);
    for (const nominee of slate) byCell[nominee.cell]!.push(nominee);
    // Worth more than any gain in approvals, so that nobody is recruited who is not needed.
    const forStanding = this.model.voters * bounds.seats + 1;
    const gains = byCell.map((nominees, cell) =>
      times(bounds.cells[cell]!.max, (rank) =>
        rank < nominees.length ? forStanding + nominees[rank]!.approvals : 0,
      ),
    );
    const elected = solveFlow(bounds, gains)!
      .seats()
      .flatMap((seats, cell) =>
        times(seats, (rank) => byCell[cell]![rank] ?? { cell, approvals: this.drawApprovals(cell, random) }),
      );
    return elected.sort((a, b) => b.approvals - a.approvals);
  }
}
