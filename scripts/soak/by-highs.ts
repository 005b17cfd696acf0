import type { Highs } from 'highs';
import { indices, indicesWhere, sum } from '@/base/arrays';
import { exactly } from '@/engine/bounds';
import type { Election } from '@/engine/election';
import type { Outside } from '@/engine/outside';
import { answerFrom, NO_BOARD, type Answer } from '@/engine/testing/bylaws/answer';
import {
  aimsOf,
  attemptsOf,
  compareDistances,
  demandsOf,
  distanceOf,
  lineLimitsOf,
  standingOf,
  type Demand,
  type Part,
} from '@/engine/testing/bylaws/method';
import { optimumOf } from '../bench/engine/highs';
import type { Program } from '../bench/engine/program';

/** More than any board of these elections lies outside. */
const FAR = 500;

/** HiGHS crashes on a few of these programs if it is allowed to simplify them first. */
const solve = (highs: Highs, program: Program) => optimumOf(highs, program, 'off');

/**
 * The boards with so many open seats. With no `within`, the best is the least outside; otherwise the most approved
 * within it. After the candidates come the open seats of each cell.
 */
function programOf(election: Election, open: number, demands: readonly Demand[], within?: Outside): Program {
  const { candidates, membership } = election;
  const standing = standingOf(election);
  const variables = candidates.map(({ approvals }, index) => ({
    gain: within ? approvals : 0,
    min: 0,
    max: Number(standing.includes(index)),
  }));
  const added = (max: number, gain = 0) => variables.push({ gain, min: 0, max }) - 1;
  const openIn = membership.members.map(() => added(open));
  const seatsOf = ({ cells }: Part) => [
    ...indicesWhere(candidates, ({ cell }) => cells.includes(cell)),
    ...cells.map((cell) => openIn[cell]!),
  ];
  const constraints: Program['constraints'] = [
    { ...exactly(membership.targets.seats - open), variables: indices(candidates.length) },
    { ...exactly(open), variables: openIn },
    ...lineLimitsOf(election).map((line) => ({ min: line.min, max: line.max, variables: seatsOf(line) })),
  ];
  const unmet = membership.attributes.map((): number[] => []);
  for (const { attribute, candidates: holders, min, max } of demands) {
    const lacking = added(open);
    unmet[attribute]!.push(lacking);
    constraints.push(
      { min: 0, max, variables: holders },
      { min, max: FAR, variables: [...holders, lacking] },
    );
  }
  constraints.push(...unmet.map((lacking) => ({ min: 0, max: open, variables: lacking })));
  for (const [part, weight] of [
    ['lines', FAR],
    ['cells', 1],
  ] as const) {
    const miss = () => (within ? added(within[part]) : added(FAR, -weight));
    const misses = aimsOf(election)
      .filter((aim) => aim.part === part)
      .flatMap((aim) => {
        const [under, over] = [miss(), miss()];
        constraints.push({
          min: aim.min,
          max: Math.min(aim.max, FAR),
          variables: [...seatsOf(aim), under, over],
          subtracted: over,
        });
        return [under, over];
      });
    constraints.push({ min: 0, max: within?.[part] ?? FAR, variables: misses });
  }
  return { candidates: candidates.length, variables, constraints };
}

function leastOutside(
  highs: Highs,
  election: Election,
  open: number,
  demands: readonly Demand[],
): Outside | null {
  const { candidates, membership } = election;
  const values = solve(highs, programOf(election, open, demands));
  if (!values) return null;
  const seats = membership.members.map((_, cell) => values[candidates.length + cell]!);
  candidates.forEach(({ cell }, index) => {
    seats[cell]! += values[index]!;
  });
  return distanceOf(aimsOf(election), seats);
}

function bestTotals(highs: Highs, { candidates }: Election, program: Program) {
  const boardOf = (asked: Program) => {
    const values = solve(highs, asked);
    return values && indicesWhere(candidates, (_, index) => values[index] === 1);
  };
  const totalOf = (board: number[] | null) =>
    board ? sum(board.map((one) => candidates[one]!.approvals)) : -Infinity;
  const best = boardOf(program)!;
  return candidates.map((_, index) => {
    const isElected = best.includes(index);
    const reversal = { ...exactly(isElected ? 0 : 1), variables: [index] };
    const reversed = totalOf(boardOf({ ...program, constraints: [...program.constraints, reversal] }));
    return isElected
      ? { with: totalOf(best), without: reversed }
      : { with: reversed, without: totalOf(best) };
  });
}

export function byHighs(highs: Highs, election: Election): Answer {
  for (const { open, isCutBack } of attemptsOf(election)) {
    const demands = demandsOf(election, isCutBack);
    const least = leastOutside(highs, election, open, demands);
    if (!least) continue;
    // With every seat open and no rule on an attribute, the least outside are the admissible cases.
    const admissible = () => leastOutside(highs, election, election.membership.targets.seats, [])!;
    if (election.ifShort === 'stop' && compareDistances(admissible(), least) < 0) break;
    return answerFrom(bestTotals(highs, election, programOf(election, open, demands, least)), least, open);
  }
  return NO_BOARD;
}
