import { narrowCells } from '@/engine/bounds';
import { allCases, indexCases } from '@/engine/cases/case-index';
import { bestInCase } from '@/engine/cases/ranked';
import { candidatesByCell } from '@/engine/solver/contest';
import type { RecruitPool, Recruits } from './pool';

/** Past this many cases, rules are not tried on each one. */
const CASES_TRIED_WITH_RULES = 400n;

/** A count is made for every kind of recruit, so each gets a small share of the usual effort. */
const COUNTING_EFFORT = 1 / 200;

/** The cases that the slate can fill with these recruits. Null if there are too many to count. */
function fillableCases(pool: RecruitPool, recruits: Recruits): bigint | null {
  const contest = pool.contestWith(recruits);
  const candidates = candidatesByCell(contest);
  const index = indexCases(
    narrowCells(contest.bounds, (cell) => ({ max: candidates[cell]! })),
    COUNTING_EFFORT,
  );
  if (!index || contest.quotas.length === 0) return index?.count ?? null;
  return index.count > CASES_TRIED_WITH_RULES
    ? null
    : BigInt(allCases(index).filter((seats) => bestInCase(contest, seats)).length);
}

export interface Widest {
  /** The kinds that open the most cases. Empty if one more candidate opens none. */
  kinds: number[];
  before: bigint;
  after: bigint;
}

/** Where one candidate more than `recruits` gives the voters the most cases to choose among. Null if they cannot be counted. */
export function widestChoice(pool: RecruitPool, recruits: Recruits): Widest | null {
  const before = fillableCases(pool, recruits);
  if (before === null) return null;
  const widest: Widest = { kinds: [], before, after: before };
  for (const kind of pool.kinds.keys()) {
    const after = fillableCases(pool, recruits.with(kind, recruits[kind]! + 1));
    if (after === null) return null;
    if (after > widest.after) Object.assign(widest, { kinds: [], after });
    if (after === widest.after && after > before) widest.kinds.push(kind);
  }
  return widest;
}
