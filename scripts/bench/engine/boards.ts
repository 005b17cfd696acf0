import type { Highs } from 'highs';
import { indicesWhere, sum } from '@/base/arrays';
import { contestOf } from '@/engine/election';
import type { Contest, Fixed, Margin } from '@/engine/solver/contest';
import { flowSolver } from '@/engine/solver/flow-solver';
import { madeUpElection } from '@/engine/testing/made-up';
import type { Line } from '../line';
import { linearModel } from './highs';
import { fasterLine } from './lines';
import { boardProgram } from './program';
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
