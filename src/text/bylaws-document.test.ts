import { expect, it } from 'vitest';
import { times } from '@/base/arrays';
import { admissibleBounds } from '@/engine/balance';
import { add, caseTexts, everyCase, everyTable } from '@/engine/testing/brute-force';
import { smallElection } from '@/engine/testing/small-elections';
import { bylawsDocument, bylawsText } from './bylaws-document';
import { checkPlan } from '@/plan/model/check';
import { exampleSociety } from '@/plan/examples/example-society';
import { exampleProject } from '@/plan/examples/example-project';
import { addRules } from '@/plan/edits/people-edits';
import { tablePlan } from '@/plan/examples/examples';
import { BALLOT_WORDS } from './count-text';
import { blankPlan } from '@/plan/model/plan';

/* A reader with a pencil, who has only the clauses and the schedule's columns of members and continuing members. */

interface Group {
  members: number;
  continuing: number;
}

function newSeatTargets(cells: Group[], seats: number, setAside = new Set<Group>()): number[] {
  const left = cells.filter((cell) => !setAside.has(cell));
  const board = seats + add(left.map(({ continuing }) => continuing));
  const all = add(left.map(({ members }) => members));
  const targetOf = (cell: Group) => (setAside.has(cell) ? 0 : (cell.members * board) / all - cell.continuing);
  const below = left.filter((cell) => targetOf(cell) < 0);
  return below.length > 0
    ? newSeatTargets(cells, seats, new Set([...setAside, ...below]))
    : cells.map(targetOf);
}

const linesUnder = (tables, heading) =>
  tables.find((table) => table.heading === heading)?.lines.slice(1) ?? [];

function cellsIn(tables, count: number): Group[] {
  const members = tables.find(({ heading }) => heading === 'Members in each cell');
  if (!members)
    return linesUnder(tables, 'Groups and bounds')
      .slice(-count)
      .map((line) => ({ members: Number(line[1]), continuing: Number(line[2]) }));
  const [[, ...columns], ...rows] = members.lines;
  return rows.flatMap(([row, ...amounts]) =>
    amounts.map((amount, index) => ({
      members: Number(amount),
      continuing: linesUnder(tables, 'Continuing members').filter(
        (line) => line[1] === row && line[2] === columns[index],
      ).length,
    })),
  );
}

const ROUNDING_ERROR = 1e-9;

it('gives a reader who follows the clauses the schedule’s bounds, and the engine’s cases', () => {
  for (const election of times(500, (seed) => smallElection(seed))) {
    const { membership, level } = election;
    const { seats } = membership.targets;
    const isWhole = membership.balance === 'whole';
    if (level === 'none' || membership.rows.length === 1) continue;
    const { tables: schedule } = bylawsDocument(blankPlan(), election).schedule;
    const lines = linesUnder(schedule, 'Groups and bounds');
    const cells = cellsIn(schedule, membership.members.length);
    const board = seats + add(cells.map(({ continuing }) => continuing));
    const targets = isWhole
      ? cells.map(({ members }) => (members * board) / add(cells.map((cell) => cell.members)))
      : newSeatTargets(cells, seats);

    const width = membership.columns.length;
    const all = [...cells.keys()];
    const rowsAndColumns = [
      ...membership.rows.map((_, row) => all.filter((cell) => Math.floor(cell / width) === row)),
      ...membership.columns.map((_, column) => all.filter((cell) => cell % width === column)),
    ];
    const groups = [...rowsAndColumns, ...all.map((cell) => [cell])].map((group, index) => {
      const target = add(group.map((cell) => targets[cell]!));
      const isCell = index >= rowsAndColumns.length;
      const [min, max] = [Math.floor(target + ROUNDING_ERROR), Math.abs(Math.ceil(target - ROUNDING_ERROR))];
      if (!isCell || level === 3) expect(Number(lines[index]![3])).toBeCloseTo(target, 1);
      if (isCell && level !== 3) return { group, isCell, min: 0, max: board, text: 'none' };
      if (level === 1) return { group, isCell, min, max: board, text: `${min} or more` };
      return { group, isCell, min, max, text: min === max ? `${min}` : `${min}–${max}` };
    });
    expect(lines.map((line) => line[4])).toEqual(
      groups.filter(({ isCell }) => !isCell || level === 3).map(({ text }) => text),
    );

    const distanceOf = (table: readonly number[]) =>
      add(
        groups.map(({ group, isCell, min, max }) => {
          const held = add(group.map((cell) => table[cell]! + (isWhole ? cells[cell]!.continuing : 0)));
          return Math.max(0, min - held, held - max) * (isCell ? 1 : 1000);
        }),
      );
    const tables = everyTable(cells.length, seats);
    const nearest = isWhole ? Math.min(...tables.map(distanceOf)) : 0;
    expect(caseTexts(tables.filter((table) => distanceOf(table) === nearest))).toEqual(
      caseTexts(everyCase(admissibleBounds(membership, level))),
    );
  }
});

it('keeps this year’s figures out of the clauses, and numbers them straight through', () => {
  const plan = exampleSociety();
  const documentOf = (one = plan) => bylawsDocument(one, checkPlan(one).election!);
  const anotherYear = { ...plan, seats: '9', continuing: [], members: plan.members.toReversed() };
  expect(documentOf(anotherYear).articles).toEqual(documentOf().articles);
  expect(documentOf(anotherYear).schedule).not.toEqual(documentOf().schedule);
  const numbers = bylawsText(documentOf()).match(/^\d+(?=\. )/gm)!;
  expect(numbers.map(Number)).toEqual(times(19, (index) => index + 1));
});

const textOf = (plan) => bylawsText(bylawsDocument(plan, checkPlan(plan).election));

it('speaks only of the dimensions that the plan has', () => {
  expect(textOf(exampleProject())).not.toMatch(/\b(cell|bounds|level|group|row|column|case)s?\b/i);
  const oneDimension = textOf(tablePlan('Made up', '60 / 28 / 12', 5, ['Town', 'Valley', 'Coast']));
  expect(oneDimension).not.toMatch(/\bcell|specialty|\bX\b/i);
  expect(oneDimension).toContain('Valley\t28\t0\t1.40\t1–2');
});

it('prints the bounds of cells at level 3 alone', () => {
  const cell = 'Western Europe / Universities';
  expect([2, 3].map((level) => textOf({ ...exampleSociety(), level }).includes(cell))).toEqual([false, true]);
});

it('takes through shares, rules on rows, open seats, a least support and the next in line', () => {
  const society = exampleSociety();
  const plan = addRules([
    { attribute: society.attributes[0].id, value: 'Woman', min: '40%', max: null },
    { attribute: '', axis: 'columns', value: society.columns[3].id, min: '1', max: null },
  ])({ ...society, leastSupport: '10%' });
  const [clauses, schedule] = textOf(plan).split('Schedule for');
  for (const words of [
    'At least 40% of the board have Gender: Woman.',
    'At least 1 board member is from Students and Trainees.',
    'as few seats as possible are left open',
    'at least 10% of the ballots',
    'If a winner declines',
    'do not go down the list and pass over',
    BALLOT_WORDS,
  ])
    expect(clauses).toContain(words);
  expect(schedule).toContain('At least 40% of the board (8 seats) have Gender: Woman.');
  expect(schedule).toMatch(/Françoise Delacourt\tWestern Europe\tUniversities\tWoman\t\d{4}/);
  expect(schedule).not.toContain('Université de Montclair');
});

it('gives the grouping by which the members were counted', () => {
  const table = tablePlan('Made up', '60 / 40', 5, ['North', 'South']);
  const [north, south] = table.rows.map(({ id }) => id);
  const groups = [
    ['Fife', north],
    ['Angus', north],
    ['Kent', south],
    ['Abroad', null],
  ].map(([value, line]) => ({ value, line }));
  const filters = [{ heading: 'Status', kept: ['Active'], dropped: ['Lapsed'] }];
  const text = textOf({
    ...table,
    roster: { rows: { heading: 'County', groups }, columns: { heading: '', groups: [] }, filters },
  });
  expect(text).toContain('North\tAngus; Fife\nSouth\tKent\nNot counted\tAbroad');
  expect(text).toContain('Under Status, only Active counted.');
});
