import { seededRandom } from '@/engine/random';
import { Basis } from './basis';
import type { Constraints } from './constraints';
import { OPEN, SEATED, type Decisions } from './decisions';

const TOLERANCE = 1e-7;
/** Level candidates would leave the method no direction, so a board's gains are blurred by up to this in all. */
const BLUR = 0.1;
/** Rounding errors add up, so the method starts afresh after this many exchanges for each sum. */
const EXCHANGES_BEFORE_RESET = 50;
/** For each sum too. The method could go round in circles, and the search can do with unfinished prices. */
const MOST_EXCHANGES_IN_A_SOLVE = 20;

/**
 * The best board in fractions of a seat, by the dual simplex method with long steps and steepest edges (Koberstein,
 * "The dual simplex method, techniques for a fast and stable implementation", 2005).
 *
 * Every variable outside the basis stands at the end of its range that is best at the current prices. Those in the
 * basis make the sums come out, and may be out of range. Each exchange brings one of them back, by moving the prices
 * until others change sides. A solve starts from where the last one ended.
 *
 * All of this is floating point, so it decides nothing. A fault here can cost time, but cannot change an answer.
 */
export class Simplex {
  /** For each variable, and then for each sum. */
  readonly values: Float64Array;
  readonly prices: Float64Array;
  /** After a solve that failed: the direction in which the prices could move without end. */
  readonly conflict: Float64Array;
  /** The approvals of `values`. They only fall during a solve. */
  total = 0;
  steps = 0;
  private readonly basis: Basis;
  private readonly firstSum: number;
  private readonly gains: Float64Array;
  private readonly low: Float64Array;
  private readonly high: Float64Array;
  /** What a unit more of each variable outside the basis gains, at the prices. */
  private readonly profits: Float64Array;
  private readonly movable: Int32Array;
  private movableCount = 0;
  /** How much a unit more of each variable does to bring the leaving one back. */
  private readonly effects: Float64Array;
  /** The variables that can help, and how far the prices must move before each does. */
  private readonly helpers: Int32Array;
  private readonly strides: Float64Array;
  /** What has been added to each sum since the basis last caught up. */
  private readonly moved: Float64Array;
  private hasMoved = false;
  private readonly solved: Float64Array;
  private exchanges = Infinity;

  constructor(
    private readonly constraints: Constraints,
    private readonly decisions: Decisions,
  ) {
    const { gains, most, ranges } = constraints;
    this.firstSum = gains.length;
    const count = gains.length + ranges.length;
    this.basis = new Basis(gains.length, ranges.length);
    this.values = new Float64Array(count);
    this.low = new Float64Array(count);
    this.high = new Float64Array(count);
    this.profits = new Float64Array(count);
    this.effects = new Float64Array(count);
    this.strides = new Float64Array(count);
    this.helpers = new Int32Array(count);
    this.movable = new Int32Array(count);
    this.prices = this.profits.subarray(gains.length);
    this.conflict = new Float64Array(ranges.length);
    this.moved = new Float64Array(ranges.length);
    this.solved = new Float64Array(ranges.length);
    const random = seededRandom('blur');
    const blur = BLUR / (ranges[0]!.max + 1);
    this.gains = new Float64Array(gains.map((gain) => gain + random() * blur));
    this.high.set(most);
  }

  /** Stops early once the total is below `needed`. False if the sums seem to conflict. */
  solve(needed: number): boolean {
    const cutoff = needed - BLUR;
    const sums = this.prices.length;
    if (this.exchanges > EXCHANGES_BEFORE_RESET * sums) this.reset();
    this.takeDecisions();
    for (let left = MOST_EXCHANGES_IN_A_SOLVE * sums; left > 0 && this.total >= cutoff; left--) {
      const place = this.furthestOutOfRange();
      if (place < 0) break;
      if (!this.bringIntoRange(place)) return false;
    }
    return true;
  }

  private reset(): void {
    this.exchanges = 0;
    this.basis.reset();
    this.values.fill(0);
    this.profits.fill(0);
  }

  private takeDecisions(): void {
    const { constraints, values, low, high, gains, profits, prices, movable, firstSum } = this;
    const { fate } = this.decisions;
    const { placeOf } = this.basis;
    let count = 0;
    for (let variable = 0; variable < firstSum; variable++) {
      if (variable < fate.length) {
        low[variable] = fate[variable] === SEATED ? 1 : 0;
        high[variable] = fate[variable] === OPEN ? 1 : low[variable]!;
      }
      const isMovable = low[variable]! < high[variable]!;
      if (isMovable) movable[count++] = variable;
      if (placeOf[variable]! >= 0) continue;
      if (isMovable) profits[variable] = gains[variable]! - constraints.weigh(variable, prices);
      const wanted = profits[variable]! > 0 ? high[variable]! : low[variable]!;
      if (wanted !== values[variable]) this.move(variable, wanted);
    }
    this.movableCount = count;
    this.takeRanges();
    this.followMoves();
    this.total = this.pricedTotal();
    this.steps += firstSum + prices.length;
  }

  private takeRanges(): void {
    const { values, low, high, prices, firstSum } = this;
    for (let sum = 0; sum < prices.length; sum++) {
      const { min, max } = this.constraints.ranges[sum]!;
      const variable = firstSum + sum;
      const wasHigh = values[variable] === high[variable];
      low[variable] = min;
      high[variable] = max;
      if (this.basis.placeOf[variable]! >= 0) continue;
      const isHigh = Math.abs(prices[sum]!) < TOLERANCE ? wasHigh : prices[sum]! > 0;
      this.move(variable, isHigh ? max : min);
    }
  }

  /** Added up from the prices, since the errors in `values` would be multiplied by whole gains. */
  private pricedTotal(): number {
    const { values, profits, prices, movable, firstSum } = this;
    const { seatedApprovals, seatedIn } = this.decisions;
    let total = seatedApprovals;
    for (let sum = 0; sum < prices.length; sum++)
      total += prices[sum]! * (values[firstSum + sum]! - seatedIn[sum]!);
    for (let slot = 0; slot < this.movableCount; slot++)
      total += profits[movable[slot]!]! * values[movable[slot]!]!;
    return total;
  }

  /** Sets a variable outside the basis. Those in it catch up in `followMoves`. */
  private move(variable: number, value: number): void {
    const { starts, sumOfTerm, signOfTerm } = this.constraints;
    const change = value - this.values[variable]!;
    if (change === 0) return;
    this.hasMoved = true;
    this.values[variable] = value;
    if (variable >= this.firstSum) this.moved[variable - this.firstSum]! -= change;
    else {
      for (let term = starts[variable]!; term < starts[variable + 1]!; term++)
        this.moved[sumOfTerm[term]!]! += signOfTerm[term]! * change;
    }
  }

  private followMoves(): void {
    const { moved, solved, values, basis } = this;
    if (!this.hasMoved) return;
    this.hasMoved = false;
    for (let place = 0; place < solved.length; place++) solved[place] = 0;
    for (let sum = 0; sum < moved.length; sum++) {
      if (moved[sum] === 0) continue;
      basis.addColumn(sum, moved[sum]!, solved);
      moved[sum] = 0;
    }
    for (let place = 0; place < solved.length; place++) values[basis.variables[place]!]! -= solved[place]!;
  }

  private furthestOutOfRange(): number {
    const { values, low, high } = this;
    const { variables, lengths } = this.basis;
    let chosen = -1;
    let highest = 0;
    for (let place = 0; place < variables.length; place++) {
      const variable = variables[place]!;
      const under = low[variable]! - values[variable]!;
      const excess = under > 0 ? under : values[variable]! - high[variable]!;
      if (excess < TOLERANCE || excess * excess <= highest * lengths[place]!) continue;
      highest = (excess * excess) / lengths[place]!;
      chosen = place;
    }
    return chosen;
  }

  private bringIntoRange(place: number): boolean {
    const { basis, values, low, high, profits, effects, movable } = this;
    const leaving = basis.variables[place]!;
    const side = values[leaving]! > high[leaving]! ? 1 : -1;
    const limit = side > 0 ? high[leaving]! : low[leaving]!;
    basis.readRow(place);
    const entering = this.chooseEntering(this.listHelpers(side), side * (values[leaving]! - limit));
    this.steps += this.movableCount + this.prices.length;
    if (entering < 0) {
      for (let sum = 0; sum < this.conflict.length; sum++) this.conflict[sum] = -side * basis.row[sum]!;
      this.followMoves();
      return false;
    }
    const stride = -profits[entering]! / effects[entering]!;
    for (let slot = 0; slot < this.movableCount; slot++) {
      profits[movable[slot]!]! += stride * effects[movable[slot]!]!;
    }
    for (let slot = 0; slot < basis.rowCount; slot++) {
      const sum = basis.rowSums[slot]!;
      this.prices[sum]! -= stride * side * basis.row[sum]!;
    }
    profits[leaving] = stride * side;
    profits[entering] = 0;
    this.exchange(place, entering, limit);
    return true;
  }

  private listHelpers(side: number): number {
    const { constraints, effects, movable, helpers, strides, values, low, high, profits, movableCount } =
      this;
    const { row, rowSums, rowCount, placeOf } = this.basis;
    let count = 0;
    for (let slot = 0; slot < movableCount + rowCount; slot++) {
      const isSum = slot >= movableCount;
      const variable = isSum ? this.firstSum + rowSums[slot - movableCount]! : movable[slot]!;
      effects[variable] = 0;
      if (placeOf[variable]! >= 0) continue;
      const effect = side * (isSum ? -row[variable - this.firstSum]! : constraints.weigh(variable, row));
      effects[variable] = effect;
      if (Math.abs(effect) < TOLERANCE || values[variable] === (effect > 0 ? high : low)[variable]) continue;
      helpers[count] = variable;
      strides[count++] = -profits[variable]! / effect;
    }
    return count;
  }

  /** The helpers change sides, cheapest first, until one would be more than enough. −1 if all are too few. */
  private chooseEntering(count: number, excess: number): number {
    const { helpers, strides, effects, low, high } = this;
    for (let reached = 0; count > 0; count--) {
      let cheapest = 0;
      for (let slot = 1; slot < count; slot++) if (strides[slot]! < strides[cheapest]!) cheapest = slot;
      const variable = helpers[cheapest]!;
      this.total -= excess * (strides[cheapest]! - reached);
      reached = strides[cheapest]!;
      excess -= Math.abs(effects[variable]!) * (high[variable]! - low[variable]!);
      if (excess < TOLERANCE) return variable;
      this.move(variable, effects[variable]! > 0 ? high[variable]! : low[variable]!);
      helpers[cheapest] = helpers[count - 1]!;
      strides[cheapest] = strides[count - 1]!;
    }
    return -1;
  }

  private exchange(place: number, entering: number, limit: number): void {
    const { basis, values, solved, firstSum } = this;
    const { starts, sumOfTerm, signOfTerm } = this.constraints;
    this.followMoves();
    for (let other = 0; other < solved.length; other++) solved[other] = 0;
    if (entering >= firstSum) basis.addColumn(entering - firstSum, -1, solved);
    else {
      for (let term = starts[entering]!; term < starts[entering + 1]!; term++)
        basis.addColumn(sumOfTerm[term]!, signOfTerm[term]!, solved);
    }
    const leaving = basis.variables[place]!;
    const change = (values[leaving]! - limit) / solved[place]!;
    for (let other = 0; other < solved.length; other++)
      values[basis.variables[other]!]! -= change * solved[other]!;
    values[entering]! += change;
    values[leaving] = limit;
    basis.exchange(place, entering, solved);
    this.exchanges++;
  }
}
