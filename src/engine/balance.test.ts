import { expect, it } from 'vitest';
import { times } from '@/base/arrays';
import { admissibleBounds } from './balance';
import { COUNTED_LEVELS } from './bounds';
import { countLevels } from './cases/count';
import { guaranteedSeats } from './flow/extremes';
import type { Person } from './membership';
import { seededRandom } from './random';
import { decide } from './result/decide';
import type { Balance } from './targets';
import { caseTexts, everyCase } from './testing/brute-force';
import { admissibleCases, distance } from './testing/brute-nearest';
import { hardElections } from './testing/hard-elections';
import { electionOf, madeUpTable, membershipOf, type Nominee } from './testing/made-up';

it('admits just the cases that lie least outside, and counts them', () => {
  let forcedOutside = 0;
  for (let seed = 0; seed < 120; seed++) {
    const { membership } = hardElections(seed, false)[0]!;
    const counts = countLevels(membership);
    for (const level of COUNTED_LEVELS) {
      const cases = admissibleCases({ membership, level });
      const bounds = admissibleBounds(membership, level);
      expect(caseTexts(everyCase(bounds))).toEqual(caseTexts(cases));
      expect(counts[level]).toEqual({ kind: 'exact', value: BigInt(cases.length) });
      expect(guaranteedSeats(bounds)).toEqual(
        membership.members.map((_, cell) => Math.min(...cases.map((seats) => seats[cell]!))),
      );
      if (distance({ membership, level }, cases[0]!).lines > 0) forcedOutside++;
    }
  }
  expect(forcedOutside).toBeGreaterThan(10);
});

/** For each of ten years, by how many seats the rows and columns of a board of 18 miss their shares. */
function tenYears(balance: Balance, seed: number): number[] {
  const random = seededRandom(`years ${seed}`);
  const table = madeUpTable(5, 4, `society ${seed}`);
  const elect = (seats: number, continuing: Person[]) => {
    const slate = times(20 * 4, (index): Nominee => [index % 20, Math.floor(random() * 1e6)]);
    const election = electionOf(membershipOf(table, seats, continuing, balance), 3, slate);
    const { board } = decide(election);
    const whole = { membership: membershipOf(table, seats, continuing, 'whole'), level: 3 } as const;
    return {
      people: board.elected.map((index) => election.candidates[index]),
      ...distance(whole, board.seats),
    };
  };
  let board = elect(18, []).people.sort((a, b) => a.approvals - b.approvals);
  return times(10, () => {
    const staying = board.slice(6);
    const { people, lines } = elect(6, staying);
    board = [...staying, ...people];
    return lines;
  });
}

it('holds a board with staggered terms to its bounds for ten years', () => {
  expect(times(6, (seed) => tenYears('whole', seed)).flat()).toEqual(Array(60).fill(0));
});

it('lets a board drift that is balanced by its new seats', () => {
  const table = [[70], [15], [15]];
  const continuing = [1, 1].map((cell, index) => ({ name: `Member ${index}`, cell, values: [] }));
  const firstRow = (balance: Balance) =>
    admissibleBounds(membershipOf(table, 4, continuing, balance), 3).rows[0];
  expect([firstRow('whole'), firstRow('new')]).toEqual([
    { min: 4, max: 4 },
    { min: 3, max: 4 },
  ]);
});
