import { decimalText } from '../engine/fraction';
import { hasTwoReadings, isPercent, readNumber } from './numbers';

/** The table takes a typed 1.234 as a decimal, and asks about 1,234. A pasted one must be asked about either way. */
const inDoubt = (cell: string) => (hasTwoReadings(cell) ? cell.replace('.', ',') : cell);

/**
 * The numbers in a block copied from a spreadsheet; null if it holds anything else. Where the block does not
 * tell how its decimals are marked, the table queries each doubtful number in place.
 */
export function numberBlock(text: string): string[][] | null {
  const block = text
    .replace(/(\r\n?|\n)$/, '')
    .split(/\r\n?|\n/)
    .map((line) => line.split('\t').map((cell) => cell.trim()));
  const cells = block.flat().filter((cell) => cell !== '');
  const marks = (['point', 'comma'] as const).filter((mark) => cells.every((cell) => readNumber(cell, mark)));
  if (marks.length === 0) return null;
  const isUnclear = marks.length === 2 && cells.some(hasTwoReadings);
  // Where every number is alike in this, either reading gives the same shares.
  if (isUnclear && !cells.every(hasTwoReadings)) return block.map((line) => line.map(inDoubt));
  return block.map((line) =>
    line.map((cell) => cell && decimalText(readNumber(cell, marks[0]!)!) + (isPercent(cell) ? '%' : '')),
  );
}
