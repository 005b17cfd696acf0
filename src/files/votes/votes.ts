import { nameKey } from '../../engine/names';
import type { Named } from '../../plan/plan';
import { option, type Dialogue } from '../questions';
import { isNumber } from '../readers/amounts';
import { HEADINGS, readTick } from '../readers/headings';
import { candidateFinder, type NameFinder } from '../readers/names';
import type { Reader } from '../readers/reader';
import {
  cellText,
  columnValues,
  filledCount,
  firstRows,
  isBlank,
  openSheet,
  withoutHeadings,
  type Row,
  type Sheet,
  type Table,
} from '../tables/table';
import { readBallots } from './ballots';
import { splitHeading } from './column-roles';
import { nameSplitter } from './joined-names';
import { readTotals, totalsColumns } from './totals';

const LAYOUTS = [
  option('ballots', 'One line for each ballot'),
  option('totals', 'One line for each candidate, with a total'),
];

/** Tells text that is nothing but candidates' names. */
function namesTest(candidates: readonly Named[]): (text: string) => boolean {
  const split = nameSplitter(candidates, true);
  return (text) => !isBlank(text) && split(text).unknown.length === 0;
}

/** A lone column of joined names, saved without quotes, falls apart into ragged lines; this joins them again. */
function rejoined(table: Table, isNames: (text: string) => boolean): Table {
  const joined = (cells: string[]) => cells.filter((text) => !isBlank(text)).join(table.separator || ';');
  const [first, ...rest] = firstRows(table, 50);
  const isLone = first && (filledCount(first) === 1 || isNames(joined(first.cells)));
  if (!isLone || rest.filter(({ cells }) => isNames(joined(cells))).length * 2 <= rest.length) return table;
  return {
    ...table,
    *rows() {
      for (const { cells, line } of table.rows()) yield { line, cells: [joined(cells)] };
    },
  };
}

/** Headings are not numbers. They name things that forms and tellers record, or candidates with ticks under them. */
function headingScore(row: Row, next: Row | undefined, finder: NameFinder): number {
  const texts = row.cells.filter((text) => !isBlank(text));
  if (texts.length < 2 || texts.some((text) => !finder.lookUp(text) && isNumber(text))) return 0;
  const isOverTicks = (text: string, column: number) => {
    const below = next?.cells[column] ?? '';
    return (
      finder.lookUp(splitHeading(text.trim(), finder).name) &&
      (readTick(below) !== undefined || isNumber(below))
    );
  };
  const names = next ? row.cells.filter(isOverTicks).length : 0;
  const usual = texts.filter((text) => Object.values(HEADINGS).some((means) => means(text))).length;
  return (names > 1 ? names : 0) + usual;
}

function isTotals(sheet: Sheet, finder: NameFinder): boolean {
  const { name, approvals, numeric } = totalsColumns(sheet, finder);
  if (name === undefined || candidateColumns(sheet, finder).length > 1) return false;
  const isHeaded = HEADINGS.name(sheet.headings[name]!);
  if (isHeaded && approvals !== undefined && HEADINGS.approvals(sheet.headings[approvals]!)) return true;
  const names = columnValues(sheet, name);
  const isPiles = names.some((text) => /[;,|]/.test(text) && !finder.lookUp(text));
  const isOnlyNumbers =
    sheet.columns.length === numeric.length + 1 || /candidate|nominee/i.test(sheet.headings[name]!);
  return numeric.length > 0 && isOnlyNumbers && !isPiles && new Set(names.map(nameKey)).size === names.length;
}

const candidateColumns = (sheet: Sheet, finder: NameFinder) =>
  sheet.columns.filter((column) => finder.lookUp(splitHeading(sheet.headings[column]!, finder).name));

/** A single line of numbers under the names, if the user says that they are totals and not ranks. */
function totalsAcross(sheet: Sheet, finder: NameFinder, dialogue: Dialogue): Table | null {
  const [row, another] = sheet.sample;
  const isCount = (column: number) =>
    isNumber(cellText(row!, column)) && readTick(cellText(row!, column)) === undefined;
  if (!row || another || !candidateColumns(sheet, finder).some(isCount)) return null;
  dialogue.insist(
    'across',
    `Line ${row.line} holds numbers, not ticks. Ranks and scores cannot be counted.`,
    [option('totals', 'They are each candidate’s total')],
    null,
  );
  const lines = sheet.columns
    .filter((column) => isNumber(cellText(row, column)))
    .map((column) => ({
      line: row.line,
      cells: [splitHeading(sheet.headings[column]!, finder).name, cellText(row, column)],
    }));
  return {
    separator: '',
    rows: () => [{ line: sheet.header.line, cells: ['Candidate', 'Approvals'] }, ...lines],
  };
}

export const readVotes: Reader = (table, plan, dialogue) => {
  const finder = candidateFinder(plan.candidates, dialogue);
  const isNames = namesTest(plan.candidates);
  const sheet = openSheet(rejoined(table, isNames), dialogue, (row, next) => headingScore(row, next, finder));
  if (
    dialogue.insist('layout', 'Layout', LAYOUTS, isTotals(sheet, finder) ? 'totals' : 'ballots') === 'totals'
  ) {
    return readTotals(sheet, plan, finder, dialogue);
  }
  const across = totalsAcross(sheet, finder, dialogue);
  if (across) return readTotals(openSheet(across, dialogue), plan, finder, dialogue);
  const startsWithBallot = sheet.columns.some(
    (column) => isNames(sheet.headings[column]!) && columnValues(sheet, column).slice(0, 20).some(isNames),
  );
  return readBallots(startsWithBallot ? withoutHeadings(sheet) : sheet, plan, finder, dialogue);
};
