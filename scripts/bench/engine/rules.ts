import type { Highs } from 'highs';
import { indicesWhere, times } from '@/base/arrays';
import { contestOf, type Election } from '@/engine/election';
import { seededRandom } from '@/engine/random';
import { decidingContest } from '@/engine/result/nearest';
import { bestBoardOf, tiedOf } from '@/engine/result/outcome';
import { tally } from '@/engine/result/tally';
import type { Rule } from '@/engine/rules';
import { boardOf, keepsRules, type Contest, type Fixed, type Margin } from '@/engine/solver/contest';
import { flowSolver } from '@/engine/solver/flow-solver';
import { madeUpElection } from '@/engine/testing/made-up';
import type { Line } from '../line';
import { highsSolver } from './highs';
import { fasterLine, mustAgree } from './lines';
import { manyRulesElections } from './many-rules';
import { boardProgram } from './program';
import { medianOf, onProcessor } from './timing';

const MANY_RULES_DRAWN = 6;
const WARM_UP_RUNS = 10;

interface Answer {
  total: number | undefined;
  tied: number[];
  margins: Margin[];
}

function byOurSearch(election: Election): Answer {
  const { outcome, margins } = tally(election);
  return { total: bestBoardOf(outcome)?.total, tied: tiedOf(outcome), margins };
}

/**
 * HiGHS at its best: it is told how far outside the board must lie, it is asked only where the flow's board breaks a
 * rule, and ties are read off the margins.
 */
function byHighs(highs: Highs, election: Election, contest: Contest): Answer {
  const solveProgram = highsSolver(highs);
  function bestBoard(fixed?: Fixed) {
    const relaxed = flowSolver.bestBoard(contest, fixed);
    if (!relaxed || keepsRules(contest, relaxed)) return relaxed;
    const elected = solveProgram(boardProgram(contest, fixed));
    return elected && boardOf(contest, elected);
  }
  const best = bestBoard();
  if (!best) return { total: undefined, tied: [], margins: [] };
  const margins = election.candidates.map((_, index) => {
    const other = bestBoard(new Map([[index, !best.elected.includes(index)]]));
    return other && best.total - other.total;
  });
  return { total: best.total, tied: indicesWhere(margins, (margin) => margin === 0), margins };
}

/** Three in ten are women, one in five is early in their career, and a few employers have many candidates. */
function withAttributes(election: Election, employers: number, seed = 'attributes'): Election {
  const random = seededRandom(seed);
  const candidates = election.candidates.map((candidate) => ({
    ...candidate,
    values: [
      random() < 0.3 ? 'Woman' : 'Man',
      `E${Math.floor(random() ** 1.5 * employers)}`,
      ['Early', 'Middle', 'Middle', 'Senior', 'Senior'][Math.floor(random() * 5)]!,
    ].map((value) => [value]),
  }));
  return { ...election, candidates };
}

const women = (min: number): Rule => ({ attribute: 0, value: 'Woman', min, max: null });
const eachEmployer = (max: number): Rule => ({ attribute: 1, value: null, min: null, max });
const career = (value: string, min: number | null, max: number | null): Rule => ({
  attribute: 2,
  value,
  min,
  max,
});

/** Rules that each ask for one person more, or one fewer, than the board without rules has. */
function withBindingRules(election: Election, count: number): Election {
  const seated = flowSolver
    .bestBoard(contestOf(election))!
    .elected.map((index) => election.candidates[index]!);
  const groups = (attribute: number, prefix: string, values: number) =>
    times(values, (index) => {
      const value = `${prefix}${index}`;
      return {
        attribute,
        value,
        held: seated.filter((one) => one.values[attribute]!.includes(value)).length,
      };
    }).sort((a, b) => a.held - b.held);
  type Group = ReturnType<typeof groups>[number];
  const more = ({ attribute, value, held }: Group): Rule => ({ attribute, value, min: held + 1, max: null });
  const fewer = ({ attribute, value, held }: Group): Rule => ({ attribute, value, min: null, max: held - 1 });
  const employers = groups(1, 'E', 12);
  const careers = groups(2, 'K', 4);
  const rules = [
    more(groups(0, 'G', 2)[0]!),
    more(careers[0]!),
    fewer(careers.at(-1)!),
    fewer(employers.at(-1)!),
    fewer(employers.at(-2)!),
    fewer(employers.at(-3)!),
    more(careers[1]!),
    ...employers.slice(0, 3).map(more),
  ];
  return { ...election, rules: rules.slice(0, count) };
}

const ruledElections = (): [work: string, election: Election][] => [
  ['3×3, 9 seats, 30 candidates, 5 rules', withBindingRules(madeUpElection(3, 3, 9, 30), 5)],
  ['4×5, 20 seats, 100 candidates, 10 rules', withBindingRules(madeUpElection(4, 5, 20, 100), 10)],
  [
    '11×7, 80 seats, 300 candidates, 1 rule',
    { ...withAttributes(madeUpElection(11, 7, 80, 300), 120), rules: [women(32)] },
  ],
  [
    '8×6, 50 seats, 200 candidates, 3 rules',
    {
      ...withAttributes(madeUpElection(8, 6, 50, 200), 80),
      rules: [women(22), eachEmployer(3), career('Early', 14, null)],
    },
  ],
];

/** `plans` are further elections to time, each under its name. */
export function ruleLines(highs: Highs, plans: [work: string, election: Election][]): Line[] {
  const elections = [...ruledElections(), ...manyRulesElections(MANY_RULES_DRAWN), ...plans];
  // The compiler's own threads count as processor time, so they are given their work first.
  for (const [, election] of elections) times(WARM_UP_RUNS, () => byOurSearch(election));
  const ours = elections.map(([, election]) => medianOf(() => onProcessor(() => byOurSearch(election))));
  return elections.map(([work, election], index) => {
    mustAgree(`${work}, a board exists`, ours[index]!.answer.total !== undefined, true);
    const contest = decidingContest(election);
    // A run takes HiGHS up to seconds, so it gets the better of two.
    const peer = times(2, () => onProcessor(() => byHighs(highs, election, contest))).sort(
      (a, b) => a.ms - b.ms,
    )[0]!;
    return fasterLine(
      `Board, ties and every margin under extra rules, against HiGHS: ${work}`,
      10,
      ours[index]!,
      peer,
    );
  });
}
