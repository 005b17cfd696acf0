import { sum } from '@/base/arrays';
import type { Named, Plan } from '@/plan/model/plan';

/** In rem. */
interface TableSize {
  nameWidth: number;
  cellWidth: number;
  totalWidth: number;
  width: number;
}

/** In rem: the menu beside a name, and the padding around both. */
const MENU_WIDTH = 2.75;
/** In rem. A seat map's column names are set smaller. */
const FONT_SIZE = 0.875;
const SMALL_FONT_SIZE = 0.8125;
/** In em. A longer word breaks, or it would leave no room for the table. */
const LONGEST_WORD = 13;

/** In em, and a little more than the bold type takes. The first that matches counts. */
const LETTER_WIDTHS: readonly [letters: RegExp, width: number][] = [
  [/[\u2e80-\ud7ffMWЖМФШЩЮ]/, 1.04],
  [/[mwжмфшщыюæœ&%@]/, 0.95],
  [/[Iijl .,'’]/, 0.3],
  [/[frt]/, 0.42],
  [/\p{Lu}/u, 0.77],
];

const widthOf = (text: string) =>
  sum(text.split('').map((letter) => LETTER_WIDTHS.find(([letters]) => letters.test(letter))?.[1] ?? 0.63));

/** Room for the longest name on this many lines, without breaking a word of ordinary length. */
function roomFor(lines: readonly Named[], linesOfText: number, fontSize: number): number {
  const needs = lines.map(({ name }) =>
    Math.max(...name.split(/[\s-]/).map(widthOf), widthOf(name) / linesOfText + 0.5),
  );
  return Math.min(Math.max(...needs), LONGEST_WORD) * fontSize + MENU_WIDTH;
}

/** As a seat map, the table also has a heading "Seats (bounds)" on each side. */
export function tableSize({ rows, columns }: Pick<Plan, 'rows' | 'columns'>, withSeats = false): TableSize {
  const nameWidth = Math.max(withSeats ? 6.4 : 0, roomFor(rows, 2, FONT_SIZE));
  const cellWidth = Math.max(4.2, roomFor(columns, 3, withSeats ? SMALL_FONT_SIZE : FONT_SIZE));
  const totalWidth = withSeats ? 7 : 4;
  return { nameWidth, cellWidth, totalWidth, width: nameWidth + cellWidth * columns.length + totalWidth };
}
