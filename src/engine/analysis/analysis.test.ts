import { describe, expect, it } from 'vitest';
import { filled, indices, sum, times } from '@/base/arrays';
import { beforeTheVote } from '@/engine/election';
import { MadeUpSlates } from '@/engine/simulation/made-up-slate';
import { assumedRotation } from '@/engine/simulation/rotation';
import { mostVotesWin, tenYears } from '@/engine/simulation/ten-years';
import { byListing } from '@/engine/testing/bylaws/by-listing';
import { placer } from '@/engine/testing/bylaws/judge';
import { compareDistances } from '@/engine/testing/bylaws/method';
import { electionOf, madeUpElection, membershipOf } from '@/engine/testing/made-up';
import { smallElection } from '@/engine/testing/small-elections';
import { analyse, systemAt, type AnalysisRequest } from './analysis';

const requestFor = (election, rest = {}): AnalysisRequest => ({
  election,
  rotation: assumedRotation(election.membership),
  model: {
    seed: 'a',
    voters: 60,
    turnout: filled(election.membership.members.length, 50),
    rowLoyalty: 30,
    columnLoyalty: 30,
    renown: 30,
  },
  candidatesPerSeat: 2,
  today: { marking: 'exactly', keepsRules: false },
  ...rest,
});

const RUNS = 2;
const simulated = (request, runs = RUNS) => analyse(request, undefined, runs).simulation;

function yearsOf({ election, model, candidatesPerSeat, rotation }: AnalysisRequest, system) {
  const slates = new MadeUpSlates(election, model, candidatesPerSeat);
  return indices(RUNS).flatMap((run) => [...tenYears(slates, rotation, system, run)]);
}

/** With rules on attributes, now and then one on a row, and each way to treat a short slate. */
function drawn(seed: number) {
  const election = smallElection(seed, seed % 3);
  const { members, columns, targets, continuing, balance } = election.membership;
  const table = times(members.length / columns.length, (row) =>
    columns.map((_, column) => Number(members[row * columns.length + column].numerator)),
  );
  const lineRules = seed % 5 === 0 ? [{ kind: 'column' as const, index: 0, min: 1, max: null }] : [];
  const ifShort = (['fill', 'nearest', 'stop'] as const)[(seed >> 1) % 3];
  return {
    ...election,
    ifShort,
    membership: membershipOf(table, targets.seats, continuing, balance, lineRules),
  };
}

const mean = (values) => sum(values.map(Number)) / values.length;

/** The board's figures, from the plan's own entries. */
function boardFigures({ membership, rules, candidates }, boards) {
  const width = membership.columns.length;
  const members = membership.members.map(({ numerator }) => Number(numerator));
  const size = membership.targets.seats + membership.continuing.length;
  const isIn = (kind, line, cell) => (kind === 'row' ? Math.floor(cell / width) : cell % width) === line;
  const lines = ['row', 'column'].flatMap((kind) =>
    membership[`${kind}s`].length > 1
      ? membership[`${kind}s`].map((_, line) => (cell) => isIn(kind, line, cell))
      : [],
  );
  const gapsWith = (sign) =>
    boards.map((board) =>
      Math.max(
        ...lines.map(
          (has) =>
            sign *
            ((size * sum(members.filter((_, cell) => has(cell)))) / sum(members) -
              board.filter(({ cell }) => has(cell)).length),
        ),
      ),
    );
  const isOutside = (count, { min, max }) => count < (min ?? 0) || count > (max ?? size);
  const missesRule = (board) =>
    membership.lineRules.some((rule) =>
      isOutside(board.filter(({ cell }) => isIn(rule.kind, rule.index, cell)).length, rule),
    ) ||
    rules.some((rule) =>
      (rule.value
        ? [rule.value]
        : [...board, ...candidates].flatMap(({ values }) => values[rule.attribute])
      ).some((value) =>
        isOutside(board.filter(({ values }) => values[rule.attribute].includes(value)).length, rule),
      ),
    );
  const passedInAtMost = (part, gaps = gapsWith(1)) =>
    Math.min(...gaps.filter((gap) => gaps.filter((other) => other > gap).length <= part * gaps.length));
  return {
    typical: passedInAtMost(0.5),
    bad: passedInAtMost(0.1),
    badSurplus: passedInAtMost(0.1, gapsWith(-1)),
    breaksRule: mean(boards.map(missesRule)),
  };
}

/** One election's figures, by listing every board. */
function voteFigures({ election, elected, recruits }) {
  const { candidates, membership } = election;
  const right = byListing(election);
  const won = sum(elected.map((index) => candidates[index].approvals));
  expect(won).toBe(right.total ?? 0);
  const before = byListing(beforeTheVote(election));
  const approvals = candidates.map((one) => one.approvals).sort((a, b) => b - a);
  const favourite = candidates.findIndex((one) => one.approvals === approvals[0]);
  const least = placer(election)(filled(membership.members.length, 0), membership.targets.seats);
  return {
    won,
    most: sum(approvals.slice(0, elected.length)),
    fallsShort: recruits > 0 || (right.outside !== null && compareDistances(right.outside, least) > 0),
    leavesOpen: right.open !== 0,
    certainWinners: before.elected.length,
    favouriteHopeless: ![...before.elected, ...before.tied].includes(favourite),
  };
}

it('elects the method’s board in every simulated year, and gives the figures that a listing of all boards gives', () => {
  const reached = new Set();
  for (const seed of indices(24)) {
    const request = requestFor(drawn(seed));
    const { today, levels } = simulated(request);
    const systems = [
      { outlook: today, system: mostVotesWin('exactly') },
      ...levels.map(({ level, outlook }) => ({ outlook, system: systemAt(request.election, level) })),
    ];
    for (const { outlook, system } of systems) {
      const years = yearsOf(request, system);
      const votes = years.flatMap(({ vote }) => (vote ? [voteFigures(vote)] : []));
      const meanOf = (key) => mean(votes.map((vote) => vote[key]));
      const right = {
        ...boardFigures(
          request.election,
          years.map(({ board }) => board),
        ),
        passesOver: mean(votes.map(({ won, most }) => won < most)),
        approvalsGivenUp: meanOf('most') && 1 - meanOf('won') / meanOf('most'),
        ...Object.fromEntries(
          ['fallsShort', 'leavesOpen', 'certainWinners', 'favouriteHopeless'].map((key) => [
            key,
            meanOf(key),
          ]),
        ),
      };
      for (const [key, value] of Object.entries(right)) {
        expect(
          { ...outlook, ...outlook.shortfall }[key],
          `seed ${seed}, level ${system.level}, ${key}`,
        ).toBeCloseTo(Math.max(0, value), 9);
        if (value > 0) reached.add(key);
      }
    }
  }
  expect(reached.size).toBe(10);
});

it('counts each year under the plan’s rules, with the board that the last year left', () => {
  const election = drawn(5);
  const years = yearsOf(requestFor(election), systemAt(election, 2));
  expect([election.rules.length, election.membership.lineRules.length]).toEqual([2, 1]);
  for (const { board, vote } of years) {
    const { membership, rules, candidates } = vote.election;
    expect([rules, membership.lineRules]).toEqual([election.rules, election.membership.lineRules]);
    expect(membership.boardTargets.seats).toBe(election.membership.boardTargets.seats);
    expect(new Set(board)).toEqual(
      new Set([...membership.continuing, ...vote.elected.map((index) => candidates[index])]),
    );
  }
});

describe('for a table of two by three', () => {
  const request = requestFor(madeUpElection(2, 3, 6, 18));

  it('repeats for a seed, whatever the level and the votes, and differs for another', () => {
    const other = { ...beforeTheVote(request.election), level: 1 as const };
    expect(analyse({ ...request, election: other }, undefined, RUNS)).toEqual(
      analyse(request, undefined, RUNS),
    );
    expect(simulated({ ...request, model: { ...request.model, seed: 'b' } })).not.toEqual(simulated(request));
  });

  it('compares with what the association does today', () => {
    const withMarks = (marking) => simulated({ ...request, today: { marking, keepsRules: false } }, 10);
    expect(withMarks('any').today).toEqual(withMarks('any').levels[0].outlook);
    expect(withMarks('exactly').today.groups).not.toEqual(withMarks('any').today.groups);
  });
});

it('lets the method miss a share where nobody stands for a small group', () => {
  const election = electionOf(membershipOf([[70], [15], [15]], 7, [], 'whole'), 2, []);
  const inBadYear = (ifShort) =>
    simulated(requestFor({ ...election, ifShort }), 20).levels[2].outlook.shortfall.bad;
  expect(inBadYear('stop')).toBeLessThan(1);
  expect(inBadYear('nearest')).toBeCloseTo(1.05);
});

it('applies the rules to the present system only where they hold today', () => {
  const slate = times(6, (index) => [0, 0, [index % 2 ? 'Woman' : 'Man']] as const);
  const election = {
    ...electionOf(membershipOf([[1]], 4), 3, slate),
    rules: [{ attribute: 0, value: 'Woman', min: 2, max: null }],
  };
  const run = (keepsRules) =>
    simulated(requestFor(election, { candidatesPerSeat: 6, today: { marking: 'exactly', keepsRules } }), 10);
  expect(run(false).today.breaksRule).toBeGreaterThan(0.15);
  expect(run(true).today.breaksRule).toBe(0);
  expect(run(false).levels.map(({ level, outlook }) => [level, outlook.breaksRule])).toEqual([['none', 0]]);
});
