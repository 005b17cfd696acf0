import { expect, it } from 'vitest';
import { filled, indices, times } from '@/base/arrays';
import { approximate } from '@/base/fraction';
import { electionOf, madeUpTable, membershipOf } from '@/engine/testing/made-up';
import { smallElection } from '@/engine/testing/small-elections';
import { addYear, emptyRecord, seatsOfBoard } from './decade';
import { MadeUpSlates } from './made-up-slate';
import { assumedRotation } from './rotation';
import { mostVotesWin, tenYears, YEARS } from './ten-years';

/** The committee always finds the candidates that the level needs. */
function yearsOf(membership, level, rotation = assumedRotation(membership)) {
  const turnout = filled(membership.members.length, 50);
  const model = { seed: 'a', voters: 200, turnout, rowLoyalty: 30, columnLoyalty: 30, renown: 30 };
  const slates = new MadeUpSlates(electionOf(membership, level, []), model);
  return [...tenYears(slates, rotation, { ...mostVotesWin('any'), level, ifShort: 'stop' }, 0)];
}

const STAGGERED = { continuing: [], elected: [3, 3, 3, 2, 2, 2, 1, 1, 1], termLength: 3 };

it('gives every level the same candidates and votes in every year', () => {
  const membership = membershipOf(madeUpTable(3, 3), 9, [], 'whole');
  const slatesAt = (level) =>
    yearsOf(membership, level, STAGGERED).map(({ vote: { election, recruits } }) =>
      election.candidates.slice(0, election.candidates.length - recruits),
    );
  expect(slatesAt(3)).toEqual(slatesAt('none'));
});

it('keeps the board full in every year, and records the years without a seat', () => {
  for (const { membership, level } of times(80, (seed) => smallElection(seed))) {
    const years = yearsOf(membership, level);
    expect(years.map(({ board }) => board.length)).toEqual(filled(YEARS, membership.boardTargets.seats));
    const record = emptyRecord(membership);
    years.forEach(({ board }, year) => addYear(record, year, seatsOfBoard(membership, board)));
    const inFirstRow = years.map(
      ({ board }) => board.filter(({ cell }) => cell < membership.columns.length).length,
    );
    expect(record.rows[0]).toEqual({
      seatsByYear: inFirstRow,
      yearsWithoutSeat: inFirstRow.filter((seats) => seats === 0).length,
    });
  }
});

it.each([2, 3] as const)('lets no row or column of a whole board leave its bounds at level %i', (level) => {
  const strayingAt = (at) =>
    indices(40).filter((seed) => {
      const membership = membershipOf(madeUpTable(3, 4, String(seed)), 9, [], 'whole');
      return yearsOf(membership, at, STAGGERED).some(({ board }) =>
        ['rows', 'columns'].some((axis) =>
          seatsOfBoard(membership, board)[axis].some(
            (seats, line) => Math.abs(seats - approximate(membership.boardTargets[axis][line])) >= 1,
          ),
        ),
      );
    });
  expect(strayingAt(level)).toEqual([]);
  expect(strayingAt('none').length).toBeGreaterThan(30);
});

it('keeps continuing members until their terms end, and then mends the board', () => {
  const continuing = times(2, (index) => ({ name: `Member ${index}`, cell: 0, values: [] }));
  const membership = membershipOf([[0], [9]], 1, continuing, 'whole');
  const years = yearsOf(membership, 2, { continuing: [2, 4], elected: [5], termLength: 5 });
  expect(years.map(({ board }) => board.filter(({ cell }) => cell === 0).length)).toEqual([
    2, 2, 1, 1, 0, 0, 0, 0, 0, 0,
  ]);
});
