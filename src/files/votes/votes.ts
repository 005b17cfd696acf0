import { nameKey } from '../../engine/names';
import { option } from '../questions';
import { isNumber } from '../readers/amounts';
import { findColumn, HEADINGS, readTick } from '../readers/headings';
import { candidateFinder, type NameFinder } from '../readers/names';
import type { Reader } from '../readers/reader';
import {
  columnValues,
  filledCount,
  firstRows,
  isBlank,
  openSheet,
  type Row,
  type Sheet,
  type Table,
} from '../tables/table';
import { readBallots } from './ballots';
import { splitHeading } from './column-roles';
import { readTotals, totalsColumns } from './totals';

const LAYOUTS = [
  option('ballots', 'One line for each ballot'),
  option('totals', 'One line for each candidate, with a total'),
];

/** A lone column of joined names, saved without quotes, falls apart into ragged lines; this joins them again. */
function rejoined(table: Table, finder: NameFinder): Table {
  const rows = firstRows(table, 50);
  const isAllNames = (row: Row) =>
    row.cells.every((text) => readTick(text) === undefined || isBlank(text)) && !row.cells.some(isNumber);
  const named = rows.filter(({ cells }) => finder.lookUp(cells[0]!));
  const spills = rows[0]?.cells.length === 1 && named.length * 3 > rows.length && rows.every(isAllNames);
  if (!spills) return table;
  return {
    ...table,
    *rows() {
      for (const { cells, line } of table.rows())
        yield { line, cells: [cells.join(table.commaGroupsDigits ? ',' : ';')] };
    },
  };
}

/** Headings are not ticks or numbers; they name candidates, or things that forms and tellers record. */
function headingScore(row: Row, finder: NameFinder): number {
  const texts = row.cells.filter((text) => !isBlank(text));
  const names = texts.filter((text) => finder.lookUp(splitHeading(text.trim(), finder).name)).length;
  if (texts.some((text) => !finder.lookUp(text) && isNumber(text)) || filledCount(row) < 2) return 0;
  const usual = texts.filter((text) => Object.values(HEADINGS).some((means) => means(text))).length;
  return (names > 1 ? names : 0) + usual;
}

function isTotals(sheet: Sheet, finder: NameFinder): boolean {
  const { name, approvals } = totalsColumns(sheet, finder);
  const inHeadings = sheet.headings.filter((heading) =>
    finder.lookUp(splitHeading(heading, finder).name),
  ).length;
  if (name === undefined || inHeadings > 1) return false;
  const names = columnValues(sheet, name);
  if (approvals === undefined)
    return (
      HEADINGS.name(sheet.headings[name]!) &&
      findColumn(sheet, HEADINGS.approvals) !== undefined &&
      sheet.columns.filter((column) => columnValues(sheet, column).every(isNumber)).length > 1
    );
  if (HEADINGS.name(sheet.headings[name]!) && HEADINGS.approvals(sheet.headings[approvals]!)) return true;
  const isPiles = names.some((text) => /[;,|]/.test(text) && !finder.lookUp(text));
  return (
    sheet.columns.length === 2 &&
    !isPiles &&
    !HEADINGS.voterId(sheet.headings[approvals]!) &&
    new Set(names.map(nameKey)).size === names.length
  );
}

export const readVotes: Reader = (table, plan, dialogue) => {
  const finder = candidateFinder(plan.candidates, dialogue);
  const sheet = openSheet(rejoined(table, finder), dialogue, (row) => headingScore(row, finder));
  const layout = dialogue.insist('layout', 'Layout', LAYOUTS, isTotals(sheet, finder) ? 'totals' : 'ballots');
  return (layout === 'totals' ? readTotals : readBallots)(sheet, plan, finder, dialogue);
};
