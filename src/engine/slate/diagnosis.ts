import { indicesWhere } from '../arrays';
import { looserLevels, type Level, type Place, type Range } from '../bounds';
import { contestOf, quotasOf, type Election } from '../election';
import { nomineesByCell, withApprovals, type Contest, type Solver } from '../solver/contest';
import { flowSolver } from '../solver/flow-solver';
import { minimalConflict } from './conflict';
import { findShortages, seatsBeyond, type Shortage } from './shortages';

/** Why no board exists, and the looser levels at which one does. */
export type Diagnosis = { looser: Level[] } & (
  | /** `repair` is one smallest set of further nominees, by cell, that lets the bounds be met. */
    { cause: 'thin-slate'; shortages: Shortage[]; repair: number[] }
    /** No board from this slate meets all of these, though one meets any fewer. */
  | { cause: 'rules'; conflict: Place[] }
);

export const withoutVotes = (contest: Contest): Contest => withApprovals(contest, () => 0);

export function diagnose(solver: Solver, election: Election): Diagnosis {
  const contest = withoutVotes(contestOf(election));
  const looser = looserLevels(election.level).filter((level) =>
    solver.bestBoard(withoutVotes(contestOf(election, level))),
  );
  if (flowSolver.bestBoard(contest))
    return { cause: 'rules', conflict: conflictOf(solver, election, contest), looser };
  const nominees = nomineesByCell(contest);
  const shortages = findShortages(contest.bounds, nominees);
  return { cause: 'thin-slate', shortages, repair: seatsBeyond(contest.bounds, nominees), looser };
}

function conflictOf(solver: Solver, election: Election, contest: Contest): Place[] {
  const { bounds } = contest;
  const open = { min: 0, max: bounds.seats };
  const ranges = { quota: quotasOf(election), row: bounds.rows, column: bounds.columns, cell: bounds.cells };
  const places = (['quota', 'row', 'column', 'cell'] as const).flatMap((kind) =>
    indicesWhere<Range>(ranges[kind], ({ min, max }) => min > 0 || max < bounds.seats).map((index) => ({
      kind,
      index,
    })),
  );
  return minimalConflict<Place>(places, (kept) => {
    const keptOf = (kind: Place['kind']) =>
      new Set(kept.filter((place) => place.kind === kind).map(({ index }) => index));
    const only = (kind: Place['kind']) => {
      const chosen = keptOf(kind);
      return ranges[kind].map((range, index) => (chosen.has(index) ? range : open));
    };
    return !solver.bestBoard({
      candidates: contest.candidates,
      bounds: { seats: bounds.seats, rows: only('row'), columns: only('column'), cells: only('cell') },
      quotas: [...keptOf('quota')].map((index) => ranges.quota[index]!),
    });
  });
}
