import { expect, it } from 'vitest';
import { filled, indices, sum, times } from '@/base/arrays';
import { approximate } from '@/base/fraction';
import { madeUpTable, membershipOf } from '@/engine/testing/made-up';
import { smallElection } from '@/engine/testing/small-elections';
import { assumedRotation, simulateDecade, YEARS, type DecadeRequest } from './decade';

function requestFor(
  membership: DecadeRequest['membership'],
  rest: Partial<DecadeRequest> = {},
): DecadeRequest {
  const turnout = filled(membership.members.length, 50);
  const model = { seed: 'a', voters: 200, turnout, rowLoyalty: 30, columnLoyalty: 30, renown: 30 };
  return { membership, level: 2, rotation: assumedRotation(membership), model, runs: 20, ...rest };
}

const STAGGERED = { continuing: [], elected: [3, 3, 3, 2, 2, 2, 1, 1, 1], termLength: 3 };
const society = requestFor(membershipOf(madeUpTable(3, 3), 9, [], 'whole'), { rotation: STAGGERED });

it('repeats for a seed and differs for another', () => {
  expect(simulateDecade(society)).toEqual(simulateDecade(society));
  expect(simulateDecade({ ...society, model: { ...society.model, seed: 'b' } })).not.toEqual(
    simulateDecade(society),
  );
});

it('runs the present system alike whatever is chosen, and plain approval is that system', () => {
  const plain = simulateDecade({ ...society, level: 'none' });
  expect(plain.chosen).toEqual(plain.present);
  expect(simulateDecade({ ...society, level: 3 }).present).toEqual(plain.present);
});

it('keeps the board full in every year, and counts the years without a seat', () => {
  for (const { membership, level } of times(80, (seed) => smallElection(seed))) {
    const { present, chosen } = simulateDecade(requestFor(membership, { level, runs: 1 }));
    for (const groups of [present.rows, present.columns, chosen.rows, chosen.columns]) {
      expect(times(YEARS, (year) => sum(groups.map(({ seatsByYear }) => seatsByYear[year]!)))).toEqual(
        filled(YEARS, membership.boardTargets.seats),
      );
      for (const { seatsByYear, yearsWithoutSeat } of groups)
        expect(yearsWithoutSeat).toBe(seatsByYear.filter((seats) => seats === 0).length);
    }
  }
});

it.each([2, 3] as const)('lets no row or column of a whole board leave its bounds at level %i', (level) => {
  let strayedAtPresent = 0;
  for (const seed of indices(40)) {
    const membership = membershipOf(madeUpTable(3, 4, String(seed)), 9, [], 'whole');
    const decade = simulateDecade(requestFor(membership, { level, rotation: STAGGERED, runs: 1 }));
    for (const axis of ['rows', 'columns'] as const) {
      membership.boardTargets[axis].map(approximate).forEach((share, index) => {
        const strays = (seats: number) => Math.abs(seats - share) >= 1;
        expect(decade.chosen[axis][index]!.seatsByYear.filter(strays)).toEqual([]);
        if (decade.present[axis][index]!.seatsByYear.some(strays)) strayedAtPresent++;
      });
    }
  }
  expect(strayedAtPresent).toBeGreaterThan(40);
});

it('keeps continuing members until their terms end, and then mends the board', () => {
  const continuing = times(2, (index) => ({ name: `Member ${index}`, cell: 0, values: [] }));
  const membership = membershipOf([[0], [9]], 1, continuing, 'whole');
  const rotation = { continuing: [2, 4], elected: [5], termLength: 5 };
  const { chosen } = simulateDecade(requestFor(membership, { rotation, runs: 1 }));
  expect(chosen.rows[0]!.seatsByYear).toEqual([2, 2, 1, 1, 0, 0, 0, 0, 0, 0]);
});

it('reports progress after each run', () => {
  const runs: number[] = [];
  simulateDecade({ ...society, runs: 3 }, (sofar) => runs.push(sofar.runs));
  expect(runs).toEqual([1, 2, 3]);
});
