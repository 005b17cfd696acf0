import { indices, indicesWhere, times, toColumns, toRows } from '../arrays';
import { exactly, type Case, type Range } from '../bounds';
import type { Contest, Fixed } from './contest';

/** A sum of variables held within a range. Weights are 1 unless given. */
export interface Constraint extends Range {
  variables: readonly number[];
  weights?: readonly number[];
}

/** Maximise the gains of variables that are 0 or 1. The first variables are the candidates. */
export interface Program {
  variables: (Range & { gain: number })[];
  constraints: Constraint[];
}

/** The optimum's variables that are 1, or null if there is none. Throws rather than guess. */
export type ProgramSolver = (program: Program) => number[] | null;

/** With `unlike`, only boards in another case than that one count. */
export function boardProgram({ bounds, candidates, quotas }: Contest, fixed?: Fixed, unlike?: Case): Program {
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
  if (unlike) {
    // One switch for each cell that could hold a seat more; some switch must be on.
    const growable = indicesWhere(
      unlike,
      (held, cell) => held < Math.min(bounds.cells[cell]!.max, byCell[cell]!.length),
    );
    const switches = growable.map((cell) => {
      const variable = variables.push({ gain: 0, min: 0, max: 1 }) - 1;
      const weights = [...byCell[cell]!.map(() => 1), -unlike[cell]! - 1];
      constraints.push({ min: 0, max: bounds.seats, variables: [...byCell[cell]!, variable], weights });
      return variable;
    });
    constraints.push({ min: 1, max: bounds.cells.length, variables: switches });
  }
  return { variables, constraints };
}
