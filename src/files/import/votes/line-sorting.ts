import type { Layout } from '@/files/import/formats/format';
import type { Fate } from '@/files/import/ledger';
import type { Inquiry } from '@/files/import/questions';
import { readTick } from '@/files/import/readers/headings';
import { statusFilter } from '@/files/import/readers/statuses';
import { doubtfulLinesFilter, lineFilterByValue, type LineFilter } from '@/files/import/tables/line-filters';
import type { Sheet } from '@/files/import/tables/sheet';
import { cellText, type Row } from '@/files/import/tables/table';
import type { BallotColumns } from './ballot-columns';
import { doubtedLinesFilter } from './doubted-lines';
import { notedLines } from './noted-lines';
import { oddLinesOf, type OddLines } from './odd-lines';
import { firstLines, strayLines } from './stray-lines';

/** All that decides which lines of a table are ballots. */
export interface LineSorting extends Pick<OddLines, 'isNote' | 'checkLength'> {
  knownFate: (row: Row) => Fate | null;
  lineFilters: LineFilter[];
  /** Nothing raises a doubt that must be answered, so its marks show what marks the file uses. */
  isPlainBallot: (row: Row) => boolean;
  isSpoilt: (row: Row) => boolean;
}

export function lineSorting(
  sheet: Sheet,
  layout: Layout,
  columns: BallotColumns,
  inquiry: Inquiry,
): LineSorting {
  const odd = oddLinesOf(sheet, columns, layout.serviceColumns === undefined);
  const isForm = odd.isForm || layout.serviceColumns !== undefined || columns.perCandidate !== null;
  const doubtful = [...(layout.doubtfulLines ?? []), ...odd.doubtful];
  const isOdd = (row: Row) =>
    Boolean(layout.knownFate?.(row) ?? odd.knownFate(row)) || doubtful.some(({ applies }) => applies(row));
  const first = firstLines(sheet, isForm);
  const rows = first.lines
    .map(({ row }) => row)
    .filter((row) => !layout.knownFate?.(row) && !odd.knownFate(row));
  const noted = notedLines(sheet, rows, columns, { isForm, isWhole: first.isWhole });
  const isSettled = (row: Row) =>
    isOdd(row) || noted.some(({ applies, isSlight }) => !isSlight && applies(row));
  const stray = strayLines(sheet, first, columns, { isForm, isSettled });
  const doubted = [...noted, ...stray.doubted];
  const [notedFilters = [], strayFilters = []] = [noted, stray.doubted].map((list) =>
    list.map((lines) => doubtedLinesFilter(lines, inquiry)),
  );
  const spoilers = [
    ...notedFilters.flatMap(({ spoils }) => spoils ?? []),
    ...columns.spoilt.map(
      (column) => (row: Row) => row.cells[column] !== '0' && readTick(cellText(row, column)) !== false,
    ),
  ];
  return {
    isNote: odd.isNote,
    checkLength: odd.checkLength,
    knownFate: (row) =>
      layout.knownFate?.(row) ??
      (row.line > sheet.headingLines.last ? (odd.knownFate(row) ?? stray.knownFate(row)) : null),
    lineFilters: [
      ...doubtful.map((lines) => doubtfulLinesFilter(lines, inquiry)),
      ...columns.filters.map((column) => lineFilterByValue(sheet, statusFilter(sheet, column), inquiry)),
      ...notedFilters,
      ...strayFilters,
    ],
    isPlainBallot: (row) =>
      !isOdd(row) &&
      !odd.isNote(row) &&
      !stray.knownFate(row) &&
      !doubted.some(({ applies, isSlight }) => !isSlight && applies(row)),
    isSpoilt: spoilers.length === 0 ? () => false : (row) => spoilers.some((spoils) => spoils(row)),
  };
}
