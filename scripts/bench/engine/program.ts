import { indices, times, toColumns, toRows } from '@/base/arrays';
import { exactly, type Range } from '@/engine/bounds';
import type { Contest, Fixed } from '@/engine/solver/contest';

/** A sum of variables held within a range. */
export interface Constraint extends Range {
  variables: readonly number[];
}

/** Maximise the gains of variables that are 0 or 1. The variables are the candidates. */
export interface Program {
  variables: (Range & { gain: number })[];
  constraints: Constraint[];
}

/** The optimum's variables that are 1, or null if there is none. Throws rather than guess. */
export type ProgramSolver = (program: Program) => number[] | null;

export function boardProgram({ bounds, candidates, quotas }: Contest, fixed?: Fixed): Program {
  const byCell = times(bounds.cells.length, (): number[] => []);
  candidates.forEach(({ cell }, index) => byCell[cell]!.push(index));
  const width = bounds.columns.length;
  const within = (ranges: readonly Range[], groups: readonly number[][]): Constraint[] =>
    ranges.map(({ min, max }, index) => ({ min, max, variables: groups[index]! }));
  const lines = (cells: number[][][]) => cells.map((line) => line.flat());

  const variables = candidates.map(({ approvals, withdrawn }, index) => ({
    gain: approvals,
    min: fixed?.get(index) ? 1 : 0,
    max: withdrawn || fixed?.get(index) === false ? 0 : 1,
  }));
  const constraints: Constraint[] = [
    { ...exactly(bounds.seats), variables: indices(candidates.length) },
    ...within(bounds.cells, byCell),
    ...within(bounds.rows, lines(toRows(byCell, width))),
    ...within(bounds.columns, lines(toColumns(byCell, width))),
    ...quotas.map(({ min, max, candidates: members }) => ({ min, max, variables: members })),
  ];
  return { variables, constraints };
}
