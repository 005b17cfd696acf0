import { afterEach, expect, it, vi } from 'vitest';
import { FailedCheck } from '@/engine/failed-check';
import { boardOf } from '@/engine/solver/contest';
import * as solver from '@/engine/solver/solver';
import { electionOf, membershipOf } from '@/engine/testing/made-up';
import { tally } from './tally';

// One seat for each row, and at most one from Acme. Candidates 0 and 3 win.
const election = {
  ...electionOf(membershipOf([[1], [1]], 2), 2, [
    [0, 9, ['', 'Acme']],
    [0, 4],
    [1, 8, ['', 'Acme']],
    [1, 5],
    [1, 7, [], true],
  ]),
  rules: [{ attribute: 1, value: null, min: null, max: 1 }],
};

afterEach(() => vi.restoreAllMocks());

it('lets a sound result through', () => {
  expect(tally(election).outcome.board.elected.toSorted((a, b) => a - b)).toEqual([0, 3]);
});

it.each([
  ['breaks a rule', [0, 2], {}],
  ['as near to its bounds', [0, 1], {}],
  ['wrong number of people', [0], {}],
  ['cannot be elected', [0, 4], {}],
  ['do not add up', [0, 3], { total: 15 }],
  ['do not sit in its seats', [0, 3], { seats: [2, 0] }],
])('names no winner when the solver’s board is faulty: %s', (finding, elected, change) => {
  vi.spyOn(solver, 'bestBoard').mockImplementation((contest) => ({
    ...boardOf(contest, elected),
    ...change,
  }));
  vi.spyOn(solver, 'tiedCandidates').mockReturnValue([]);
  const onProgress = vi.fn();
  expect(() => tally(election, onProgress)).toThrow(finding);
  expect(onProgress).not.toHaveBeenCalled();
});

it('names no winner when the solver’s board is allowed, but not the best', () => {
  vi.spyOn(solver, 'bestBoard').mockImplementation((contest) => boardOf(contest, [1, 3]));
  expect(() => tally(election)).toThrow(FailedCheck);
});

it.each([-1, 0])('names no winner when an untied candidate’s margin is %i', (margin) => {
  vi.spyOn(solver, 'margins').mockImplementation(function* () {
    yield margin;
  });
  expect(() => tally(election)).toThrow('no winner is named');
});
