import { describe, expect, it } from 'vitest';
import { compare, filled, indices, times } from '@/base/arrays';
import type { Election } from '@/engine/election';
import { bruteRecruiting, multisets, type Recruit } from '@/engine/testing/brute-recruiting';
import { electionOf, membershipOf } from '@/engine/testing/made-up';
import { smallElection } from '@/engine/testing/small-elections';
import { RecruitPool } from './pool';
import { recruiting, recruitingSteps, type RecruitingStep } from './recruiting';

const recruitsOf = ({ wanted }: RecruitingStep): Recruit[] =>
  wanted.flatMap(({ count, cells, values }) => times(count, () => ({ cell: cells[0]!, values })));

/** More sets of recruits than this take too long to try. */
const MOST_SETS = 3000;

const setCount = (sorts: number, size: number) =>
  indices(size).reduce((count, at) => (count * (sorts + at)) / (at + 1), 1);

describe.each([
  { name: 'without rules', rules: 0, runs: 160 },
  { name: 'with one rule', rules: 1, runs: 160 },
  { name: 'with two rules', rules: 2, runs: 240 },
])('$name', ({ rules, runs }) => {
  const trials = times(runs, (seed) => {
    const election = smallElection(seed, rules);
    return { seed: `seed ${seed}`, election, found: recruiting(election), brute: bruteRecruiting(election) };
  });

  describe.each([
    ['forBoard', 'hasBoard'],
    ['forContest', 'isContested'],
  ] as const)('%s', (step, test) => {
    const answered = trials.flatMap(({ seed, election, found, brute }) =>
      found[step]
        ? [
            {
              seed,
              list: found[step],
              sorts: brute.sorts,
              isEnough: brute[test],
              width: election.membership.columns.length,
            },
          ]
        : [],
    );

    it('lists enough recruits, and no fewer will do', () => {
      let proven = 0;
      for (const { seed, list, sorts, isEnough } of answered) {
        expect(list.isFewest, seed).toBe(true);
        expect(recruitsOf(list), seed).toHaveLength(list.total);
        expect(isEnough(recruitsOf(list)), seed).toBe(true);
        if (list.total === 0 || setCount(sorts.length, list.total - 1) > MOST_SETS) continue;
        expect([...multisets(sorts, list.total - 1)].find(isEnough), seed).toBeUndefined();
        proven++;
      }
      expect(proven).toBeGreaterThan(runs / 4);
    });

    it('gives minimums that the list meets, and with which any so many people will do', () => {
      let others = 0;
      for (const { seed, list, sorts, isEnough, width } of answered.filter((one) => one.list.total <= 3)) {
        const meets = (people: Recruit[]) =>
          list.minimums.every(
            ({ count, row, column, values }) =>
              people.filter(
                (one) =>
                  (row ?? Math.floor(one.cell / width)) === Math.floor(one.cell / width) &&
                  (column ?? one.cell % width) === one.cell % width &&
                  String(values ?? one.values) === String(one.values),
              ).length >= count,
          );
        expect(meets(recruitsOf(list)), seed).toBe(true);
        // A value that nobody asked for can bring a rule to its maximum, as the page says.
        const valued = (people: Recruit[]) =>
          String(people.map(({ values }) => values.join('/')).sort(compare));
        const ways = [...multisets(sorts, list.total)].filter(
          (people) => valued(people) === valued(recruitsOf(list)) && meets(people),
        );
        expect(
          ways.find((people) => !isEnough(people)),
          seed,
        ).toBeUndefined();
        others += Number(ways.length > 1);
      }
      expect(others).toBeGreaterThan(runs / 10);
    });

    it('offers exactly the other cells that would do, and asks for no value that is not needed', () => {
      for (const { seed, list, sorts, isEnough } of answered) {
        const recruits = recruitsOf(list);
        for (const { cells, values } of list.wanted) {
          const at = recruits.findIndex((one) => one.cell === cells[0] && one.values === values);
          const doesWith = (change: Partial<Recruit>) =>
            isEnough(recruits.with(at, { ...recruits[at]!, ...change }));
          const everyCell = [...new Set(sorts.map(({ cell }) => cell))];
          expect(new Set(cells), seed).toEqual(new Set(everyCell.filter((cell) => doesWith({ cell }))));
          for (const attribute of indices(values.length).filter((index) => values[index]))
            expect(doesWith({ values: values.with(attribute, '') }), seed).toBe(false);
        }
      }
    });

    it('calls the alternatives interchangeable only if every combination of them will do', () => {
      const seen = new Set<boolean>();
      for (const { seed, list, isEnough } of answered.filter((one) => one.list.total <= 4)) {
        const combinations = list.wanted.reduce<Recruit[][]>(
          (sofar, { count, cells, values }) =>
            [...multisets(cells, count)].flatMap((some) =>
              sofar.map((others) => [...others, ...some.map((cell) => ({ cell, values }))]),
            ),
          [[]],
        );
        expect(list.isInterchangeable, seed).toBe(combinations.every(isEnough));
        seen.add(list.isInterchangeable);
      }
      expect(seen.size).toBe(2);
    });
  });

  it('gives up only where no recruits could make a board', () => {
    for (const { seed, election, found, brute } of trials) {
      expect(found.forContest === null, seed).toBe(found.forBoard === null);
      const { seats } = election.membership.targets;
      if (!found.forBoard && setCount(brute.sorts.length, seats) <= MOST_SETS)
        expect([...multisets(brute.sorts, seats)].find(brute.hasBoard), seed).toBeUndefined();
    }
  });

  it('finds where one more than the list opens the most cases', () => {
    let widened = 0;
    for (const { seed, found, brute } of trials.filter((trial) => trial.found.forContest)) {
      const recruits = recruitsOf(found.forContest!);
      const { before, after, wanted } = found.widest!;
      const waysWith = (recruit: Recruit) => brute.ways([...recruits, recruit]);
      expect(Number(before), seed).toBe(brute.ways(recruits));
      expect(Number(after), seed).toBe(Math.max(...brute.sorts.map(waysWith)));
      expect(wanted === null, seed).toBe(after === before);
      if (!wanted) continue;
      const best = brute.sorts.filter(
        (sort) => String(sort.values) === String(wanted.values) && waysWith(sort) === Number(after),
      );
      expect(wanted.cells, seed).toEqual(best.map(({ cell }) => cell));
      widened++;
    }
    expect(widened).toBeGreaterThan(runs / 8);
  });

  it('closes the cells that have a seat in no admissible case', () => {
    for (const { seed, election, found, brute } of trials) {
      const cells = indices(election.membership.members.length);
      expect(found.closedCells, seed).toEqual(
        cells.filter((cell) => brute.cases.every((seats) => seats[cell] === 0)),
      );
    }
  });
});

const oneCell = (seats: number): Election => electionOf(membershipOf([[1]], seats), 3, []);

it('holds a value that only a recruit has to a rule on each value', () => {
  const rules = [
    { attribute: 0, value: 'Woman', min: 1, max: null },
    { attribute: 0, value: null, min: 2, max: null },
  ];
  expect(recruiting({ ...oneCell(2), rules }).forBoard!.wanted).toEqual([
    { count: 2, values: ['Woman', '', ''], cells: [0] },
  ]);
});

it('replaces a candidate who meets several rules, even among too many values to combine', () => {
  const letters = ['a', 'b', 'c', 'd'];
  const slate = letters.map((letter) => [0, 0, filled(3, letter)] as [number, number, string[]]);
  const rules = times(3, (attribute) => ({ attribute, value: null, min: 1, max: null }));
  const found = recruiting({ ...electionOf(membershipOf([[1]], 4), 3, slate), rules });
  expect(found.forBoard!.total).toBe(0);
  expect(found.forContest!.total).toBe(4);
});

it('says “at most” when the search runs out of work, and still lists enough', () => {
  const election = electionOf(membershipOf(filled(2, [5, 5, 5]), 4), 2, []);
  const pool = new RecruitPool(election);
  const { recruits, isFewest } = recruitingSteps(pool, 0).forContest!;
  expect(isFewest).toBe(false);
  expect(
    bruteRecruiting(election).isContested(
      recruits.flatMap((count, kind) => filled(count, pool.kinds[kind]!)),
    ),
  ).toBe(true);
});

it('minds where a candidate is from under a rule on a row, even with no bounds', () => {
  const membership = membershipOf([[9], [1]], 2, [], 'whole', [{ kind: 'row', index: 1, min: 1, max: 1 }]);
  const { forBoard, closedCells } = recruiting(electionOf(membership, 'none', []));
  expect(forBoard.minimums.map(({ row, count }) => [row, count])).toEqual([
    [0, 1],
    [1, 1],
  ]);
  expect(closedCells).toEqual([]);
});
