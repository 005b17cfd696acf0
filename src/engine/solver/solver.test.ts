import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { contestOf, quotasOf, type Election } from '../election';
import { decide } from '../result/outcome';
import { forAll } from '../testing/arbitraries';
import { ascending, bestOf, everyBoard } from '../testing/brute-force';
import { electionOf, madeUpElection, membershipOf } from '../testing/made-up';
import { highs, SETTINGS, withRules } from '../testing/solvers';
import { solverChooser } from './choose';
import { boardOf } from './contest';
import { flowSolver } from './flow-solver';
import { highsSolver, Unproven } from './highs';
import { boardProgram, type ProgramSolver } from './program';
import { ruleSolver } from './rule-solver';

const fates = fc.array(fc.tuple(fc.nat(11), fc.boolean()), { maxLength: 5 });

it.for(SETTINGS)('keeps candidates on or off the board as told, $name', ({ solver, inputs, runs }) => {
  forAll(fc.tuple(inputs, fates), runs * 2, ([election, told]) => {
    const fixed = new Map(told.filter(([index]) => index < election.candidates.length));
    const boards = everyBoard(election).filter(({ elected }) =>
      [...fixed].every(([index, fate]) => elected.includes(index) === fate),
    );
    const board = solver.bestBoard(contestOf(election), fixed);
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

  it('need no integer program where the flow meets them', () => {
    const solveProgram = vi.fn<ProgramSolver>();
    expect(decide(ruleSolver(solveProgram), ruled(1)).status).toBe('decided');
    expect(solveProgram).not.toHaveBeenCalled();
  });

  it('give no winner when time runs out', () => {
    expect(decide(withRules, ruled(10)).status).toBe('decided');
    expect(() => decide(ruleSolver(highsSolver(highs, 0)), ruled(10))).toThrow('ran out of time');
  });

  it('give no winner from a board that fails the check', () => {
    const ignoresRules = () => flowSolver.bestBoard(contestOf(plain))!.elected;
    expect(() => decide(ruleSolver(ignoresRules), ruled(10))).toThrow(Unproven);
  });

  it('load HiGHS once, and only when there are some', async () => {
    const load = vi.fn(() => Promise.resolve(highs));
    const choose = solverChooser(load);
    expect(await choose(plain)).toBe(flowSolver);
    expect(load).not.toHaveBeenCalled();
    await Promise.all([choose(ruled(1)), choose(ruled(2))]);
    expect(load).toHaveBeenCalledOnce();
  });

  it('try to load HiGHS again after a failure', async () => {
    const choose = solverChooser(
      vi.fn(() => Promise.resolve(highs)).mockRejectedValueOnce(new Error('offline')),
    );
    await expect(choose(ruled(1))).rejects.toThrow('offline');
    await expect(choose(ruled(1))).resolves.toHaveProperty('bestBoard');
  });
});
