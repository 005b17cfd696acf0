import { indicesWhere } from '@/base/arrays';
import type { Election } from '@/engine/election';
import type { Outside } from '@/engine/outside';
import { bestBoardOf, electedOf, tiedOf } from '@/engine/result/outcome';
import { tally } from '@/engine/result/tally';

/** All that the engine and its peer must agree on. Candidates are known by their position. */
export interface Answer {
  status: string;
  total: number | null;
  elected: number[];
  tied: number[];
  margins: (number | null)[];
  outside: Outside | null;
  open: number | null;
}

export const NO_BOARD: Answer = {
  status: 'infeasible',
  total: null,
  elected: [],
  tied: [],
  margins: [],
  outside: null,
  open: null,
};

const ascending = (candidates: readonly number[]) => candidates.toSorted((a, b) => a - b);

export function byEngine(election: Election): Answer {
  const { outcome, margins, outside, open } = tally(election);
  return {
    status: outcome.status,
    total: bestBoardOf(outcome)?.total ?? null,
    elected: ascending(electedOf(outcome)),
    tied: ascending(tiedOf(outcome)),
    margins,
    outside,
    open: outcome.status === 'infeasible' ? null : open,
  };
}

/** A candidate's most approved boards: with them, and without. −Infinity where there is none. */
export interface BestTotals {
  with: number;
  without: number;
}

/** What follows from each candidate's best totals. There must be a board. */
export function answerFrom(totals: readonly BestTotals[], outside: Outside, open: number): Answer {
  const tied = indicesWhere(totals, (best) => best.with === best.without);
  return {
    status: tied.length > 0 ? 'tied' : 'decided',
    total: Math.max(...totals.map((best) => best.with)),
    elected: indicesWhere(totals, (best) => best.with > best.without),
    tied,
    margins: totals
      .map((best) => Math.abs(best.with - best.without))
      .map((gap) => (gap < Infinity ? gap : null)),
    outside,
    open,
  };
}
