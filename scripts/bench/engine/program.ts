import { indices, times, toColumns, toRows } from '@/base/arrays';
import { exactly, type Bounds, type Range } from '@/engine/bounds';
import type { Contest, Fixed } from '@/engine/solver/contest';

/** A sum of variables held within a range. */
export interface Constraint extends Range {
  variables: readonly number[];
  /** The one among them that is taken away instead. */
  subtracted?: number;
}

/** Maximise the gains of whole variables. The first are the candidates, each 0 or 1. */
export interface Program {
  candidates: number;
  variables: (Range & { gain: number })[];
  constraints: Constraint[];
}

/** The candidates who are 1 in the optimum, or null if there is none. Throws rather than guess. */
export type ProgramSolver = (program: Program) => number[] | null;

export function boardProgram({ bounds, candidates, quotas, leeway }: Contest, fixed?: Fixed): Program {
  const byCell = times(bounds.cells.length, (): number[] => []);
  candidates.forEach(({ cell }, index) => byCell[cell]!.push(index));
  const width = bounds.columns.length;
  const within = (ranges: readonly Range[], groups: readonly number[][]): Constraint[] =>
    ranges.map(({ min, max }, index) => ({ min, max, variables: groups[index]! }));
  const lines = (cells: number[][][]) => cells.map((line) => line.flat());
  const withinLines = ({ rows, columns }: Bounds) => [
    ...within(rows, lines(toRows(byCell, width))),
    ...within(columns, lines(toColumns(byCell, width))),
  ];

  const variables = candidates.map(({ approvals, withdrawn }, index) => ({
    gain: approvals,
    min: fixed?.get(index) ? 1 : 0,
    max: withdrawn || fixed?.get(index) === false ? 0 : 1,
  }));
  const constraints: Constraint[] = [
    { ...exactly(bounds.seats), variables: indices(candidates.length) },
    ...within(bounds.cells, byCell),
    ...withinLines(bounds),
    ...quotas.map(({ min, max, candidates: members }) => ({ min, max, variables: members })),
  ];
  function allowOutside(aims: Constraint[], limit: number): void {
    const first = variables.length;
    for (const aim of aims) {
      const under = variables.push({ gain: 0, min: 0, max: limit }) - 1;
      const over = variables.push({ gain: 0, min: 0, max: limit }) - 1;
      constraints.push({
        min: aim.min,
        max: Math.max(aim.min, aim.max),
        variables: [...aim.variables, under, over],
        subtracted: over,
      });
    }
    constraints.push({ min: 0, max: limit, variables: indices(variables.length).slice(first) });
  }
  if (leeway) {
    allowOutside(withinLines(leeway.aims), leeway.lines);
    allowOutside(within(leeway.aims.cells, byCell), leeway.cells);
  }
  return { candidates: candidates.length, variables, constraints };
}
