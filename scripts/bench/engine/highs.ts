import type { Highs, ModelData } from 'highs';
import { indicesWhere } from '@/base/arrays';
import type { Program, ProgramSolver } from './program';

/** The program without its demand for whole numbers. */
export function linearModel(highs: Highs, { variables, constraints }: Program): ModelData {
  const starts = [0];
  for (const constraint of constraints) starts.push(starts.at(-1)! + constraint.variables.length);
  const size = { numCols: variables.length, numRows: constraints.length };
  return {
    ...size,
    sense: highs.constants.objectiveSense.maximize,
    colCost: variables.map(({ gain }) => gain),
    colLower: variables.map(({ min }) => min),
    colUpper: variables.map(({ max }) => max),
    rowLower: constraints.map(({ min }) => min),
    rowUpper: constraints.map(({ max }) => max),
    matrix: {
      ...size,
      format: 'csr',
      starts,
      indices: constraints.flatMap((constraint) => constraint.variables),
      values: constraints.flatMap((constraint) =>
        constraint.variables.map((variable) => (variable === constraint.subtracted ? -1 : 1)),
      ),
    },
  };
}

/** Every variable of the optimum, or null if there is none. */
export function optimumOf(
  highs: Highs,
  program: Program,
  presolve: 'choose' | 'off' = 'choose',
): number[] | null {
  const { modelStatus, variableType } = highs.constants;
  if ([...program.variables, ...program.constraints].some(({ min, max }) => min > max)) return null;
  const integrality = program.variables.map(() => variableType.integer);
  return highs.withModel({ ...linearModel(highs, program), integrality }, (model) => {
    model.options.set({ output_flag: false, mip_rel_gap: 0, mip_abs_gap: 0, presolve });
    // A fixed cost on every solve, and most of the time on programs this small.
    model.options.set({ mip_heuristic_run_feasibility_jump: false });
    model.run();
    const status = model.getModelStatus();
    if (status === modelStatus.infeasible) return null;
    if (status === modelStatus.optimal) return [...model.getSolution().colValue].map(Math.round);
    throw new Error('HiGHS stopped without an answer.');
  });
}

export const highsSolver =
  (highs: Highs): ProgramSolver =>
  (program) => {
    const values = optimumOf(highs, program);
    return values && indicesWhere(values.slice(0, program.candidates), (value) => value === 1);
  };
