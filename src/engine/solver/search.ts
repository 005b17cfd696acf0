import { filled } from '@/base/arrays';
import { seededRandom } from '@/engine/random';
import { boardOf, withApprovals, type Board, type Contest } from './contest';
import { Decisions } from './decisions';
import { PricedFlow } from './priced-flow';
import { Prices } from './prices';

/** The search stopped without a proof, so there is no answer to show. */
export class Unproven extends Error {}

/** A step is one candidate or cell looked at in one flow. Steps, not seconds, so that all machines agree. */
const STEP_BUDGET = 1_000_000_000;

/** How often the prices are improved: once for the whole search, and again in each branch. */
const FIRST_ROUNDS = 150;
const ROUNDS_IN_A_BRANCH = 6;
const FLOWS_FOR_AN_EXTRA_ROUND = 30;
const MOST_EXTRA_ROUNDS = 300;
/** A step aims a little past the bound that would close the branch. */
const OVERSHOOT = 1.2;
/** The first look under the upper bound spans this part of the spread in approvals. Each later one is wider. */
const FIRST_WINDOW = 1 / 64;
const WINDOW_GROWTH = 3;

/** Where all boards are level, prices have nothing to go by. Made-up approvals give them a direction. */
function withGuidingApprovals(contest: Contest): Contest {
  const random = seededRandom('guide');
  return withApprovals(contest, () => Math.floor(random() * 4096));
}

/**
 * The best board under extra rules, by branch and bound in whole numbers
 * (Fisher, "The Lagrangian relaxation method for solving integer programming problems", 1981).
 *
 * The flow cannot see a rule, but it can see a price. Say that two seats go to Al (9 approvals), Bo (8) or Cy (5),
 * and that one must go to a woman, Cy. A price of 3 for each woman beyond the first makes Al and Bo worth
 * 17 − 3 = 14, and no pair is worth more. Al and Cy keep the rule and have 14, so they are proven best. Where no
 * prices close the gap, the search seats one candidate, then leaves them off, and prices each half again.
 */
export class Search {
  readonly decisions: Decisions;
  /** Hears of every board found that keeps the rules, whether or not it is the best. */
  onBoard: ((board: Board) => void) | null = null;
  private readonly prices: Prices;
  private readonly flow: PricedFlow;
  private readonly timesChosen: number[];
  private readonly firstWindow: number;
  private readonly isAnyBoardBest: boolean;
  private startingPrices: number[];
  private steps = 0;
  private flows = 0;
  private rounds = 0;
  /** The best board of the current question so far. Only boards with `needed` approvals or more are sought. */
  private best: Board | null = null;
  private needed = 0;
  private floor = 0;

  constructor(
    private readonly contest: Contest,
    private readonly budget = STEP_BUDGET,
  ) {
    this.isAnyBoardBest = contest.candidates.every(({ approvals }) => approvals === 0);
    const searched = this.isAnyBoardBest ? withGuidingApprovals(contest) : contest;
    this.decisions = new Decisions(searched);
    this.prices = new Prices(searched, this.decisions);
    this.flow = new PricedFlow(searched, this.decisions, this.prices);
    this.timesChosen = filled(contest.candidates.length, 0);
    const approvals = searched.candidates.map((candidate) => candidate.approvals);
    this.firstWindow = Math.ceil((Math.max(...approvals) - Math.min(...approvals) + 1) * FIRST_WINDOW);
    this.startingPrices = [...this.prices.values];
  }

  /** Finds prices that suit the decisions made so far, for every later question to start from. */
  tunePrices(): void {
    const { prices, flow } = this;
    let lowest = Infinity;
    let reach = this.firstWindow * prices.scale * 8;
    for (
      let round = 0, idle = 0;
      round < FIRST_ROUNDS && reach >= prices.scale / 4 && this.solve();
      round++
    ) {
      const bound = prices.measure(flow.total, flow.held);
      if (bound < lowest) {
        lowest = bound;
        this.startingPrices = [...prices.values];
        idle = 0;
      } else if (++idle % 3 === 0) reach /= 2;
      if (bound < 0 || prices.slope.every((slope) => slope === 0)) break;
      prices.step(bound - lowest + reach, round === 0);
    }
  }

  /**
   * The best board that keeps the decisions made so far and has at least `floor` approvals, or null. None may
   * have more than `most`.
   * It looks just under the upper bound first, where most candidates can be decided at once, and then further down.
   */
  bestBoard(floor: number, most: number): Board | null {
    const { prices, flow, decisions } = this;
    const { openCount } = decisions;
    this.best = null;
    this.floor = floor;
    this.steps = 0;
    this.flows = 0;
    prices.restore(this.startingPrices);
    if (floor > most || !this.solve()) return null;
    let ceiling = Math.floor(prices.measure(flow.total, flow.held) / prices.scale);
    if (!this.isAnyBoardBest) ceiling = Math.min(ceiling, most);
    for (let window = this.firstWindow; ceiling >= this.floor; window *= WINDOW_GROWTH) {
      const sought = ceiling - window + 1;
      this.needed = sought - window < this.floor ? this.floor : sought;
      const lowestSought = this.needed;
      prices.restore(this.startingPrices);
      this.explore(ceiling);
      decisions.reopen(openCount);
      ceiling = lowestSought - 1;
    }
    return this.best;
  }

  private solve(): boolean {
    this.flows++;
    this.steps += this.decisions.openCount + this.contest.bounds.cells.length + this.prices.values.length;
    if (this.steps > (this.contest.stepLimit ?? this.budget)) {
      throw new Unproven(
        'The search reached its limit of steps before it could prove which board is best, so no winner is announced. Try fewer or looser extra rules.',
      );
    }
    return this.flow.solve();
  }

  /** Searches one branch, in which no board has more approvals than `ceiling`. The caller takes its decisions back. */
  private explore(ceiling: number): void {
    const { decisions, prices } = this;
    while (this.needed <= ceiling && decisions.followQuotas()) {
      const bound = this.lowerTheBound();
      if (bound === null) return;
      ceiling = Math.min(ceiling, Math.floor(bound / prices.scale));
      if (decisions.openCount === 0) continue;
      const { candidate, isSeated } = this.chooseBranch();
      const { openCount } = decisions;
      const saved = [...prices.values];
      decisions.decideWithAlike(candidate, isSeated);
      this.explore(ceiling);
      decisions.reopen(openCount);
      prices.restore(saved);
      decisions.decideWithAlike(candidate, !isSeated);
    }
  }

  /** Improves the prices for a few rounds. Null once the branch is proven to hold no board that is needed. */
  private lowerTheBound(): number | null {
    const { decisions, prices, flow, timesChosen } = this;
    let lowest = Infinity;
    let bestPrices = prices.values;
    // A question that proves hard gets better prices in each branch: rules that barely conflict need many rounds.
    this.rounds =
      ROUNDS_IN_A_BRANCH + Math.min(MOST_EXTRA_ROUNDS, Math.floor(this.flows / FLOWS_FOR_AN_EXTRA_ROUND));
    for (let round = 0; round < this.rounds; round++) {
      if (!this.solve()) return null;
      const bound = prices.measure(flow.total, flow.held);
      if (prices.keepsRules(flow.held)) this.noteBoard();
      const spare = bound - this.needed * prices.scale;
      if (spare < 0 || decisions.openCount === 0) return null;
      for (let slot = 0; slot < decisions.openCount; slot++) {
        const candidate = decisions.order[slot]!;
        timesChosen[candidate] =
          (round === 0 ? 0 : timesChosen[candidate]!) + Number(flow.isChosen[candidate]);
      }
      if (bound < lowest) {
        lowest = bound;
        bestPrices = [...prices.values];
        this.decideTheCostly(spare);
      }
      prices.step(OVERSHOOT * (spare + prices.scale), round === 0);
    }
    prices.restore(bestPrices);
    return lowest;
  }

  private noteBoard(): void {
    const isBetter = this.flow.total >= this.floor;
    if (!isBetter && !this.onBoard) return;
    const board = boardOf(this.contest, this.flow.elected());
    this.onBoard?.(board);
    if (!isBetter) return;
    this.best = board;
    this.floor = this.isAnyBoardBest ? Infinity : board.total + 1;
    this.needed = Math.max(this.needed, this.floor);
  }

  /** Whoever costs more to reverse than the bound has to spare keeps their fate in every board that is needed. */
  private decideTheCostly(spare: number): void {
    const { decisions, flow } = this;
    flow.measureReversals();
    for (let slot = decisions.openCount - 1; slot >= 0; slot--) {
      const candidate = decisions.order[slot]!;
      if (flow.reversalCost[candidate]! > spare) decisions.decide(candidate, flow.isChosen[candidate]!);
    }
  }

  /** The candidate whose fate changed most with the prices; failing that, one whom a rule at stake covers. */
  private chooseBranch(): { candidate: number; isSeated: boolean } {
    const { decisions, prices, flow, timesChosen } = this;
    let chosen = -1;
    let highest = -Infinity;
    for (let slot = 0; slot < decisions.openCount; slot++) {
      const candidate = decisions.order[slot]!;
      const wavering = Math.min(timesChosen[candidate]!, this.rounds - timesChosen[candidate]!);
      const isAtStake = decisions.quotasOf[candidate]!.some((quota) => prices.slope[quota] !== 0);
      const score = 2 * wavering + Number(isAtStake) + 1 / (2 + flow.reversalCost[candidate]!);
      if (score <= highest) continue;
      highest = score;
      chosen = candidate;
    }
    return { candidate: chosen, isSeated: 2 * timesChosen[chosen]! >= this.rounds };
  }
}
