import { expect, it } from 'vitest';
import { indicesWhere, times } from '@/base/arrays';
import { admissibleBounds } from './balance';
import { lineRanges } from './flow/extremes';
import { approximate } from '@/base/fraction';
import { adviseOnLevel } from './level-advice';
import { recruiting } from './recruiting/recruiting';
import { add } from './testing/brute-force';
import { admissibleCases } from './testing/brute-nearest';
import { byListing } from './testing/bylaws/by-listing';
import { electionOf, membershipOf } from './testing/made-up';
import { EXAMPLE } from './testing/paper';
import { smallElection } from './testing/small-elections';

it('gives each level the line ranges, worst gap and discretionary seats of its listed cases', () => {
  for (const election of times(72, (seed) => smallElection(seed, seed % 3))) {
    const { membership } = election;
    const width = membership.columns.length;
    const cells = [...membership.members.keys()];
    const members = membership.members.map(approximate);
    const size = membership.targets.seats + membership.continuing.length;
    const lines = {
      row: membership.rows.map((_, row) => cells.filter((cell) => Math.floor(cell / width) === row)),
      column: membership.columns.map((_, column) => cells.filter((cell) => cell % width === column)),
    };
    const held = (line: number[]) => membership.continuing.filter(({ cell }) => line.includes(cell)).length;
    const share = (line: number[]) => (size * add(line.map((cell) => members[cell]!))) / add(members);

    for (const { level, worst, discretionary, settled, forBoard, forContest } of adviseOnLevel(election)
      .levels) {
      const cases = admissibleCases({ membership, level });
      const totals = (line: number[]) => cases.map((seats) => add(line.map((cell) => seats[cell]!)));
      const range = (line: number[]) => ({ min: Math.min(...totals(line)), max: Math.max(...totals(line)) });
      expect(lineRanges(admissibleBounds(membership, level))).toEqual({
        rows: lines.row.map(range),
        columns: lines.column.map(range),
      });

      const gaps = [...lines.row, ...lines.column].flatMap((line) =>
        totals(line).map((seats) => Math.abs(held(line) + seats - share(line))),
      );
      expect(approximate(worst.size)).toBeCloseTo(Math.max(...gaps));
      const named = lines[worst.place.kind as 'row' | 'column'][worst.place.index]!;
      expect(totals(named)).toContain(worst.seats - held(named));
      expect(Math.abs(worst.seats - share(named))).toBeCloseTo(Math.max(...gaps));

      expect(discretionary).toBe(membership.targets.seats - add(cells.map((cell) => range([cell]).min)));
      const right = byListing({ ...election, level });
      const hopeless = indicesWhere(
        election.candidates,
        ({ withdrawn }, index) => !withdrawn && ![...right.elected, ...right.tied].includes(index),
      );
      expect(settled).toEqual(
        right.status === 'infeasible'
          ? null
          : { certain: right.elected, hopeless, open: right.open, givesWay: false },
      );
      const found = recruiting({ ...election, level });
      expect([forBoard, forContest?.count]).toEqual([found.forBoard?.total ?? null, found.forContest?.total]);
    }
  }
});

const adviceFor = (table: string, seats: number) => {
  const rows = table.split(' / ').map((row) => row.split(' ').map(Number));
  return adviseOnLevel(electionOf(membershipOf(rows, seats), 3, []));
};

it.each([
  ['27 16 17 / 21 9 10', 8, { level: 3, reason: 'affordable' }],
  ['27 16 17 / 21 9 10', 3, { level: 2, reason: 'too-fine' }],
  ['27 16 17 / 21 9 10', 24, { level: 2, reason: 'few-open' }],
  ['60 / 40', 4, { level: 1, reason: 'minimums-suffice' }],
  ['30 / 25 / 25 / 20', 3, { level: 2, reason: 'one-dimension' }],
  ['1', 3, null],
  ['25 25 / 25 25', 2, { level: 1, reason: 'minimums-suffice' }],
])('suggests a level for %s with %i seats', (table, seats, suggestion) => {
  expect(adviceFor(table, seats).suggestion).toEqual(suggestion);
});

it('offers a merge only where most cells have a share of less than a seat', () => {
  expect(adviseOnLevel(electionOf(EXAMPLE, 3, []))).toMatchObject({
    fineness: { cells: 6, thinCells: 3 },
    merge: null,
  });
  expect(adviceFor('27 16 17 / 21 9 10', 4)).toMatchObject({
    fineness: { cells: 6, thinCells: 5 },
    merge: { axis: 'columns', lines: [1, 2], cells: 4, thinCells: 2 },
  });
});
