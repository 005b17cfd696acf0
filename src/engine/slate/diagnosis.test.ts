import { expect, it } from 'vitest';
import { looserLevels, type Place } from '@/engine/bounds';
import { contestOf, type Election } from '@/engine/election';
import { candidatesByCell } from '@/engine/solver/contest';
import { elections, electionsWithRules, forAll } from '@/engine/testing/arbitraries';
import { add, everyBoard, everyCase, inRange, levelBounds } from '@/engine/testing/brute-force';
import { electionOf, membershipOf } from '@/engine/testing/made-up';
import { diagnose } from './diagnosis';

it('names true shortages, a smallest repair and the looser levels that work', () => {
  const met = new Set<string>();
  forAll(elections, 1500, (election) => {
    if (everyBoard(election).length > 0) return;
    const diagnosis = diagnose(election);
    if (diagnosis.cause !== 'thin-slate') throw new Error('There are no rules to blame.');
    const { shortages, repair, looser } = diagnosis;
    const cases = everyCase(levelBounds(election));
    const nominees = candidatesByCell(contestOf(election));
    const repairs = cases.map((seats) => seats.map((held, cell) => Math.max(0, held - nominees[cell]!)));
    expect(repairs.map(String)).toContain(String(repair));
    expect(add(repair)).toBe(Math.min(...repairs.map(add)));
    expect(looser).toEqual(
      looserLevels(election.level).filter((level) => everyBoard({ ...election, level }).length > 0),
    );
    expect(shortages).not.toEqual([]);
    for (const { kind, cells, needed, available } of shortages) {
      met.add(kind);
      const totals = (count: (seats: number, cell: number) => number) =>
        cases.map((seats) => add(cells.map((cell) => count(seats[cell]!, cell))));
      expect(available).toBeLessThan(needed);
      expect(needed).toBeLessThanOrEqual(Math.min(...totals((held) => held)));
      expect(available).toBeGreaterThanOrEqual(
        Math.max(...totals((held, cell) => Math.min(held, nominees[cell]!))),
      );
    }
  });
  expect([...met].sort()).toEqual(['board', 'cell', 'column', 'group', 'row']);
});

function canMeet(election: Election, places: readonly Place[]): boolean {
  const { bounds, quotas } = contestOf(election);
  const keeps = (kind: Place['kind'], index: number) =>
    places.some((place) => place.kind === kind && place.index === index);
  const only = (kind: 'row' | 'column' | 'cell') =>
    bounds[`${kind}s`].map((range, index) => (keeps(kind, index) ? range : { min: 0, max: bounds.seats }));
  const kept = { seats: bounds.seats, rows: only('row'), columns: only('column'), cells: only('cell') };
  return everyBoard({ ...election, rules: [] }, kept).some(({ elected }) =>
    quotas.every(
      (quota, index) =>
        !keeps('quota', index) ||
        inRange(elected.filter((one) => quota.candidates.includes(one)).length, quota),
    ),
  );
}

it('names rules and bounds that conflict, none of which can be spared', () => {
  let largest = 0;
  forAll(electionsWithRules, 300, (election) => {
    if (everyBoard(election).length > 0) return;
    const diagnosis = diagnose(election);
    expect(diagnosis.cause).toBe(everyBoard({ ...election, rules: [] }).length > 0 ? 'rules' : 'thin-slate');
    if (diagnosis.cause !== 'rules') return;
    const { conflict } = diagnosis;
    largest = Math.max(largest, conflict.length);
    expect(canMeet(election, conflict)).toBe(false);
    for (const spared of conflict.keys()) expect(canMeet(election, conflict.toSpliced(spared, 1))).toBe(true);
  });
  expect(largest).toBeGreaterThan(2);
});

it('finds no board in three dimensions where half of each candidate would do', () => {
  const election: Election = {
    ...electionOf(
      membershipOf(
        [
          [1, 1],
          [1, 1],
        ],
        2,
      ),
      2,
      [
        [0, 1, ['a']],
        [1, 1, ['b']],
        [2, 1, ['b']],
        [3, 1, ['a']],
      ],
    ),
    rules: [{ attribute: 0, value: null, min: null, max: 1 }],
  };
  expect(diagnose(election)).toMatchObject({ cause: 'rules', looser: ['none'] });
});
