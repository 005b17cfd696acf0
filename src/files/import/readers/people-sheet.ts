import { TITLE_ROWS } from '@/files/import/tables/heading-place';
import { byName } from '@/plan/edits/parts';
import { type Plan } from '@/plan/model/plan';
import { quoted } from '@/base/text';
import { option, type Inquiry } from '@/files/import/questions';
import {
  bestScoring,
  columnValues,
  openSheet,
  topRows,
  withoutHeadings,
  type ReadingLog,
  type Sheet,
} from '@/files/import/tables/sheet';
import { filledCount, hasOneCell, type Row, type Table } from '@/files/import/tables/table';
import { HEADINGS, isCalled, isUsualDetail } from './headings';
import { isLikeNames } from './line-shapes';
import { dimensionOf } from './people-columns';

const MOST_TITLE_LINES = 6;

/** Whether the line that was taken for the headings is somebody. */
function startsWithPerson(sheet: Sheet, plan: Plan, inquiry: Inquiry): boolean {
  const { cells } = sheet.header;
  if (cells.some(byName(plan.rows)) || cells.some(byName(plan.columns))) return true;
  const recurs = (column: number) => columnValues(sheet, column).some(isCalled(sheet.headings[column]!));
  if (sheet.columns.some(recurs)) return true;
  const [first = 0] = sheet.columns;
  const text = sheet.headings[first]!;
  if (
    !text.includes(' ') ||
    /name|candida|nominee|member|board|slate/i.test(text) ||
    !isLikeNames(text, columnValues(sheet, first))
  )
    return false;
  const options = [option('person', 'Somebody’s name'), option('heading', 'A heading')];
  const question = `Line ${sheet.header.line} starts with ${quoted(text)}. What is that?`;
  const assumed = sheet.columns.length === 1 ? 'person' : 'heading';
  return inquiry.doubt('first-line', question, options, assumed) === 'person';
}

/** A list may come with no headings at all; its first line is then a person. */
export function openPeople(table: Table, plan: Plan, log: ReadingLog): Sheet {
  const dimensions = (['rows', 'columns'] as const).map((axis) => isCalled(dimensionOf(plan, axis)));
  const tests = [HEADINGS.name, HEADINGS.familyName, ...dimensions, isUsualDetail];
  const headingsIn = ({ cells }: Row) =>
    tests.filter((test) => cells.some((text) => text.split(' ').length < 4 && test(text))).length;
  const isNamed = ({ cells }: Row) => tests.slice(0, -1).some((test) => cells.some(test));
  const rows = topRows(table);
  const isOneColumn = rows.filter(hasOneCell).length === rows.length;
  const scores = rows
    .slice(0, TITLE_ROWS)
    .map((row) => (isNamed(row) && (isOneColumn || filledCount(row) > 1) ? headingsIn(row) : 0));
  // A title may hold a heading's word too, so of two lines that score alike, the one that says Name is taken.
  const first = scores.indexOf(Math.max(...scores));
  const isFirstWord = (row: Row) => row.cells.some((text) => /^(full )?name$/i.test(text.trim()));
  const tied = rows
    .slice(first, first + MOST_TITLE_LINES)
    .filter((_, index) => scores[first + index] === scores[first]);
  const named = scores[first]! > 0 ? (tied.find(isFirstWord) ?? tied[0]) : undefined;
  const sheet = openSheet(
    table,
    rows,
    bestScoring(rows, (row) => Number(row === named)),
    log,
  );
  const isPerson = !isNamed(sheet.header) && startsWithPerson(sheet, plan, log.inquiry);
  return isPerson ? withoutHeadings(sheet, log) : sheet;
}
