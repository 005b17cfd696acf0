import { Branching, isWhole, type Branch } from './branching';
import { Constraints } from './constraints';
import { boardOf, keepsRules, type Board, type Contest } from './contest';
import { Decisions, OPEN, SEATED } from './decisions';
import { PricedBound } from './priced-bound';
import { Simplex } from './simplex';

/** The search stopped without a proof, so there is no answer to show. */
export class Unproven extends Error {}

/** A step is one candidate or sum looked at in one pass of the simplex method. Steps, not seconds, so that all machines agree. */
const STEP_BUDGET = 1_000_000_000;

/** Below every total. */
const NO_BOARD = -1;

/**
 * The best board under extra rules, by branch and bound (Land and Doig, "An automatic method of solving discrete
 * programming problems", 1960).
 *
 * The simplex method finds the best board in which candidates may hold fractions of a seat. That is only a suggestion:
 * its prices prove a ceiling in whole numbers, and a board is checked before it counts. Where the ceiling leaves room
 * for a better board, the search seats one candidate, then leaves them off, and prices each half again.
 */
export class Search {
  readonly decisions: Decisions;
  /** Hears of every board found that keeps the rules, whether or not it is the best. */
  onBoard: ((board: Board) => void) | null = null;
  private readonly simplex: Simplex;
  private readonly bound: PricedBound;
  private readonly branching: Branching;
  /** The best board of the current question so far. Only boards with `needed` approvals or more are sought. */
  private best: Board | null = null;
  private needed = 0;

  constructor(
    private readonly contest: Contest,
    private readonly constraints = new Constraints(contest),
  ) {
    this.decisions = new Decisions(contest, constraints);
    this.simplex = new Simplex(constraints, this.decisions);
    this.bound = new PricedBound(constraints, this.decisions);
    this.branching = new Branching(this.decisions);
  }

  /**
   * The best board that keeps the decisions made so far and has at least `floor` approvals, or null. None may
   * have more than `most`.
   */
  bestBoard(floor: number, most: number): Board | null {
    const { openCount } = this.decisions;
    this.best = null;
    this.needed = floor;
    this.simplex.steps = 0;
    this.explore(most, null);
    this.decisions.reopen(openCount);
    return this.best;
  }

  /** Decides, as far as can be seen without a split, those with one fate on all boards of `floor` approvals or more. */
  decideTheCertain(floor: number): void {
    if (!this.decisions.followQuotas()) return;
    this.simplex.solve(floor);
    if (this.bound.ceiling(this.simplex.prices) >= floor) this.bound.decideTheCostly(floor);
  }

  /** Searches one branch, in which no board has more approvals than `ceiling`. The caller takes its decisions back. */
  private explore(ceiling: number, branch: Branch | null): void {
    const { decisions, simplex } = this;
    for (;;) {
      ceiling = this.examine(ceiling, branch);
      if (ceiling < this.needed) return;
      branch = null;
      const { openCount } = decisions;
      if (openCount === 0) continue;
      const first = this.branching.choose(simplex.values, simplex.total);
      decisions.decideWithAlike(first.candidate, first.isSeated);
      this.explore(ceiling, first);
      decisions.reopen(openCount);
      branch = { ...first, isSeated: !first.isSeated };
      decisions.decideWithAlike(branch.candidate, branch.isSeated);
    }
  }

  /** Lowers a branch's ceiling, and decides everyone whom that leaves no choice about. */
  private examine(ceiling: number, branch: Branch | null): number {
    const { decisions, simplex, bound } = this;
    if (ceiling < this.needed || !decisions.followQuotas()) return NO_BOARD;
    const isSolved = simplex.solve(this.needed);
    if (simplex.steps > (this.contest.stepLimit ?? STEP_BUDGET)) {
      throw new Unproven(
        'The search reached its limit of steps before it could prove which board is best, so no winner is announced. Try fewer or looser extra rules.',
      );
    }
    if (branch) this.branching.learn(branch, simplex.total);
    if (!isSolved && bound.provesConflict(simplex.conflict)) return NO_BOARD;
    this.noteSuggestedBoard();
    if (decisions.openCount === 0) return NO_BOARD;
    ceiling = Math.min(ceiling, bound.ceiling(simplex.prices));
    if (ceiling >= this.needed) bound.decideTheCostly(this.needed);
    return ceiling;
  }

  private noteSuggestedBoard(): void {
    const { values } = this.simplex;
    const { openCount, order, fate } = this.decisions;
    for (let slot = 0; slot < openCount; slot++) if (!isWhole(values[order[slot]!]!)) return;
    const elected: number[] = [];
    for (let candidate = 0; candidate < fate.length; candidate++) {
      if (fate[candidate] === OPEN ? values[candidate]! > 0.5 : fate[candidate] === SEATED)
        elected.push(candidate);
    }
    if (!this.constraints.areQuotasKept(elected)) return;
    const board = boardOf(this.contest, elected);
    if (this.contest.leeway && !keepsRules(this.contest, board)) return;
    this.onBoard?.(board);
    if (board.total < this.needed) return;
    this.best = board;
    this.needed = board.total + 1;
  }
}
