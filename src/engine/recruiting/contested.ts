import { indices, sum } from '@/base/arrays';
import { minimalConflict } from '@/engine/slate/conflict';
import { Unproven } from '@/engine/solver/search';
import type { PoolMember, RecruitPool, Recruits } from './pool';

/*
 * The fewest recruits with whom no seat is uncontested: a board exists, and still does if any one candidate withdraws.
 *
 * The idea is an implicit hitting set (Moreno-Centeno and Karp, 2013). Whenever some recruits are not enough, the
 * solver yields a "demand": a least set of kinds of which more are needed, however many of all other kinds there
 * are. Every answer must meet every demand, so the search tries each kind of one demand in turn, and gives up a
 * branch once demands that share no kind need more than the best answer so far.
 *
 * Say that one seat must go to North and Ann alone stands there. Without her there is no board, which yields the
 * demand "one more in North / Law or North / Tax". Either meets it and nobody is then unopposed, so the answer is 1.
 */

interface Demand {
  kinds: number[];
  /** How many recruits those kinds must have between them. */
  least: number;
}

export interface Contested {
  recruits: Recruits;
  /** False if the search ran out of work, and fewer might do. */
  isFewest: boolean;
}

const totalOf = (recruits: Recruits, kinds: readonly number[]) => sum(kinds.map((kind) => recruits[kind]!));

class ContestSearch {
  best: Recruits | null = null;
  isCutShort = false;
  private readonly demands: Demand[] = [];
  private readonly recruits: number[];
  /** Kinds that this branch adds no more of, because an earlier branch has tried that. */
  private readonly closed = new Set<number>();

  constructor(
    private readonly pool: RecruitPool,
    private readonly workLimit: number,
    forBoard: number,
  ) {
    this.recruits = pool.kinds.map(() => 0);
    if (forBoard > 0) this.demands.push({ kinds: indices(pool.kinds.length), least: forBoard + 1 });
  }

  run(): void {
    this.isCutShort ||= this.pool.work > this.workLimit;
    if (this.isCutShort) return;
    const unmet = this.unmetDemands();
    const used = sum(this.recruits);
    if (
      unmet.some(({ kinds }) => kinds.length === 0) ||
      (this.best && used + this.stillNeeded(unmet) >= sum(this.best))
    )
      return;
    const kinds = unmet[0]?.kinds ?? this.findDemand();
    if (!kinds) {
      this.best = [...this.recruits];
      return;
    }
    const demandsMet = (kind: number) => unmet.filter((demand) => demand.kinds.includes(kind)).length;
    const choices = kinds
      .filter((kind) => !this.closed.has(kind))
      .map((kind) => ({ kind, score: demandsMet(kind) }))
      .sort((a, b) => b.score - a.score);
    for (const { kind } of choices) {
      this.recruits[kind]!++;
      this.run();
      this.recruits[kind]!--;
      this.closed.add(kind);
    }
    for (const { kind } of choices) this.closed.delete(kind);
  }

  /** With the kinds that are still open and the number still lacking, narrowest first. */
  private unmetDemands(): Demand[] {
    this.pool.work += sum(this.demands.map(({ kinds }) => kinds.length)) / 4;
    return this.demands
      .map(({ kinds, least }) => ({ kinds, least: least - totalOf(this.recruits, kinds) }))
      .filter(({ least }) => least > 0)
      .map(({ kinds, least }) => ({ kinds: kinds.filter((kind) => !this.closed.has(kind)), least }))
      .sort((a, b) => a.kinds.length - b.kinds.length);
  }

  /** Demands that share no kind cannot share a recruit, so what they lack adds up. */
  private stillNeeded(unmet: readonly Demand[]): number {
    const disjointTotal = (demands: readonly Demand[]) => {
      const taken = new Set<number>();
      let total = 0;
      for (const { kinds, least } of demands) {
        if (kinds.some((kind) => taken.has(kind))) continue;
        for (const kind of kinds) taken.add(kind);
        total += least;
      }
      return total;
    };
    return Math.max(disjointTotal(unmet), disjointTotal(unmet.toSorted((a, b) => b.least - a.least)));
  }

  /** Kinds of which the present recruits need at least one more. Null if they are enough. */
  private findDemand(): number[] | null {
    const { pool } = this;
    const unopposed = pool.unopposed(this.recruits);
    if (unopposed?.length === 0) return null;
    const leaver: PoolMember | undefined = unopposed?.[0];
    const without = leaver && 'candidate' in leaver ? leaver.candidate : undefined;
    const left = this.recruits.map((count, kind) =>
      leaver && 'kind' in leaver && leaver.kind === kind ? count - 1 : count,
    );
    const fallShort = (held: readonly number[]) => {
      const isHeld = new Set(held);
      return !pool.hasBoard(
        pool.plenty.map((plenty, kind) => (isHeld.has(kind) ? left[kind]! : plenty)),
        without,
      );
    };
    const kinds = minimalConflict(indices(pool.kinds.length), fallShort);
    const needed = (absent?: number) => totalOf(pool.fewest(kinds, absent) ?? left, kinds);
    // If any recruit of these kinds is needed, one more is needed in case that recruit withdraws.
    const always = needed();
    this.demands.push({
      kinds,
      least: Math.max(always > 0 ? always + 1 : 0, without === undefined ? 0 : needed(without)),
    });
    return kinds;
  }
}

/** A first answer to beat: mend each unopposed seat in turn, then drop whoever turns out not to be needed. */
function quickAnswer(pool: RecruitPool, forBoard: Recruits): Recruits {
  let recruits = forBoard;
  for (let [leaver] = pool.unopposed(recruits)!; leaver; [leaver] = pool.unopposed(recruits)!) {
    if ('kind' in leaver) recruits = recruits.with(leaver.kind, recruits[leaver.kind]! + 1);
    else
      recruits = pool
        .fewest(indices(recruits.length), leaver.candidate)!
        .map((count, kind) => Math.max(count, recruits[kind]!));
  }
  for (const kind of recruits.keys()) {
    const fewer = () => recruits.with(kind, recruits[kind]! - 1);
    while (recruits[kind]! > 0 && pool.unopposed(fewer())?.length === 0) recruits = fewer();
  }
  return recruits;
}

/** A slate that lacks more than this for a board is far from the question of a contest. */
const MOST_MISSING = 30;

/** `forBoard` are the fewest recruits with whom a board exists. Null if the plan is too large for any answer. */
export function fewestForContest(pool: RecruitPool, forBoard: Recruits, workLimit: number): Contested | null {
  if (sum(forBoard) > MOST_MISSING) return null;
  const search = new ContestSearch(pool, pool.work + workLimit, sum(forBoard));
  try {
    search.best = quickAnswer(pool, forBoard);
    search.run();
  } catch (error) {
    if (!(error instanceof Unproven)) throw error;
    search.isCutShort = true;
  }
  return (
    search.best && {
      recruits: search.best,
      isFewest: sum(search.best) === 0 || (!search.isCutShort && pool.isComplete),
    }
  );
}
