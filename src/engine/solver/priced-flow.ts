import { filled, indicesWhere, times } from '@/base/arrays';
import { Flow } from '@/engine/flow/flow';
import { allDistances, PathSearch } from '@/engine/flow/paths';
import { reoptimise } from '@/engine/flow/reoptimise';
import { outsideOf } from '@/engine/outside';
import type { Contest } from './contest';
import { OPEN, SEATED, type Decisions } from './decisions';
import type { Prices } from './prices';

/** A longer list is sorted whole; a shorter one by insertion. */
const SHORT_LIST = 24;

/**
 * The best board that keeps a branch's decisions and the table's bounds, where the rules are not demanded but
 * priced. One flow serves the whole search, and each solve starts from the one before.
 */
export class PricedFlow {
  /** The board's true approvals. */
  total = 0;
  /** What the board has under each rule, in the order of the prices. */
  readonly held: number[];
  /** For the open candidates: whether the board has them, and what reversing that costs at least. */
  readonly isChosen: boolean[];
  readonly reversalCost: number[];
  private readonly flow: Flow;
  private readonly paths: PathSearch;
  private readonly balance: number[];
  private readonly distances: Float64Array;
  private readonly arcs: number[];
  private readonly gainOf: number[];
  /** Each cell's open candidates by falling gain, and their gains after those of the cell's decided seats. */
  private readonly ranked: number[][];
  private readonly openInCell: number[];
  private readonly gains: number[][];

  constructor(
    private readonly contest: Contest,
    private readonly decisions: Decisions,
    private readonly prices: Prices,
  ) {
    const { bounds, candidates, leeway } = contest;
    this.ranked = times(bounds.cells.length, (): number[] => []);
    candidates.forEach(({ cell }, candidate) => this.ranked[cell]!.push(candidate));
    this.gains = this.ranked.map(({ length }) => filled(length, 0));
    this.openInCell = filled(bounds.cells.length, 0);
    this.flow = new Flow(bounds, this.gains, leeway?.aims);
    this.paths = new PathSearch(this.flow);
    this.balance = filled(this.flow.size, 0);
    this.distances = new Float64Array(this.flow.size ** 2);
    this.arcs = times(bounds.cells.length, (cell) => this.flow.arcOf(cell));
    this.held = filled(prices.values.length, 0);
    this.isChosen = filled(candidates.length, false);
    this.reversalCost = filled(candidates.length, 0);
    this.gainOf = filled(candidates.length, 0);
  }

  /** False if no board keeps the decisions and the bounds, whatever the rules. */
  solve(): boolean {
    const { flow, contest, decisions, prices } = this;
    this.rankOpenCandidates();
    for (let cell = 0; cell < this.arcs.length; cell++) {
      const { min, max } = contest.bounds.cells[cell]!;
      const seated = decisions.seatedInCell[cell]!;
      flow.low[this.arcs[cell]!] = Math.max(min, seated);
      flow.high[this.arcs[cell]!] = Math.min(max, seated + this.openInCell[cell]!);
    }
    if (contest.leeway) {
      flow.linePenalty = -prices.values.at(-2)!;
      flow.cellPenalty = -prices.values.at(-1)!;
    }
    if (!reoptimise(flow, this.paths, this.balance)) return false;
    this.readBoard();
    return true;
  }

  private rankOpenCandidates(): void {
    const { ranked, openInCell, gainOf, gains } = this;
    const { order, openCount, quotasOf, seatedInCell } = this.decisions;
    const { values, scale } = this.prices;
    openInCell.fill(0);
    for (let slot = 0; slot < openCount; slot++) {
      const candidate = order[slot]!;
      const { cell, approvals } = this.contest.candidates[candidate]!;
      const quotas = quotasOf[candidate]!;
      let gain = approvals * scale;
      for (let index = 0; index < quotas.length; index++) gain += values[quotas[index]!]!;
      gainOf[candidate] = gain;
      const list = ranked[cell]!;
      let rank = openInCell[cell]!++;
      if (rank < SHORT_LIST) {
        for (; rank > 0 && gainOf[list[rank - 1]!]! < gain; rank--) list[rank] = list[rank - 1]!;
      }
      list[rank] = candidate;
    }
    for (let cell = 0; cell < ranked.length; cell++) {
      const count = openInCell[cell]!;
      if (count > SHORT_LIST)
        ranked[cell] = ranked[cell]!.slice(0, count).sort((a, b) => gainOf[b]! - gainOf[a]!);
      for (let rank = 0; rank < count; rank++) {
        gains[cell]![seatedInCell[cell]! + rank] = gainOf[ranked[cell]![rank]!]!;
      }
    }
  }

  private readBoard(): void {
    const { held, contest, decisions } = this;
    this.total = decisions.seatedApprovals;
    for (let quota = 0; quota < decisions.quotas.length; quota++)
      held[quota] = decisions.seatedInQuota[quota]!;
    for (let cell = 0; cell < this.arcs.length; cell++) {
      const chosen = this.flow.amount[this.arcs[cell]!]! - decisions.seatedInCell[cell]!;
      for (let rank = 0; rank < this.openInCell[cell]!; rank++) {
        const candidate = this.ranked[cell]![rank]!;
        this.isChosen[candidate] = rank < chosen;
        if (rank >= chosen) continue;
        this.total += contest.candidates[candidate]!.approvals;
        const quotas = decisions.quotasOf[candidate]!;
        for (let index = 0; index < quotas.length; index++) held[quotas[index]!]!++;
      }
    }
    if (!contest.leeway) return;
    const { lines, cells } = outsideOf(contest.leeway.aims, this.flow.seats());
    held[held.length - 2] = lines;
    held[held.length - 1] = cells;
  }

  /** Fills in `reversalCost`, in the way that margins are found without rules. Straight after a solve only. */
  measureReversals(): void {
    const { flow, gainOf } = this;
    const distances = allDistances(flow, this.distances);
    for (let cell = 0; cell < this.arcs.length; cell++) {
      const count = this.openInCell[cell]!;
      if (count === 0) continue;
      const arc = this.arcs[cell]!;
      const list = this.ranked[cell]!;
      const chosen = flow.amount[arc]! - this.decisions.seatedInCell[cell]!;
      const row = flow.rowNode(arc);
      const column = flow.columnNode(arc);
      // A seat more or less also moves the cell's own distance outside its aims, and that has a price.
      const seats = flow.amount[arc]!;
      const entryPenalty = flow.raiseCost[arc]! + this.gains[cell]![seats]!;
      const exitPenalty = flow.lowerCost[arc]! - this.gains[cell]![seats - 1]!;
      const entryPrice = Math.min(
        flow.raiseCost[arc]! < Infinity ? distances[column * flow.size + row]! + entryPenalty : Infinity,
        chosen > 0 ? gainOf[list[chosen - 1]!]! : Infinity,
      );
      const exitRefund = Math.max(
        flow.lowerCost[arc]! < Infinity ? -distances[row * flow.size + column]! - exitPenalty : -Infinity,
        chosen < count ? gainOf[list[chosen]!]! : -Infinity,
      );
      for (let rank = 0; rank < count; rank++) {
        const gain = gainOf[list[rank]!]!;
        this.reversalCost[list[rank]!] = rank < chosen ? gain - exitRefund : entryPrice - gain;
      }
    }
  }

  elected(): number[] {
    return indicesWhere(
      this.decisions.fate,
      (fate, candidate) => fate === SEATED || (fate === OPEN && this.isChosen[candidate]!),
    );
  }
}
