import { indices } from '../arrays';
import { narrowCells } from '../bounds';
import { allCases, indexCases } from '../cases/case-index';
import { countCases, type Count } from '../cases/count';
import { bestInCase } from '../cases/ranked';
import { contestOf, type Election } from '../election';
import { possibleSeats } from '../flow/extremes';
import { nomineesByCell, type Contest, type Solver } from '../solver/contest';
import { withoutVotes } from './diagnosis';

/** Past this many cases, extra rules are not tried on each one. */
const CASES_TRIED_WITH_RULES = 300n;
/** Uneven nominees put most large tables past any budget, and the check is live, so it gives up sooner. */
const COUNTING_EFFORT = 1 / 4;

export interface SlateCheck {
  fillable: Count;
  /** The extra rules may close some of the cases counted. */
  fillableIsUpperLimit: boolean;
  /** Further nominees that each cell needs before every case has enough. */
  wanted: number[];
  /** On every possible board. */
  certain: number[];
  /** Standing, but on no possible board. */
  hopeless: number[];
}

export function checkSlate(solver: Solver, election: Election): SlateCheck {
  const contest = withoutVotes(contestOf(election));
  const nominees = nomineesByCell(contest);
  const board = solver.bestBoard(contest);
  // With no votes every board is a best board, so the untied are those whose fate no vote can change.
  const open = new Set(board ? solver.tied(contest, board) : []);
  const settled = indices(contest.candidates.length).filter(
    (index) => !open.has(index) && !contest.candidates[index]!.withdrawn,
  );
  const seated = new Set(board?.elected);
  return {
    ...(board
      ? countFillable(solver, contest, nominees)
      : { fillable: { kind: 'exact', value: 0n }, fillableIsUpperLimit: false }),
    wanted: possibleSeats(contest.bounds).map((most, cell) => Math.max(0, most - nominees[cell]!)),
    certain: settled.filter((index) => seated.has(index)),
    hopeless: board ? settled.filter((index) => !seated.has(index)) : [],
  };
}

function countFillable(
  solver: Solver,
  contest: Contest,
  nominees: number[],
): Pick<SlateCheck, 'fillable' | 'fillableIsUpperLimit'> {
  const bounds = narrowCells(contest.bounds, (cell) => ({ max: nominees[cell]! }));
  const fillable = countCases(bounds, COUNTING_EFFORT);
  const hasRules = contest.quotas.length > 0;
  const index =
    hasRules && fillable.kind === 'exact' && fillable.value <= CASES_TRIED_WITH_RULES && indexCases(bounds);
  if (!index) return { fillable, fillableIsUpperLimit: hasRules };
  const value = BigInt(allCases(index).filter((seats) => bestInCase(solver, contest, seats)).length);
  return { fillable: { kind: 'exact', value }, fillableIsUpperLimit: false };
}
