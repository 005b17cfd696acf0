import type { Inquiry } from '@/files/import/questions';
import { doubtfulLinesFilter, type DoubtfulLines, type LineFilter } from './line-filters';
import type { Sheet } from './sheet';
import { filledCount, isBlank, type Row } from './table';

type Used = readonly (number | undefined)[];

/** Striking out a remark, or any other cell that is not read, says nothing of its line. */
const isStruck = ({ cells, struck }: Row, used: Used): boolean =>
  struck?.some((column) => used.includes(column) || cells.slice(0, column).every(isBlank)) ?? false;

/** The colours that most lines have: none, or those of a table's bands. */
function usualColours({ sample }: Sheet): Set<string | undefined> {
  const colours = sample.map(({ colour }) => colour);
  return new Set(
    [...new Set(colours)].filter(
      (colour) => colours.filter((one) => one === colour).length * 3 > colours.length,
    ),
  );
}

export const hiddenLineFilters = ({ table }: Sheet, inquiry: Inquiry): LineFilter[] =>
  table.separator === ''
    ? [
        doubtfulLinesFilter(
          { key: 'hidden', reason: 'hidden in the workbook', applies: (row) => row.isHidden === true },
          inquiry,
        ),
      ]
    : [];

/** Lines that a workbook strikes through, or that stand out by their colour. */
export function formattingFilters(
  sheet: Sheet,
  used: Used,
  inquiry: Inquiry,
  wording?: DoubtfulLines['wording'],
): LineFilter[] {
  if (sheet.table.separator !== '') return [];
  const usual = usualColours(sheet);
  const standsOut = (row: Row) =>
    usual.size > 0 &&
    row.colour !== undefined &&
    !usual.has(row.colour) &&
    !isStruck(row, used) &&
    filledCount(row) > 1 &&
    !row.cells.some((text) => /total/i.test(text));
  return [
    { key: 'struck', reason: 'struck through', applies: (row: Row) => isStruck(row, used) },
    { key: 'coloured', reason: 'coloured unlike the rest', applies: standsOut, isMild: true },
  ].map((lines) => doubtfulLinesFilter({ ...lines, wording }, inquiry));
}
