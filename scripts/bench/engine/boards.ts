import type { Highs } from 'highs';
import { indicesWhere, sum, times } from '../../../src/engine/arrays';
import { contestOf, type Election, type Rule } from '../../../src/engine/election';
import { decide } from '../../../src/engine/result/outcome';
import { quotaBreaches, type Contest, type Fixed, type Margin } from '../../../src/engine/solver/contest';
import { flowSolver } from '../../../src/engine/solver/flow-solver';
import { highsSolver, linearModel } from '../../../src/engine/solver/highs';
import { boardProgram } from '../../../src/engine/solver/program';
import { ruleSolver } from '../../../src/engine/solver/rule-solver';
import { madeUpElection } from '../../../src/engine/testing/made-up';
import type { Line } from '../line';
import { fasterLine, mustAgree, withinLine } from './lines';
import { medianOf, once, timed, type Timed } from './timing';

const SIZES = [
  [2, 3, 6, 12],
  [6, 6, 18, 60],
  [11, 7, 80, 267],
  [30, 30, 500, 5000],
] as const;

/** Times the solve alone: building and loading the linear program are left out. */
const byHighs = (highs: Highs, contest: Contest, fixed?: Fixed) =>
  highs.withModel(linearModel(highs, boardProgram(contest, fixed)), (model) => {
    model.options.set({ output_flag: false });
    const { ms } = once(() => model.run());
    const isSolved = model.getModelStatus() === highs.constants.modelStatus.optimal;
    return { ms, answer: isSolved ? Math.round(model.getObjectiveValue()) : undefined };
  });

export function boardLines(highs: Highs): Line[] {
  const contests = SIZES.map(([height, width, seats, nominees]) =>
    contestOf(madeUpElection(height, width, seats, nominees)),
  );
  // All of ours go first: while V8 is optimising HiGHS in the background, JavaScript waits its turn.
  const ours = contests.map((contest) => timed(() => flowSolver.bestBoard(contest)?.total));
  // HiGHS takes seconds to reach full speed, so its first pass is thrown away.
  for (const contest of contests) medianOf(() => byHighs(highs, contest));
  return SIZES.map(([height, width, seats, nominees], size) => {
    return fasterLine(
      `Best board against HiGHS, ${height}×${width}, ${seats} seats, ${nominees.toLocaleString('en')} candidates`,
      30,
      ours[size]!,
      medianOf(() => byHighs(highs, contests[size]!)),
    );
  });
}

export function marginLine(highs: Highs): Line {
  const contest = contestOf(madeUpElection(11, 7, 80, 267));
  const ours = timed(() => ({
    total: flowSolver.bestBoard(contest)?.total,
    tied: flowSolver.tied(contest),
    margins: flowSolver.margins(contest),
  }));
  const elected = new Set(flowSolver.bestBoard(contest)?.elected);
  const peer = medianOf((): Timed<typeof ours.answer> => {
    const best = byHighs(highs, contest);
    const reversed = contest.candidates.map((_, index) =>
      byHighs(highs, contest, new Map([[index, !elected.has(index)]])),
    );
    const margins = reversed.map(({ answer }): Margin =>
      answer === undefined ? null : best.answer! - answer,
    );
    return {
      ms: best.ms + sum(reversed.map(({ ms }) => ms)),
      answer: { total: best.answer, tied: indicesWhere(margins, (margin) => margin === 0), margins },
    };
  });
  return fasterLine(
    'Board, ties and every margin at 11×7, against a HiGHS solve a candidate',
    1000,
    ours,
    peer,
  );
}

/** Ten rules, each asking for one person more, or one fewer, than the board without rules has. */
function withBindingRules(election: Election): Election {
  const seated = flowSolver
    .bestBoard(contestOf(election))!
    .elected.map((index) => election.candidates[index]!);
  const groups = (attribute: number, prefix: string, count: number) =>
    times(count, (index) => {
      const value = `${prefix}${index}`;
      return { attribute, value, held: seated.filter(({ values }) => values[attribute] === value).length };
    }).sort((a, b) => a.held - b.held);
  type Group = ReturnType<typeof groups>[number];
  const more = ({ attribute, value, held }: Group): Rule => ({ attribute, value, min: held + 1, max: null });
  const fewer = ({ attribute, value, held }: Group): Rule => ({ attribute, value, min: null, max: held - 1 });
  const [genders, employers, careers] = [groups(0, 'G', 2), groups(1, 'E', 12), groups(2, 'K', 4)];
  const rules = [
    ...[genders[0]!, ...employers.slice(0, 3), ...careers.slice(0, 2)].map(more),
    ...[...employers.slice(-3), careers.at(-1)!].map(fewer),
  ];
  return { ...election, rules };
}

export function ruleLine(highs: Highs): Line {
  const work = 'Board and ties for 100 candidates, 20 seats and 10 binding rules';
  const election = withBindingRules(madeUpElection(4, 5, 20, 100));
  const contest = contestOf(election);
  mustAgree(`${work}, rules that bind`, quotaBreaches(contest, flowSolver.bestBoard(contest)!).length, 10);
  const solveProgram = highsSolver(highs);
  const { ms, answer } = timed(() => decide(ruleSolver(solveProgram), election));
  const direct = solveProgram(boardProgram(contest))!.map((index) => contest.candidates[index]!.approvals);
  mustAgree(work, 'board' in answer && answer.board.total, sum(direct));
  return withinLine(work, 1000, ms);
}
