import type { Named, Plan } from '@/plan/model/plan';

/** In rem. */
interface TableSize {
  nameWidth: number;
  cellWidth: number;
  totalWidth: number;
  width: number;
}

const LETTER_WIDTH = 0.53;
const MENU_WIDTH = 2.5;

/** Chinese, Japanese and Korean letters are twice as wide as Latin ones. */
const lettersIn = (text: string) => text.length + (text.match(/[\u2e80-\ud7ff]/g)?.length ?? 0);

/** Room for the longest name on this many lines, without breaking a word of ordinary length. */
function roomFor(lines: readonly Named[], linesOfText: number, letterWidth: number): number {
  const needs = lines.map(({ name }) => {
    const longestWord = Math.max(...name.split(/[\s-]/).map(lettersIn));
    return Math.max(Math.min(longestWord, 18), Math.min(lettersIn(name) / linesOfText + 1, 20));
  });
  return Math.max(...needs) * letterWidth + MENU_WIDTH;
}

/** As a seat map, the table also has a heading "Seats (bounds)" on each side. */
export function tableSize({ rows, columns }: Pick<Plan, 'rows' | 'columns'>, withSeats = false): TableSize {
  const nameWidth = Math.max(withSeats ? 6.2 : 0, roomFor(rows, 2, LETTER_WIDTH));
  const cellWidth = Math.max(4.2, roomFor(columns, 3, LETTER_WIDTH * 0.92));
  const totalWidth = withSeats ? 7 : 4;
  return { nameWidth, cellWidth, totalWidth, width: nameWidth + cellWidth * columns.length + totalWidth };
}
