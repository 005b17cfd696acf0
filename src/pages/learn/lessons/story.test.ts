import { describe, expect, it } from 'vitest';
import { indices, sum } from '@/base/arrays';
import { loyaltyText } from '@/pages/learn/figures/vote-controls';
import { positions, predicted, read } from '@/pages/learn/testing/reading';
import { engineering } from './engineering';
import { mend } from './mend';
import { method, sandbox } from './method';
import { oldRule } from './old-rule';
import { problem } from './problem';
import { refusal } from './refusal';

/** The shares of six seats are 2.88, 1.50 and 1.62. */
const BALANCED = ['3,2,1', '3,1,2', '2,2,2'];
const isBalanced = ({ seats }) => BALANCED.includes(seats.join());
const approvalsIn = ({ election }, group) =>
  election.candidates.filter(({ cell }) => cell === group).map(({ approvals }) => approvals);

describe('one group takes every seat', () => {
  it('opens so, with most approvals but not all going to the voter’s own group', () => {
    const { seats, verdict, ballots, election } = read(problem);
    expect(seats).toEqual([6, 0, 0]);
    expect(verdict).toBe('The teachers are 48 of the 100 members, and they take every seat.');
    const own = ballots.flatMap(({ group, chosen }) =>
      chosen.filter((index) => election.candidates[index].cell === group),
    );
    expect(own.length).toBeGreaterThan(500);
    expect(own.length).toBeLessThan(600);
  });

  it('says what the seats show, at every turnout of the teachers and every loyalty', () => {
    const states = [
      ...positions([0, 48]).map((teachers) => ({ ...problem.start, voters: [teachers, 25, 27] })),
      ...positions([0, 100, 5]).map((loyalty) => ({ ...problem.start, loyalty })),
    ];
    const results = states.map((state) => read(problem, state));
    for (const result of results) {
      expect(result.verdict.includes('within one seat')).toBe(isBalanced(result));
      expect(result.verdict.includes('take every seat')).toBe(result.seats.includes(6));
      expect(result.verdict.includes('A lot decided')).toBe(result.wasTied);
    }
    expect(results.some(isBalanced) && results.some(({ wasTied }) => wasTied)).toBe(true);
    expect(read(problem, { ...problem.start, voters: [0, 0, 0] }).verdict).toBe(
      'Nobody votes, so a lot decides.',
    );
  });

  it('holds with ten teachers at home, and the reason quotes the two bars that decide', () => {
    const shown = predicted(problem);
    const next = Math.max(...approvalsIn(shown, 1), ...approvalsIn(shown, 2));
    expect(shown.answer).toBe('6');
    expect(shown.reason).toMatch(
      new RegExp(`has ${Math.min(...approvalsIn(shown, 0))} approvals to \\w+’s ${next}\\.`),
    );
  });

  it('calls only a loyalty of zero none', () => {
    expect([0, 5, 50, 70, 100].map(loyaltyText)).toEqual([
      'none',
      'weak',
      'moderate',
      'strong',
      'very strong',
    ]);
  });
});

describe('approval voting is not enough', () => {
  it('opens on approval voting with a group left out, and fails at most positions of the slider', () => {
    const { verdict, byKnown } = read(oldRule);
    expect(verdict).toBe('All 249 approvals are the voters’ own. The researchers have no seat.');
    expect(byKnown.map(isBalanced)).toEqual([true, false, false, false, false, false]);
    expect(byKnown.map((result) => result.isBalanced)).toEqual(byKnown.map(isBalanced));
  });

  it('the old ballot adds only advice, all of it for teachers, and is never balanced', () => {
    const { result, byKnown, answer } = predicted(oldRule);
    expect(answer).toBe('6');
    expect(result.ballots.map(({ chosen }) => chosen)).toEqual(
      read(oldRule).result.ballots.map(({ chosen }) => chosen),
    );
    for (const { chosen, onAdvice } of result.ballots) {
      expect(new Set([...chosen, ...onAdvice]).size).toBe(6);
      expect(onAdvice.map((index) => result.election.candidates[index].cell)).toEqual([0, 0, 0]);
    }
    expect(byKnown.some(isBalanced)).toBe(false);
  });
});

describe('mending by hand', () => {
  const boardsOf = (size, from = 0) =>
    size === 0
      ? [[]]
      : indices(18)
          .slice(from)
          .flatMap((first) => boardsOf(size - 1, first + 1).map((rest) => [first, ...rest]));

  it('opens lopsided, and counts the seats', () => {
    expect(read(mend).verdict).toMatch(/^Not balanced/);
    expect(mend.verdict([0, 1, 2, 3])).toBe('Elect 2 more candidates.');
    expect(mend.verdict(indices(7))).toBe('Remove 1 candidate: there are only 6 seats.');
    expect(predicted(mend)).toMatchObject({
      answer: 'No',
      reason: expect.stringContaining('still have 4 seats'),
    });
  });

  it('closes on one of all the boards, and names those who were removed', () => {
    const closings = boardsOf(6)
      .map((board) => mend.verdict(board))
      .filter((text) => text.includes('no balanced board has more'));
    expect(closings).toEqual([expect.stringContaining('Now tell Dev, Finn and Eva that')]);
  });
});

it('slate engineering opens at its best, which works fairly well, and no slate always works', () => {
  const balanced = positions([0, 6]).map((little) => {
    const { years, verdict } = read(engineering, little);
    const count = years.filter(isBalanced).length;
    expect(verdict).toContain(`balanced in ${count} of 20 years`);
    return count;
  });
  expect(balanced[engineering.start]).toBe(Math.max(...balanced));
  expect(balanced[engineering.start]).toBeGreaterThan(12);
  expect(balanced[engineering.start]).toBeLessThan(20);
  expect(predicted(engineering)).toMatchObject({
    answer: 'Less often',
    reason: expect.stringContaining('In 20 of the 20'),
  });
});

describe('with bounds', () => {
  it('every turnout and loyalty gives a balanced board, and the voters choose which', () => {
    const turnouts = [0, 10, 48].flatMap((teachers) =>
      [0, 25].flatMap((researchers) => [0, 27].map((engineers) => [teachers, researchers, engineers])),
    );
    const boards = turnouts.flatMap((voters) =>
      [0, 50, 100].map((loyalty) => read(method, { ...method.start, voters, loyalty }).seats.join()),
    );
    expect(new Set(boards)).toEqual(new Set(BALANCED));
  });

  it('the cost is what the six most approved have over the winners', () => {
    const { election, elected, verdict } = read(method);
    const approvals = election.candidates.map((candidate) => candidate.approvals);
    const most = sum(approvals.toSorted((a, b) => b - a).slice(0, 6));
    expect(verdict).toContain(
      `cost ${most - sum(elected.map((index) => approvals[index]))} of ${most} approvals`,
    );
  });

  it('teachers who stay at home have the shortest bars, and keep their minimum', () => {
    const shown = predicted(method);
    expect(shown.answer).toBe('2');
    expect(Math.max(...approvalsIn(shown, 0))).toBeLessThan(
      Math.min(...approvalsIn(shown, 1), ...approvalsIn(shown, 2)),
    );
  });

  it('the sandbox fills a balanced board of every size', () => {
    for (const seats of positions([1, 10])) {
      const shown = read(sandbox, { ...sandbox.start, seats, known: 1, mustFillBallot: true });
      for (const [group, members] of [48, 25, 27].entries())
        expect(Math.abs(100 * shown.seats[group] - members * seats)).toBeLessThan(100);
    }
  });
});

it('the five who worked on the plan need three more of the fifteen', () => {
  expect(positions([0, 10]).findIndex((persuaded) => read(refusal, persuaded).passes)).toBe(3);
  expect(read(refusal).verdict).toContain('5 of 15. The proposal fails.');
  expect(predicted(refusal).answer).toBe('3');
});
