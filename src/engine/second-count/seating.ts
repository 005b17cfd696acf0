import type { Group } from './groups';

/** One seat outside a row's or a column's bounds counts for more than all the cells together. */
export const LINE_WEIGHT = 2 ** 20;

const WEIGHTS = { line: LINE_WEIGHT, cell: 1, 'line-rule': 0, 'attribute-rule': 0 };

/** A board that is being filled a seat at a time, with a running account of each bound and rule. */
export class Seating {
  /** Seats above the level's maxima, and seats short of its minima, weighted. Together they are the distance. */
  over = 0;
  under = 0;
  /** Seats above a rule's most. */
  excess = 0;
  /** Seats short of the rules' leasts: first those on rows and columns, then each attribute's. */
  readonly unmet: number[];
  private readonly accounts: { least: number; most: number; weight: number; slot: number; held: number }[];

  constructor(
    private readonly groups: readonly Group[],
    attributes: number,
  ) {
    this.unmet = Array.from({ length: attributes + 1 }, () => 0);
    this.accounts = groups.map(({ kind, least, most, attribute }) => {
      const weight = WEIGHTS[kind];
      this.over += weight * Math.max(0, -most);
      this.under += weight * Math.max(0, least);
      if (weight === 0) {
        this.excess += Math.max(0, -most);
        this.unmet[attribute + 1]! += Math.max(0, least);
      }
      return { least, most, weight, slot: attribute + 1, held: 0 };
    });
  }

  /** The groups that a seat counts towards. */
  groupsWith(seat: Parameters<Group['includes']>[0]): number[] {
    return [...this.groups.keys()].filter((group) => this.groups[group]!.includes(seat));
  }

  /** Gives a seat to each of these groups, or takes it back. */
  change(groups: readonly number[], by: 1 | -1): void {
    for (let index = 0; index < groups.length; index++) {
      const account = this.accounts[groups[index]!]!;
      const seat = by > 0 ? ++account.held : account.held--;
      if (account.weight > 0) {
        if (seat > account.most) this.over += by * account.weight;
        if (seat <= account.least) this.under -= by * account.weight;
      } else {
        if (seat > account.most) this.excess += by;
        if (seat <= account.least) this.unmet[account.slot]! -= by;
      }
    }
  }
}
