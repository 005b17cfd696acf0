import { expect, it } from 'vitest';
import { take } from '@/base/arrays';
import { bestCases } from '@/engine/cases/ranked';
import type { Election } from '@/engine/election';
import { fingerprint } from '@/engine/fingerprint';
import { checkSlate } from '@/engine/slate/check';
import { ascending, bestOf, fatesOn } from '@/engine/testing/brute-force';
import { decidingBoards, distance, misses } from '@/engine/testing/brute-nearest';
import { hardElections } from '@/engine/testing/hard-elections';
import { decidingContest } from './nearest';
import { decide } from './decide';
import { electedOf, tiedOf } from './outcome';
import { reversal } from './reversals';
import { tally } from './tally';

function* elections(seeds: number, hasRules: boolean): Generator<Election> {
  for (let seed = 0; seed < seeds; seed++) yield* hardElections(seed, hasRules);
}

const SETTINGS = [
  { name: 'without rules', hasRules: false },
  { name: 'under 3 to 6 tight rules', hasRules: true },
];

it.for(SETTINGS)('finds the board, the ties, the margins and the distance, $name', ({ hasRules }) => {
  const met = new Set<string>();
  for (const election of elections(250, hasRules)) {
    const result = tally(election);
    const { boards, isNearest } = decidingBoards(election);
    const best = bestOf(boards);
    expect(result.outcome.status).toBe(['infeasible', 'decided'][best.length] ?? 'tied');
    met.add(result.outcome.status).add(isNearest ? 'nearest' : 'admissible');
    if (decidingContest(election).leeway) met.add('pushed out by rules');
    const [winner] = best;
    if (!winner) continue;
    const { all, some } = fatesOn(best, election);
    const margins = election.candidates.map((_, index) => {
      const other = boards.find(({ elected }) => elected.includes(index) !== winner.elected.includes(index));
      return other ? winner.total - other.total : null;
    });
    expect([ascending(electedOf(result.outcome)), tiedOf(result.outcome)]).toEqual([all, some]);
    expect(result).toMatchObject({ margins, outside: distance(election, winner.seats) });
    expect(result.shortfall !== null).toBe(isNearest);
  }
  expect(met.size).toBe(hasRules ? 6 : 5);
});

it.for(SETTINGS)(
  'draws the lot, ranks the cases and reverses fates among the same boards, $name',
  ({ hasRules }) => {
    for (const election of elections(60, hasRules)) {
      const { boards } = decidingBoards(election);
      if (boards.length === 0) continue;
      const order = election.candidates.map(({ id }) => id).reverse();
      let drawn = bestOf(boards);
      for (const index of [...election.candidates.keys()].reverse()) {
        const withThem = drawn.filter(({ elected }) => elected.includes(index));
        if (withThem.length > 0) drawn = withThem;
      }
      const outcome = decide({
        ...election,
        lot: { kind: 'order', order, fingerprint: fingerprint(election) },
      });
      expect([ascending(electedOf(outcome))]).toEqual(drawn.map(({ elected }) => elected));

      const contest = decidingContest(election);
      const bestByCase = new Map(boards.toReversed().map(({ seats, total }) => [String(seats), total]));
      expect(take(bestCases(contest), 5).map(({ total }) => total)).toEqual(
        [...bestByCase.values()].sort((a, b) => b - a).slice(0, 5),
      );
      const other = boards.find(({ elected }) => elected.includes(0) !== outcome.board.elected.includes(0));
      expect(reversal(election, outcome.board, 0)?.loss).toBe(other && outcome.board.total - other.total);
    }
  },
);

it.for(SETTINGS)('says before the vote which bounds will give way, $name', ({ hasRules }) => {
  let uncertain = 0;
  for (const election of elections(80, hasRules)) {
    const { boards, isNearest } = decidingBoards(election);
    const { givingWay, certain } = checkSlate(election);
    expect(givingWay !== null).toBe(isNearest);
    if (!givingWay) continue;
    const byBoard = boards.map(({ seats }) => misses(election, seats));
    const places = byBoard[0].map(({ kind, index }, slot) => {
      const amounts = byBoard.map((all) => all[slot].by);
      const isCertain = amounts.every((by) => by > 0) || amounts.every((by) => by < 0);
      const least = isCertain ? Math.min(...amounts.map(Math.abs)) : 0;
      return { name: `${kind} ${index}`, least, varies: amounts.some((by) => Math.abs(by) > least) };
    });
    expect(givingWay.outside).toEqual(distance(election, boards[0].seats));
    expect(
      new Set(givingWay.certain.map((one) => `${one.kind} ${one.index}: ${Math.abs(one.value - one.limit)}`)),
    ).toEqual(new Set(places.filter(({ least }) => least > 0).map(({ name, least }) => `${name}: ${least}`)));
    expect(givingWay.possible.map(({ kind, index }) => `${kind} ${index}`)).toEqual(
      places.filter(({ varies }) => varies).map(({ name }) => name),
    );
    expect(certain).toEqual(fatesOn(boards, election).all);
    uncertain += givingWay.possible.length;
  }
  expect(uncertain).toBeGreaterThan(0);
});
