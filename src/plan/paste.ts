import { decimalText } from '../engine/fraction';
import { hasTwoReadings, isPercent, readNumber } from './numbers';

/**
 * The numbers in a block copied from a spreadsheet; null if it holds anything else. Where the block does not
 * tell how its decimals are marked, its numbers stay as they are, for the table to query in place.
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
  if (
    isUnclear &&
    cells.some((cell) => hasTwoReadings(cell) && cell.includes('.')) &&
    !cells.every((cell) => /^0?$|\./.test(cell))
  )
    return null;
  if (isUnclear && !cells.every(hasTwoReadings)) return block;
  return block.map((line) =>
    line.map((cell) => cell && decimalText(readNumber(cell, marks[0]!)!) + (isPercent(cell) ? '%' : '')),
  );
}
