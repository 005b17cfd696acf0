import { describe, expect, it } from 'vitest';
import { indices } from '@/base/arrays';
import { holdSmallVote, holdSmallVotes } from '@/engine/simulation/small-association';
import { boardText, lotText, loyaltyText, mendingText } from './story-text';
import { ENGINEERED_YEARS, engineeredVote, OPENING_VOTES } from '@/pages/learn/story/votes';

const boardsOf = (size, from = 0) =>
  size === 0
    ? [[]]
    : indices(18)
        .slice(from)
        .flatMap((first) => boardsOf(size - 1, first + 1).map((rest) => [first, ...rest]));

describe('the problem', () => {
  const { problem } = OPENING_VOTES;

  it('opens with the teachers, a minority, taking every seat without a tie', () => {
    const result = holdSmallVote(problem);
    expect(result.seats).toEqual([6, 0, 0]);
    expect(boardText(result)).toBe('The teachers are 48 of the 100 members, and they take every seat.');
  });

  it('opens with most approvals, but not all, going to the voter’s own group', () => {
    const { ballots, election } = holdSmallVote(problem);
    const own = ballots.flatMap(({ group, chosen }) =>
      chosen.filter((index) => election.candidates[index].cell === group),
    );
    expect(own.length).toBeGreaterThan(500);
    expect(own.length).toBeLessThan(600);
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

  it('goes away with less loyalty, or with fewer teachers voting', () => {
    for (const loyalty of [0, 25, 50]) expect(holdSmallVote({ ...problem, loyalty }).isBalanced).toBe(true);
    expect(holdSmallVote({ ...problem, voters: [30, 25, 27] }).seats).not.toContain(0);
  });

  it('has words for a vote that nobody came to', () => {
    expect(boardText(holdSmallVote({ ...problem, voters: [0, 0, 0] }))).toBe(
      'Nobody votes, so a lot decides.',
    );
  });
});

it('under the old rule, the advice alone unbalances the board', () => {
  const forced = holdSmallVote(OPENING_VOTES.oldRule);
  const free = holdSmallVote({ ...OPENING_VOTES.oldRule, mustFillBallot: false });
  expect(forced.ballots.map(({ chosen }) => chosen)).toEqual(free.ballots.map(({ chosen }) => chosen));
  for (const { chosen, onAdvice } of forced.ballots) expect(new Set([...chosen, ...onAdvice]).size).toBe(6);
  expect(forced).toMatchObject({ seats: [5, 0, 1], wasTied: false });
  expect(free).toMatchObject({ isBalanced: true, wasTied: false });
});

describe('mending by hand', () => {
  const result = holdSmallVote(OPENING_VOTES.mend);
  const best = holdSmallVote({ ...OPENING_VOTES.mend, level: 2 }).elected;

  it('opens lopsided, and counts the seats', () => {
    expect(mendingText(result, result.elected, best)).toMatch(/^Not balanced/);
    expect(mendingText(result, [0, 1, 2, 3], best)).toBe('Elect 2 more candidates.');
    expect(mendingText(result, indices(7), best)).toBe('Remove 1 candidate: there are only 6 seats.');
  });

  it('closes on one of all the boards, and names those who were removed', () => {
    const closings = boardsOf(6)
      .map((board) => mendingText(result, board, best))
      .filter((text) => text.includes('no balanced board has more'));
    expect(closings).toEqual([expect.stringMatching(/Now tell \W?Dev\W+Finn\W+and\W+Eva\W+that/)]);
  });

  it('names nobody when nobody was removed', () => {
    const fair = holdSmallVote({ ...OPENING_VOTES.mend, loyalty: 0 });
    expect(mendingText(fair, fair.elected, fair.elected)).toMatch(/^Balanced, .* approvals\.$/);
  });
});

it('slate engineering is needed, works best in moderation, and still misfires', () => {
  const balanced = indices(7).map(
    (littleKnown) =>
      holdSmallVotes(engineeredVote(littleKnown), ENGINEERED_YEARS).filter(({ isBalanced }) => isBalanced)
        .length / ENGINEERED_YEARS,
  );
  expect(balanced[0]).toBeLessThan(0.15);
  expect(balanced[6]).toBeLessThan(0.15);
  expect(Math.max(...balanced)).toBe(balanced[3]);
  expect(balanced[3]).toBeGreaterThan(0.65);
  expect(balanced[3]).toBeLessThan(0.9);
  expect(holdSmallVote(engineeredVote(0)).isBalanced).toBe(false);
  expect(holdSmallVote(engineeredVote(3)).isBalanced).toBe(true);
});

it('a lot is mentioned where one decided, and only there', () => {
  const tied = holdSmallVote(engineeredVote(0));
  expect(lotText(tied)).toContain('A lot decided');
  expect(boardText(tied)).toContain('A lot decided');
  expect(lotText(holdSmallVote(OPENING_VOTES.mend))).toBe('');
});

it('under the method every turnout gives a balanced board, and the voters choose which', () => {
  const turnouts = [0, 10, 48].flatMap((teachers) =>
    [0, 25].flatMap((researchers) => [0, 27].map((engineers) => [teachers, researchers, engineers])),
  );
  const seats = turnouts.map((voters) => holdSmallVote({ ...OPENING_VOTES.method, voters }).seats.join(' '));
  expect(new Set(seats)).toEqual(new Set(['3 2 1', '3 1 2', '2 2 2']));
});

it('the sandbox fills a balanced board of every size', () => {
  for (let seats = 1; seats <= 10; seats++) {
    const result = holdSmallVote({ ...OPENING_VOTES.sandbox, seats, known: 1, mustFillBallot: true });
    expect(result.elected).toHaveLength(seats);
    expect(boardText(result)).toMatch(/^Every group is within/);
  }
});
