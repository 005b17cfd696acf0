import { expect, it } from 'vitest';
import { times } from '@/base/arrays';
import { admissibleBounds } from '@/engine/balance';
import { add, caseTexts, everyCase, everyTable } from '@/engine/testing/brute-force';
import { smallElection } from '@/engine/testing/small-elections';
import { bylawsDocument, bylawsText } from './bylaws-document';
import { checkPlan } from '@/plan/model/check';
import { exampleSociety } from '@/plan/examples/example-society';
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
  for (const election of times(400, (seed) => smallElection(seed))) {
    const { membership, level } = election;
    const { seats } = membership.targets;
    const isWhole = membership.balance === 'whole';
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
      if (level === 'none' || (isCell && level !== 3))
        return { group, isCell, min: 0, max: board, text: 'none' };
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
  expect(numbers.map(Number)).toEqual(times(15, (index) => index + 1));
});
