import { indicesWhere } from '@/base/arrays';
import { hasCases } from '@/engine/balance';
import { looserLevels, type Level, type Place, type Range } from '@/engine/bounds';
import { contestOf, quotasOf, type Election } from '@/engine/election';
import { candidatesByCell, withoutVotes, type Contest } from '@/engine/solver/contest';
import { flowSolver } from '@/engine/solver/flow-solver';
import { minimalConflict } from './conflict';
import { findShortages, seatsBeyond, type Shortage } from './shortages';
import { bestBoard } from '@/engine/solver/solver';

/** Why no board exists, and the looser levels at which one does. */
export type Diagnosis = { looser: Level[] } & (
  | /** `repair` is one smallest set of further candidates, by cell, that lets the bounds be met. */
    { cause: 'thin-slate'; shortages: Shortage[]; repair: number[] }
    /** No board from this slate meets all of these, though one meets any fewer. */
  | { cause: 'rules'; conflict: Place[] }
  /** No table at all keeps the rules on rows and columns. */
  | { cause: 'line-rules' }
);

export function diagnose(election: Election): Diagnosis {
  if (!hasCases(election.membership)) return { cause: 'line-rules', looser: [] };
  // Where the bounds would have given way, they are not what stands in the way.
  const level = election.ifShort === 'stop' ? election.level : 'none';
  const contest = withoutVotes(contestOf(election, level));
  const looser = looserLevels(level).filter((other) => bestBoard(withoutVotes(contestOf(election, other))));
  if (flowSolver.bestBoard(contest))
    return { cause: 'rules', conflict: conflictOf(election, contest), looser };
  const standing = candidatesByCell(contest);
  const shortages = findShortages(contest.bounds, standing);
  return { cause: 'thin-slate', shortages, repair: seatsBeyond(contest.bounds, standing), looser };
}

function conflictOf(election: Election, contest: Contest): Place[] {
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
    return !bestBoard({
      candidates: contest.candidates,
      bounds: { seats: bounds.seats, rows: only('row'), columns: only('column'), cells: only('cell') },
      quotas: [...keptOf('quota')].map((index) => ranges.quota[index]!),
    });
  });
}
