import { toColumns } from '@/base/arrays';
import { addDecimals, compareFractions, decimalText, fromDecimal } from '@/base/fraction';
import { hasTwoReadings, isPercent, readNumber } from '@/base/numbers';

export type Block = string[][];

/** The ways to read a block copied from a spreadsheet: none unless it is all numbers, two if its decimal mark is unclear. */
export function numberBlocks(text: string): Block[] {
  const block = text
    .replace(/(\r\n?|\n)$/, '')
    .split(/\r\n?|\n/)
    .map((line) => line.split('\t').map((cell) => cell.trim()));
  const cells = block.flat().filter((cell) => cell !== '');
  const marks = (['point', 'comma'] as const).filter((mark) => cells.every((cell) => readNumber(cell, mark)));
  const isUnclear =
    cells.some(hasTwoReadings) && !cells.every((cell) => hasTwoReadings(cell) && cell.includes(','));
  return marks
    .slice(0, isUnclear ? 2 : 1)
    .map((mark) =>
      block.map((line) =>
        line.map((cell) => cell && decimalText(readNumber(cell, mark)!) + (isPercent(cell) ? '%' : '')),
      ),
    );
}

/** Whether the last row, and the last column, add up the others. */
export function totalsIn(block: Block): { row: boolean; column: boolean } {
  const width = block[0]!.length;
  const rows = block.map((line) =>
    Array.from({ length: width }, (_, column) => fromDecimal(line[column]?.replace('%', '') || '0')),
  );
  const allEndInTotals = (lines: typeof rows) =>
    lines.length > 1 &&
    lines.every(
      (line) => line.length > 2 && compareFractions(addDecimals(line.slice(0, -1)), line.at(-1)!) === 0,
    );
  return { row: allEndInTotals(toColumns(rows.flat(), width)), column: allEndInTotals(rows) };
}
