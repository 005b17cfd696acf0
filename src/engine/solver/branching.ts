import { filled } from '@/base/arrays';
import type { Decisions } from './decisions';

/** Nearer than this to 0 or 1, a candidate's share of a seat counts as whole. */
const NEARLY_WHOLE = 1e-6;

/** One half of a split. The best board in fractions gave the candidate `share` of a seat, and had `total` approvals. */
export interface Branch {
  candidate: number;
  isSeated: boolean;
  share: number;
  total: number;
}

const distanceOf = (share: number, isSeated: boolean) => (isSeated ? 1 - share : share);

/**
 * Chooses whom to split on: the candidate for whom both halves are likely to lose most, going by what earlier splits
 * lost (Achterberg, Koch and Martin, "Branching rules revisited", 2005). Any choice gives the same answer.
 */
export class Branching {
  /** Approvals lost for each whole seat moved, and how often: for leaving each candidate off, and for seating them. */
  private readonly losses: number[];
  private readonly splits: number[];
  private allLosses = 1;
  private allSplits = 1;

  constructor(private readonly decisions: Decisions) {
    this.losses = filled(2 * decisions.fate.length, 0);
    this.splits = filled(2 * decisions.fate.length, 0);
  }

  /** The more promising half. Some candidate must be open. */
  choose(shares: Float64Array, total: number): Branch {
    const { order, openCount } = this.decisions;
    const first = order[0]!;
    let chosen = { candidate: first, isSeated: shares[first]! > 0.5, share: shares[first]!, total };
    let highest = 0;
    for (let slot = 0; slot < openCount; slot++) {
      const candidate = order[slot]!;
      const share = shares[candidate]!;
      if (isWhole(share)) continue;
      const off = this.likelyLoss(candidate, share, false);
      const on = this.likelyLoss(candidate, share, true);
      if (off * on <= highest) continue;
      highest = off * on;
      chosen = { candidate, isSeated: on < off, share, total };
    }
    return chosen;
  }

  learn({ candidate, isSeated, share, total }: Branch, totalAfter: number): void {
    if (isWhole(share)) return;
    const loss = Math.max(0, total - totalAfter) / distanceOf(share, isSeated);
    this.losses[2 * candidate + Number(isSeated)]! += loss;
    this.splits[2 * candidate + Number(isSeated)]!++;
    this.allLosses += loss;
    this.allSplits++;
  }

  private likelyLoss(candidate: number, share: number, isSeated: boolean): number {
    const index = 2 * candidate + Number(isSeated);
    const usual = this.allLosses / this.allSplits;
    return (distanceOf(share, isSeated) * (this.losses[index]! + usual)) / (this.splits[index]! + 1);
  }
}

export const isWhole = (share: number): boolean => share < NEARLY_WHOLE || share > 1 - NEARLY_WHOLE;
