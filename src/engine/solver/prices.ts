import { filled } from '@/base/arrays';
import type { Contest } from './contest';
import type { Decisions } from './decisions';

/** Every sum that the search forms stays within a few times this, where doubles hold whole numbers exactly. */
const EXACT_RANGE = 2 ** 48;
const FINEST_SCALE = 1024;
/** How much of the last step's direction a step keeps. It damps the zigzag between two rules. */
const MOMENTUM = 0.5;

/**
 * A whole-number price for each rule: first the quotas, then the leeway's lines and cells, if there is one.
 * A positive price rewards a board for what it has over the rule's minimum, and a negative one for what it has
 * under the maximum. No board that keeps the rules can lose by that, so the best priced total is an upper bound,
 * whatever the prices are. Fractions only choose the next prices to try.
 */
export class Prices {
  readonly values: number[];
  /** Approvals are multiplied by this, so that prices can be finer than one approval. */
  readonly scale: number;
  /** By how much the last board that was measured is off each rule's limit, where that matters to the bound. */
  readonly slope: number[];
  private readonly direction: number[];
  private readonly highest: number;
  private readonly leeway: number[];

  constructor(
    { bounds, candidates, leeway }: Contest,
    private readonly decisions: Decisions,
  ) {
    this.leeway = leeway ? [leeway.lines, leeway.cells] : [];
    const count = decisions.quotas.length + this.leeway.length;
    this.values = filled(count, 0);
    this.slope = filled(count, 0);
    this.direction = filled(count, 0);
    const terms = bounds.seats + bounds.rows.length + bounds.columns.length + 2;
    const mostApprovals = candidates.reduce((most, { approvals }) => Math.max(most, approvals), 1);
    this.scale = Math.max(1, Math.min(FINEST_SCALE, Math.floor(EXACT_RANGE / (terms * mostApprovals * 64))));
    // Continuing members can put a board many more seats outside than there are seats to fill.
    const widest = Math.max(terms, ...this.leeway.map((limit) => limit + 4 * bounds.seats));
    this.highest = Math.floor(EXACT_RANGE / (widest * (count + 1)));
  }

  /** A rule's limits, narrowed to what the decisions so far leave possible. */
  private least(rule: number): number {
    const quota = this.decisions.quotas[rule];
    return quota ? Math.max(quota.min, this.decisions.seatedInQuota[rule]!) : 0;
  }

  private most(rule: number): number {
    const { quotas, seatedInQuota, openInQuota } = this.decisions;
    return rule < quotas.length
      ? Math.min(quotas[rule]!.max, seatedInQuota[rule]! + openInQuota[rule]!)
      : this.leeway[rule - quotas.length]!;
  }

  keepsRules(held: readonly number[]): boolean {
    for (let rule = 0; rule < held.length; rule++) {
      if (held[rule]! < this.least(rule) || held[rule]! > this.most(rule)) return false;
    }
    return true;
  }

  /** The scaled total of a board, with what the prices add to it. */
  measure(total: number, held: readonly number[]): number {
    let priced = total * this.scale;
    for (let rule = 0; rule < held.length; rule++) {
      const price = this.values[rule]!;
      const overLeast = held[rule]! - this.least(rule);
      const overMost = held[rule]! - this.most(rule);
      if (price === 0) this.slope[rule] = Math.min(0, overLeast) + Math.max(0, overMost);
      else this.slope[rule] = price > 0 ? overLeast : overMost;
      priced += price * this.slope[rule]!;
    }
    return priced;
  }

  /** Moves the prices as far as would lower the bound by `drop`, were the board to stay (Polyak's step). */
  step(drop: number, isFirst: boolean): void {
    const { values, slope, direction, highest } = this;
    let squares = 0;
    let slopeSquares = 0;
    for (let rule = 0; rule < values.length; rule++) {
      const isIdle = values[rule] === 0 && slope[rule] === 0;
      direction[rule] = slope[rule]! + (isFirst || isIdle ? 0 : MOMENTUM * direction[rule]!);
      squares += direction[rule]! ** 2;
      slopeSquares += slope[rule]! ** 2;
    }
    const length = drop / Math.max(1, squares, slopeSquares / 2);
    for (let rule = 0; rule < values.length; rule++) {
      const price = values[rule]!;
      const next = Math.max(-highest, Math.min(highest, Math.round(price - length * direction[rule]!)));
      // A price stops at zero before it changes sides. Lying outside is never rewarded: the flow needs convex costs.
      const isRewardForOutside = next > 0 && rule >= this.decisions.quotas.length;
      values[rule] = next * price < 0 || isRewardForOutside ? 0 : next;
    }
  }

  restore(saved: readonly number[]): void {
    for (let rule = 0; rule < saved.length; rule++) this.values[rule] = saved[rule]!;
  }
}
