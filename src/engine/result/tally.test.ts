import { describe, expect, it } from 'vitest';
import { contestOf } from '@/engine/election';
import { forAll } from '@/engine/testing/arbitraries';
import { ascending, bestOf, everyBoard, fatesOn } from '@/engine/testing/brute-force';
import { electionOf, membershipOf } from '@/engine/testing/made-up';
import { SETTINGS } from '@/engine/testing/settings';
import { compareLevels } from './comparison';
import { decide } from './decide';
import { bestBoardOf, electedOf, tiedOf } from './outcome';
import { reversal } from './reversals';
import { tally, TIED_CASES_SHOWN } from './tally';
import { bestBoard } from '@/engine/solver/solver';

describe.for(SETTINGS)('$name', ({ inputs, runs }) => {
  it('finds the winners, the ties and the margins', () => {
    const met = new Set<string>();
    forAll(inputs, runs, (election) => {
      const { outcome, margins, winners } = tally(election);
      const winningCases = winners.map(({ seats }) => seats);
      met.add(outcome.status);
      const boards = everyBoard(election);
      const best = bestOf(boards);
      expect(outcome.status).toBe(['infeasible', 'decided'][best.length] ?? 'tied');
      if (!best[0]) return;
      const { all, some } = fatesOn(best, election);
      expect([ascending(electedOf(outcome)), tiedOf(outcome)]).toEqual([all, some]);
      const cases = new Set(best.map(({ seats }) => String(seats)));
      expect(new Set(winningCases.map(String).filter((seats) => cases.has(seats))).size).toBe(
        Math.min(cases.size, TIED_CASES_SHOWN),
      );
      expect(winningCases.length).toBeLessThanOrEqual(cases.size);
      const [winner] = best;
      expect(margins).toEqual(
        election.candidates.map((_, index) => {
          const other = boards.find(
            ({ elected }) => elected.includes(index) !== winner.elected.includes(index),
          );
          return other ? winner.total - other.total : null;
        }),
      );
    });
    expect(met.size).toBe(3);
  });

  it('reverses a fate at the least loss, with the fewest changes', () => {
    forAll(inputs, runs / 2, (election) => {
      const contest = contestOf(election);
      const board = bestBoard(contest);
      if (!board) return;
      const boards = everyBoard(election);
      for (const index of election.candidates.keys()) {
        const others = bestOf(
          boards.filter(({ elected }) => elected.includes(index) !== board.elected.includes(index)),
        );
        const found = reversal(election, board, index);
        expect(found?.loss).toBe(others[0] && board.total - others[0].total);
        if (!found) continue;
        const after = [...board.elected.filter((one) => !found.leave.includes(one)), ...found.enter];
        expect(others.map(({ elected }) => elected)).toContainEqual(ascending(after));
        const changes = others.map(
          ({ elected }) => elected.filter((one) => !board.elected.includes(one)).length,
        );
        expect(found.enter).toHaveLength(Math.min(...changes));
      }
    });
  });

  it('compares the same ballots under every level', () => {
    forAll(inputs, 40, (election) => {
      for (const { level, outcome } of compareLevels(election))
        expect(bestBoardOf(outcome)?.total).toBe(everyBoard({ ...election, level })[0]?.total);
    });
  });
});

it('announces nobody before there are votes', () => {
  const election = electionOf(membershipOf([[1]], 1), 3, [[0, 0]]);
  expect(decide({ ...election, hasVotes: false })).toEqual({ status: 'awaiting-votes' });
});

it('reports the board before any margin', () => {
  const heard: number[] = [];
  const election = electionOf(membershipOf([[1]], 1), 3, [
    [0, 4],
    [0, 1],
  ]);
  tally(election, ({ margins }) => heard.push(margins.length));
  expect(heard).toEqual([0, 1]);
});
