import { filled, indices, indicesWhere, sum } from '../../src/base/arrays';
import type { Election } from '../../src/engine/election';
import type { Outside } from '../../src/engine/outside';
import type { Contender } from '../../src/engine/solver/contest';
import type { Program, ProgramSolver } from '../bench/engine/program';
import { answerFrom, NO_BOARD, type Answer } from '@/engine/testing/bylaws/answer';
import { aimsOf, compareDistances, demandsOf, distanceOf, type Demand } from '@/engine/testing/bylaws/method';

/** More than any board of these elections lies outside. */
const FAR = 500;

/** The boards of a slate. With no `within`, the best is the least outside; otherwise the most approved within it. */
function programOf(
  election: Election,
  slate: readonly Contender[],
  demands: Demand[],
  within?: Outside,
): Program {
  const { seats } = election.membership.targets;
  const variables = slate.map(({ approvals, withdrawn }) => ({
    gain: within ? approvals : 0,
    min: 0,
    max: withdrawn ? 0 : 1,
  }));
  const constraints: Program['constraints'] = [
    { min: seats, max: seats, variables: indices(slate.length) },
    ...demands.map(({ min, max, candidates }) => ({ min, max, variables: candidates })),
  ];
  const misses: Record<keyof Outside, number[]> = { lines: [], cells: [] };
  for (const { part, cells, min, max } of aimsOf(election)) {
    const miss = { gain: within ? 0 : -{ lines: FAR, cells: 1 }[part], min: 0, max: within?.[part] ?? FAR };
    const [under, over] = [variables.push(miss) - 1, variables.push(miss) - 1];
    misses[part].push(under, over);
    const standing = indicesWhere(slate, ({ cell }) => cells.includes(cell));
    constraints.push({ min, max, variables: [...standing, under, over], subtracted: over });
  }
  for (const part of ['lines', 'cells'] as const)
    constraints.push({ min: 0, max: within?.[part] ?? FAR, variables: misses[part] });
  return { candidates: slate.length, variables, constraints };
}

export function byHighs(solve: ProgramSolver, election: Election): Answer {
  const { candidates, membership } = election;
  function leastOutside(slate: readonly Contender[], demands: Demand[]): Outside | null {
    const board = solve(programOf(election, slate, demands));
    const seats = membership.members.map(
      (_, cell) => board?.filter((one) => slate[one]!.cell === cell).length ?? 0,
    );
    return board && distanceOf(aimsOf(election), seats);
  }
  const least = leastOutside(candidates, demandsOf(election));
  if (!least) return NO_BOARD;
  if (election.ifShort === 'stop') {
    const fullSlate = membership.members.flatMap((_, cell) =>
      filled(membership.targets.seats, { cell, approvals: 0, withdrawn: false }),
    );
    if (compareDistances(leastOutside(fullSlate, [])!, least) < 0) return NO_BOARD;
  }

  const program = programOf(election, candidates, demandsOf(election), least);
  const totalOf = (board: number[] | null) =>
    board ? sum(board.map((one) => candidates[one]!.approvals)) : -Infinity;
  const best = solve(program)!;
  const totals = candidates.map((_, index) => {
    const seats = best.includes(index) ? 0 : 1;
    const reversal = { min: seats, max: seats, variables: [index] };
    const reversed = totalOf(solve({ ...program, constraints: [...program.constraints, reversal] }));
    return seats === 1
      ? { with: reversed, without: totalOf(best) }
      : { with: totalOf(best), without: reversed };
  });
  return answerFrom(totals, least);
}
