import { describe, expect, it } from 'vitest';
import { isInPlace } from '@/engine/membership';
import { contestOf } from '@/engine/election';
import { forAll } from '@/engine/testing/arbitraries';
import { ascending, bestOf, everyBoard, fatesOn } from '@/engine/testing/brute-force';
import { electionOf, membershipOf } from '@/engine/testing/made-up';
import { EXAMPLE } from '@/engine/testing/paper';
import { SETTINGS } from '@/engine/testing/settings';
import { compareLevels } from './comparison';
import { decide } from './decide';
import { bestBoardOf, electedOf, tiedOf } from './outcome';
import { reversal } from './standing';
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

  it('gives each candidate a true reason', () => {
    const met = new Set<string>();
    forAll(inputs, runs, (election) => {
      const { outcome, standings, guaranteed } = tally(election);
      const board = bestBoardOf(outcome);
      if (!board) return;
      const { candidates } = election;
      const { all, some } = fatesOn(bestOf(everyBoard(election)), election);
      const lowest = Math.min(...board.elected.map((index) => candidates[index]!.approvals));
      standings.forEach((standing, index) => {
        const { cell, approvals, withdrawn } = candidates[index]!;
        const loser = withdrawn ? 'withdrawn' : approvals > lowest ? 'blocked' : 'outvoted';
        expect(standing.fate).toBe(all.includes(index) ? 'elected' : some.includes(index) ? 'tied' : loser);
        met.add('seat' in standing ? standing.seat : standing.fate);
        if (standing.fate === 'blocked') {
          const { kind, index: place, side, limit, value } = standing.breach;
          const { bounds, quotas } = contestOf(election);
          const ranges = { cell: bounds.cells, row: bounds.rows, column: bounds.columns, quota: quotas };
          expect(board.elected).toContain(standing.rival);
          expect(candidates[standing.rival]!.approvals).toBeLessThan(
            kind === 'quota' ? approvals : lowest + 1,
          );
          expect([limit, value]).toEqual([
            ranges[kind][place]![side],
            side === 'max' ? limit + 1 : limit - 1,
          ]);
          if (standing.withinGroup) {
            const { rival, breach } = standing.withinGroup;

            expect(board.elected).toContain(rival);
            expect(candidates[rival].approvals).toBeLessThan(approvals);
            expect(isInPlace(election.membership, candidates[rival].cell, standing.breach)).toBe(true);
            expect(breach.limit).toBe(ranges[breach.kind][breach.index][breach.side]);
            expect(Math.abs(breach.value - breach.limit)).toBe(1);
          }
        }
        if (standing.fate === 'elected' && standing.seat !== 'shared') {
          const colleagues = board.elected
            .map((other) => candidates[other]!)
            .filter((other) => other.cell === cell);
          const rank = colleagues.filter((other) => other.approvals > approvals).length;
          expect(standing.seat).toBe(rank < guaranteed[cell]! ? 'guaranteed' : 'discretionary');
        }
      });
    });
    expect([...met]).toEqual(expect.arrayContaining(['blocked', 'outvoted', 'guaranteed', 'discretionary']));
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
        const found = reversal(contest, board, index);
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

it('calls a guaranteed seat shared between equals', () => {
  const election = electionOf(EXAMPLE, 3, [
    [0, 9],
    [0, 9],
    [1, 5],
    [2, 5],
    [3, 5],
    [4, 5],
  ]);
  expect(tally(election).standings.map((one) => 'seat' in one && one.seat)).toEqual([
    'shared',
    'shared',
    'discretionary',
    'guaranteed',
    'guaranteed',
    'discretionary',
  ]);
});

it('reports the board before any margin', () => {
  const heard: number[] = [];
  const election = electionOf(membershipOf([[1]], 1), 3, [
    [0, 4],
    [0, 1],
  ]);
  tally(election, ({ margins }) => heard.push(margins.length));
  expect(heard).toEqual([0, 1, 2]);
});
