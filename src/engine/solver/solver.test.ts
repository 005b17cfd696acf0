import fc from 'fast-check';
import loadHighs from 'highs';
import { describe, expect, it } from 'vitest';
import { highsSolver } from '../../../scripts/bench/engine/highs';
import { boardProgram } from '../../../scripts/bench/engine/program';
import { contestOf, quotasOf, type Election } from '@/engine/election';
import { FailedCheck } from '@/engine/failed-check';
import { forAll } from '@/engine/testing/arbitraries';
import { ascending, bestOf, everyBoard } from '@/engine/testing/brute-force';
import { inEveryCorner } from '@/engine/testing/corners';
import { electionOf, madeUpElection, membershipOf } from '@/engine/testing/made-up';
import { SETTINGS } from '@/engine/testing/settings';
import { boardOf } from './contest';
import { flowSolver } from './flow-solver';
import { Unproven } from './search';
import { bestBoard, margins, runnerUp, tiedCandidates } from './solver';

const highs = await loadHighs();

const fates = fc.array(fc.tuple(fc.nat(11), fc.boolean()), { maxLength: 5 });

it.for(SETTINGS)('keeps candidates on or off the board as told, $name', ({ inputs, runs }) => {
  forAll(fc.tuple(inputs, fates), runs * 2, ([election, told]) => {
    const fixed = new Map(told.filter(([index]) => index < election.candidates.length));
    const boards = everyBoard(election).filter(({ elected }) =>
      [...fixed].every(([index, fate]) => elected.includes(index) === fate),
    );
    const board = bestBoard(contestOf(election), fixed);
    if (board) expect(bestOf(boards)).toContainEqual({ ...board, elected: ascending(board.elected) });
    else expect(boards).toEqual([]);
  });
});

it.for([1, 2, 3] as const)('agrees with HiGHS past the reach of listing, at level %i', (level) => {
  const contest = contestOf(madeUpElection(12, 9, 70, 400), level);
  const peer = boardOf(contest, highsSolver(highs)(boardProgram(contest))!);
  expect(flowSolver.bestBoard(contest)?.total).toBe(peer.total);
});

describe('extra rules', () => {
  const plain = madeUpElection(4, 5, 20, 100);
  const ruled = (min: number): Election => ({
    ...plain,
    rules: [{ attribute: 2, value: 'K0', min, max: null }],
  });

  it('count continuing members, match values loosely and take a blank for no value', () => {
    const membership = membershipOf([[1]], 2, [{ name: 'Ada', cell: 0, values: ['ACME'] }]);
    const election = electionOf(membership, 3, [
      [0, 1, ['Acme']],
      [0, 1, ['acme ']],
      [0, 1, ['']],
    ]);
    expect(quotasOf({ ...election, rules: [{ attribute: 0, value: null, min: null, max: 2 }] })).toEqual([
      { rule: 0, value: 'Acme', candidates: [0, 1], continuing: 1, min: 0, max: 1 },
    ]);
  });

  it('agree with HiGHS past the reach of listing, on the board and the margins', () => {
    const rules = [...ruled(8).rules, { attribute: 1, value: null, min: 1, max: 2 }];
    const contest = contestOf({ ...plain, rules });
    const peer = (fixed) => {
      const elected = highsSolver(highs)(boardProgram(contest, fixed));
      return elected && boardOf(contest, elected).total;
    };
    const best = bestBoard(contest);
    expect(best.total).toBe(peer());
    expect(best.total).toBeLessThan(flowSolver.bestBoard(contest).total);
    [...margins(contest, best)].slice(0, 30).forEach((margin, index) => {
      const other = peer(new Map([[index, !best.elected.includes(index)]]));
      expect(margin).toBe(other && best.total - other);
    });
  });

  it('give no winner when the search reaches its budget of steps', () => {
    const contest = contestOf(ruled(10));
    expect(bestBoard(contest)).not.toBeNull();
    expect(() => bestBoard({ ...contest, stepLimit: 300 })).toThrow(Unproven);
    expect(() => bestBoard({ ...contest, stepLimit: 300 })).toThrow('no winner is announced');
  });
});

it('gives no ties or margins once it meets a board that beats the one it was given', () => {
  inEveryCorner(({ contest, boards }) => {
    const beaten = boards.find(({ total }) => total < boards[0].total);
    if (!beaten) return false;
    let found;
    try {
      found = [...margins(contest, beaten)];
    } catch (error) {
      expect(error).toEqual(new FailedCheck('another board has more approvals'));
      return true;
    }
    // The search need not meet the better board, but one that it meets must not pass for a margin.
    expect(found.filter((margin) => margin < 0)).toEqual([]);
    return false;
  });
  const plain = contestOf(madeUpElection(2, 3, 6, 12));
  expect(() => tiedCandidates(plain, runnerUp(plain, bestBoard(plain)))).toThrow(FailedCheck);
});

describe('where the flow goes first', () => {
  it('its board is taken only if it is a best board, and its total is a true ceiling', () => {
    inEveryCorner(({ contest, boards }) => {
      const board = bestBoard(contest);
      if (board) expect(bestOf(boards)).toContainEqual({ ...board, elected: ascending(board.elected) });
      else expect(boards).toEqual([]);
      return board !== null && board.total === flowSolver.bestBoard(contest).total;
    });
  });

  it('the runner-up is the best board of any other case', () => {
    inEveryCorner(({ contest, boards: [best, ...rest] }) => {
      if (!best) return false;
      const others = bestOf(rest.filter(({ seats }) => String(seats) !== String(best.seats)));
      const board = runnerUp(contest, best);
      if (board) expect(others).toContainEqual({ ...board, elected: ascending(board.elected) });
      else expect(others).toEqual([]);
      return board !== null;
    });
  });
});
