import type { Highs, ModelData } from 'highs';
import { indicesWhere } from '../arrays';
import type { Program, ProgramSolver } from './program';

const SOLVE_SECONDS = 30;

/** The solver stopped without a proof, so there is no answer to show. */
export class Unproven extends Error {}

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
      values: constraints.flatMap((constraint) => constraint.weights ?? constraint.variables.map(() => 1)),
    },
  };
}

export function highsSolver(highs: Highs, seconds = SOLVE_SECONDS): ProgramSolver {
  const { modelStatus, variableType } = highs.constants;
  return (program) => {
    if ([...program.variables, ...program.constraints].some(({ min, max }) => min > max)) return null;
    const integrality = program.variables.map(() => variableType.integer);
    return highs.withModel({ ...linearModel(highs, program), integrality }, (model) => {
      model.options.set({ output_flag: false, mip_rel_gap: 0, mip_abs_gap: 0, time_limit: seconds });
      // A fixed cost on every solve, and most of the time on programs this small.
      model.options.set({ mip_heuristic_run_feasibility_jump: false });
      model.run();
      const status = model.getModelStatus();
      if (status === modelStatus.infeasible) return null;
      if (status === modelStatus.optimal)
        return indicesWhere([...model.getSolution().colValue], (value) => value > 0.5);
      throw new Unproven(
        status === modelStatus.timeLimit
          ? `The solver ran out of time (${seconds} seconds) before it could prove an answer. Try fewer or looser extra rules.`
          : 'The solver stopped before it could prove an answer. Try fewer or looser extra rules.',
      );
    });
  };
}
