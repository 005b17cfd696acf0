import { expect, it } from 'vitest';
import { filled, indices, sum, times } from '@/base/arrays';
import { seededRandom } from '@/engine/random';
import { electionOf } from '@/engine/testing/made-up';
import { EXAMPLE } from '@/engine/testing/paper';
import { drawAppeal, drawBallots, drawWeighted, voteCounter, type VoterModel } from './voters';

const CELLS = indices(6);
const election = electionOf(
  EXAMPLE,
  3,
  CELLS.map((cell) => [cell, 0]),
);
const model: VoterModel = {
  seed: 'a',
  voters: 100,
  turnout: filled(6, 50),
  rowLoyalty: 20,
  columnLoyalty: 20,
  renown: 30,
};

function meanAndSpread(values: number[]) {
  const mean = sum(values) / values.length;
  return { mean, spread: Math.sqrt(sum(values.map((value) => (value - mean) ** 2)) / values.length) };
}

it.each<Partial<VoterModel>>([
  {},
  { renown: 0 },
  { rowLoyalty: 70, columnLoyalty: 40, renown: 80, turnout: [90, 10, 0, 30, 70, 50] },
])('draws totals with the mean and spread of single ballots: %o', (changes) => {
  const ELECTIONS = 1500;
  const voters = { ...model, ...changes };
  const random = seededRandom('totals');
  const counts = times(ELECTIONS, () => {
    const totals = filled(6, 0);
    for (const ballot of drawBallots(election, voters, random)) for (const index of ballot) totals[index]!++;
    return totals;
  });
  const countVotes = voteCounter(EXAMPLE, voters);
  for (const cell of CELLS) {
    const single = meanAndSpread(counts.map((totals) => totals[cell]!));
    const atOnce = meanAndSpread(times(ELECTIONS, () => countVotes([drawAppeal(cell, voters, random)])[0]));
    const standardError = single.spread * Math.sqrt(2 / ELECTIONS);
    expect(Math.abs(atOnce.mean - single.mean)).toBeLessThan(4 * standardError);
    expect(Math.abs(atOnce.spread / single.spread - 1)).toBeLessThan(0.1);
  }
});

it('draws voters only from cells that turn out, and no votes for the withdrawn', () => {
  const candidates = election.candidates.map((one, index) => ({ ...one, withdrawn: index === 0 }));
  const loyal = { ...model, turnout: [100, 0, 0, 0, 0, 0], rowLoyalty: 100, columnLoyalty: 0, renown: 0 };
  const ballots = [...drawBallots({ ...election, candidates }, loyal, seededRandom('a'))];
  expect(ballots).toHaveLength(100);
  for (const approved of ballots) expect(approved.filter((index) => index < 3)).toEqual([1, 2]);
});

it.each(['exactly', 'at-most'] as const)(
  'counts %s so many marks as voters who each choose their favourites would',
  (marking) => {
    const [seats, voters] = [4, 20_000];
    const random = seededRandom(marking);
    const slate = times(18, (index) => ({ cell: index % 6, renown: (random() - 0.5) * 30, luck: 0 }));
    const members = EXAMPLE.members.map(({ numerator }) => Number(numerator));
    const marks = filled(slate.length, 0);
    for (let voter = 0; voter < voters; voter++) {
      const home = drawWeighted(members, sum(members), random);
      const liking = slate.map(
        ({ cell, renown }) =>
          100 * random() + renown + 20 * Number(cell < 3 === home < 3) + 20 * Number(cell % 3 === home % 3),
      );
      const favourites = indices(slate.length)
        .sort((a, b) => liking[b] - liking[a])
        .slice(0, seats);
      for (const index of favourites) if (marking === 'exactly' || liking[index] > 85) marks[index]++;
    }
    const counted = voteCounter(EXAMPLE, { ...model, voters })(slate, marking, seats);
    expect(Math.max(...counted.map((total, index) => Math.abs(total - marks[index]) / voters))).toBeLessThan(
      0.025,
    );
  },
);
