import type { Case, Range } from '@/engine/bounds';
import type { Election } from '@/engine/election';
import { add, everyBoard, everyTable, levelBounds, type Listed } from './brute-force';

/* Whole-board balance and the nearest board, read literally from the method. They share no code with the engine. */

type Setting = Pick<Election, 'membership' | 'level'>;

/** For every row, column and cell: by how many seats the board with these new seats is over (+) or under (−). */
export function misses({ membership, level }: Setting, seats: Case) {
  const width = membership.columns.length;
  const cells = [...seats.keys()];
  const groups = {
    row: membership.rows.map((_, row) => cells.filter((cell) => Math.floor(cell / width) === row)),
    column: membership.columns.map((_, column) => cells.filter((cell) => cell % width === column)),
    cell: cells.map((cell) => [cell]),
  };
  const members = membership.members.map(({ numerator }) => Number(numerator));
  const size = add(seats) + membership.continuing.length;
  const strictness = level === 'none' ? 0 : level;
  const ofNewSeats = levelBounds({ membership, level });
  return (['row', 'column', 'cell'] as const).flatMap((kind) =>
    groups[kind].map((group, index) => {
      let held = add(group.map((cell) => seats[cell]!));
      let range: Range = ofNewSeats[`${kind}s`][index]!;
      if (membership.balance === 'whole') {
        held += membership.continuing.filter(({ cell }) => group.includes(cell)).length;
        const share = (add(group.map((cell) => members[cell]!)) * size) / add(members);
        range = {
          min: strictness >= (kind === 'cell' ? 3 : 1) ? Math.floor(share) : 0,
          max: strictness >= (kind === 'cell' ? 3 : 2) ? Math.ceil(share) : Infinity,
        };
      }
      return { kind, index, by: Math.max(0, held - range.max) - Math.max(0, range.min - held) };
    }),
  );
}

export function distance(setting: Setting, seats: Case): { lines: number; cells: number } {
  const all = misses(setting, seats);
  const over = (isCell: boolean) =>
    add(all.filter(({ kind }) => (kind === 'cell') === isCell).map(({ by }) => Math.abs(by)));
  return { lines: over(false), cells: over(true) };
}

function nearestOf<T>(setting: Setting, items: readonly T[], seatsOf: (item: T) => Case): T[] {
  const scores = items
    .map((item) => distance(setting, seatsOf(item)))
    .map(({ lines, cells }) => 1000 * lines + cells);
  const least = Math.min(...scores);
  return items.filter((_, index) => scores[index] === least);
}

export const admissibleCases = (setting: Setting): Case[] =>
  nearestOf(
    setting,
    everyTable(setting.membership.members.length, setting.membership.targets.seats),
    (seats) => seats,
  );

/** The boards among which the votes choose, most approvals first. */
export function decidingBoards(election: Election): { boards: Listed[]; isNearest: boolean } {
  const cases = new Set(admissibleCases(election).map(String));
  const possible = everyBoard({ ...election, level: 'none' });
  const boards = possible.filter(({ seats }) => cases.has(String(seats)));
  return boards.length === 0 && possible.length > 0 && election.ifShort === 'nearest'
    ? { boards: nearestOf(election, possible, ({ seats }) => seats), isNearest: true }
    : { boards, isNearest: false };
}
