import type { Constraints } from './constraints';
import type { Decisions } from './decisions';

/** Doubles hold every whole number up to twice this. */
const EXACT_RANGE = 2 ** 52;
const FINEST_SCALE = 2 ** 20;

/**
 * What a price for each sum proves, in whole numbers (Neumaier and Shcherbina, "Safe bounds in linear and mixed-integer
 * linear programming", 2004). Charge each candidate the prices of their sums, and pay back the most that each sum's
 * range allows. No board that keeps the ranges loses by that. So no such board has more approvals than the payments
 * and all the profits together, whatever the prices are.
 *
 * Say that two seats go to Al (9 approvals), Bo (8) or Cy (5), and that one must go to a woman, Cy. Price a seat at 8
 * and a woman at −3. The payments are 2 × 8 − 3 = 13, and only Al has a profit, of 1. So Al and Cy, with 14, are best.
 */
export class PricedBound {
  /** A power of two, by which approvals are multiplied so that prices can be finer than one approval. */
  private scale = 1;
  private bound = 0;
  private readonly prices: Float64Array;
  private readonly profits: Float64Array;
  private readonly largestPrice: number;
  private readonly largestGain: number;

  constructor(
    private readonly constraints: Constraints,
    private readonly decisions: Decisions,
  ) {
    const { gains, most, starts, ranges } = constraints;
    this.prices = new Float64Array(ranges.length);
    this.profits = new Float64Array(gains.length);
    // No number that `measure` forms is more than so many times the largest price or gain.
    let units = 0;
    for (const { min, max } of ranges) units += Math.max(Math.abs(min), Math.abs(max));
    most.forEach((amount, variable) => {
      units += amount * (1 + starts[variable + 1]! - starts[variable]!);
    });
    this.largestPrice = EXACT_RANGE / units;
    this.largestGain = gains.reduce((a, b) => Math.max(a, b), 1);
  }

  /** No board that keeps the decisions has more approvals. */
  ceiling(suggested: Float64Array): number {
    this.measure(suggested, 1);
    return Number.isNaN(this.bound) ? Infinity : Math.floor(this.bound / this.scale);
  }

  /** With no approvals every board has a total of 0, so a ceiling below that leaves no board. */
  provesConflict(suggested: Float64Array): boolean {
    this.measure(suggested, 0);
    return this.bound < 0;
  }

  /**
   * Going against a candidate's profit, or loss, takes that much off the last ceiling. Where the rest is less than
   * `needed`, their fate is decided.
   */
  decideTheCostly(needed: number): void {
    const { decisions, profits, bound } = this;
    const least = needed * this.scale;
    for (let slot = decisions.openCount - 1; slot >= 0; slot--) {
      const candidate = decisions.order[slot]!;
      if (bound - Math.abs(profits[candidate]!) < least) decisions.decide(candidate, profits[candidate]! > 0);
    }
  }

  private measure(suggested: Float64Array, worthOfApproval: 0 | 1): void {
    const { constraints, decisions, prices, profits } = this;
    const { gains, most, ranges } = constraints;
    let largest = worthOfApproval === 0 ? 1 : this.largestGain;
    for (let sum = 0; sum < prices.length; sum++) largest = Math.max(largest, Math.abs(suggested[sum]!));
    let scale = FINEST_SCALE;
    while (scale * largest > this.largestPrice) scale /= 2;
    let bound = Math.ceil(worthOfApproval * scale * decisions.seatedApprovals);
    for (let sum = 0; sum < prices.length; sum++) {
      const price = Math.round(suggested[sum]! * scale);
      prices[sum] = price;
      bound += price * ((price > 0 ? ranges[sum]!.max : ranges[sum]!.min) - decisions.seatedIn[sum]!);
    }
    const { order, openCount } = decisions;
    // The open candidates, then the variables of the leeway.
    for (let slot = 0; slot < openCount + gains.length - order.length; slot++) {
      const variable = slot < openCount ? order[slot]! : slot - openCount + order.length;
      const profit =
        Math.ceil(worthOfApproval * scale * gains[variable]!) - constraints.weigh(variable, prices);
      profits[variable] = profit;
      if (profit > 0) bound += profit * most[variable]!;
    }
    this.scale = scale;
    this.bound = bound;
  }
}
