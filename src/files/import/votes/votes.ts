import { indices } from '@/base/arrays';
import type { Plan } from '@/plan/model/plan';
import type { Layout } from '@/files/import/formats/format';
import { TABLE_FORMATS } from '@/files/import/formats/formats';
import type { Ledger } from '@/files/import/ledger';
import { option, type Inquiry } from '@/files/import/questions';
import { type NameFinder } from '@/files/import/readers/names';
import type { Found } from '@/files/import/readers/reader';
import { Repeats } from '@/files/import/readers/repeats';
import {
  columnValues,
  openSheet,
  topRows,
  withoutHeadings,
  type ReadingLog,
  type Sheet,
} from '@/files/import/tables/sheet';
import { filledCount, firstRows, isBlank, type Row, type Table } from '@/files/import/tables/table';
import { noVoterMarks, voterMarksText } from '@/plan/votes/voter-marks';
import { ballotColumns } from './ballot-columns';
import { readBallots } from './ballots';
import { foundVotes, type Votes } from './found';
import { gridHeadings, listHeadings } from './heading-line';
import { nameSplitter } from './joined-names';
import { SlateFinder } from './slate-finder';
import { readTotals } from './totals';
import { hasTotalsAcross, readTotalsAcross } from './totals-across';
import { looksLikeTotals } from './totals-columns';

const LAYOUTS = [
  option('ballots', 'One line for each ballot'),
  option('totals', 'One line for each candidate, with a total'),
];

/** A lone column of joined names, saved without quotes, falls apart into ragged lines; this joins them again. */
function rejoined(table: Table, rows: readonly Row[], finder: NameFinder): Table {
  const split = nameSplitter(finder.known, true);
  const joined = ({ cells }: Row) => cells.filter((text) => !isBlank(text)).join(table.separator || ';');
  const isNames = (row: Row) => split(joined(row)).names.every(({ candidate }) => candidate);
  const [first, ...rest] = rows.slice(0, 50);
  const isLone = filledCount(first!) === 1 || isNames(first!);
  if (!isLone || rest.filter(isNames).length * 2 <= rest.length) return table;
  return {
    ...table,
    *rows() {
      for (const row of table.rows()) yield { ...row, cells: [joined(row)] };
    },
  };
}

/** Totals that were typed as "Ann Lee: 12" are cut into a name and a number. */
function withTotalsApart(table: Table, rows: readonly Row[], finder: NameFinder): Table | null {
  const apart = ({ cells }: Row) => {
    const [, name = '', total = ''] =
      /^(.{1,200}?)[\s:=(–—-]+(\d+)(?: \p{L}+)?\)?$/u.exec(cells.join(' ').trim()) ?? [];
    return name ? [name, total] : cells;
  };
  const named = rows.flatMap(
    (row) => (row.cells.length === 1 && apart(row).length === 2 && finder.lookUp(apart(row)[0]!)) || [],
  );
  if (named.length * 2 <= rows.length || new Set(named).size < named.length) return null;
  return {
    ...table,
    *rows() {
      for (const row of table.rows()) yield { ...row, cells: apart(row) };
    },
  };
}

/** The sample that the columns are judged by holds only lines that the format takes for data. */
function dataRows(table: Table, { header, knownFate }: Layout): Row[] {
  const data = {
    ...table,
    *rows() {
      for (const row of table.rows()) if (row.line === header.line || !knownFate!(row)) yield row;
    },
  };
  return firstRows(data);
}

const MOST_TITLES = 5;

/** Someone may have typed a title over a service's export. */
function namedLayout(
  table: Table,
  rows: readonly Row[],
  finder: NameFinder,
  { inquiry, ledger }: ReadingLog,
): Layout | null {
  const titles = Math.min(
    MOST_TITLES,
    rows.findIndex((row) => filledCount(row) > 2),
  );
  for (const start of indices(Math.max(0, titles) + 1)) {
    for (const format of TABLE_FORMATS) {
      const layout = format.recognise(rows.slice(start), { table, finder, inquiry });
      if (!layout) continue;
      ledger.account.format = format.name;
      return layout;
    }
  }
  return null;
}

function openVotes(
  table: Table,
  finder: NameFinder,
  log: ReadingLog,
): { sheet: Sheet; layout: Layout; isGrid: boolean } {
  const rows = topRows(table);
  const layout = namedLayout(table, rows, finder, log);
  if (layout) {
    return {
      layout,
      sheet: openSheet(table, layout.knownFate ? dataRows(table, layout) : rows, layout, log),
      isGrid: !layout.totals,
    };
  }
  const grid = gridHeadings(rows, finder);
  if (grid) return { layout: grid, sheet: openSheet(table, rows, grid, log), isGrid: true };
  const list = withTotalsApart(table, rows, finder) ?? rejoined(table, rows, finder);
  const listRows = list === table ? rows : topRows(list);
  const place = listHeadings(listRows, finder);
  const sheet = openSheet(list, listRows, place, log);
  return {
    layout: place,
    sheet: place.isData && sheet.header === place.header ? withoutHeadings(sheet, log) : sheet,
    isGrid: false,
  };
}

function listsNewestFirst(sheet: Sheet): boolean {
  return sheet.columns.some((column) => {
    const times = columnValues(sheet, column).filter((text) => /^\d{4}[-/]\d\d/.test(text));
    return (
      times.length > 2 &&
      times.every((time, index) => index === 0 || time <= times[index - 1]!) &&
      times[0] !== times.at(-1)
    );
  });
}

/** A total for each box or region was once taken for a wrong one, and scripts that say to ignore it must keep running. */
function acceptIgnoredTotals(inquiry: Inquiry): void {
  const isAsked = inquiry.questions.some(({ key }) => /(^|-)totals$/.test(key));
  if (inquiry.given('totals') === 'ignore' && !isAsked)
    inquiry.ask('totals', 'Lines of totals', [option('ignore', 'Are left out')], 'ignore');
}

export const standingIds = ({ candidates }: Plan): Set<string> =>
  new Set(candidates.filter(({ withdrawn }) => !withdrawn).map(({ id }) => id));

/** Ballots or totals, from one table or from several sheets of a workbook. */
export function readVotes(
  tables: readonly { table: Table; ledger: Ledger }[],
  plan: Plan,
  inquiry: Inquiry,
): Found {
  const finder = new SlateFinder(plan.candidates, inquiry);
  const repeats = new Repeats('voter');
  const voterMarks = noVoterMarks();
  const sheets: Sheet[] = [];
  const readers = tables.map(({ table, ledger }, index): (() => Votes) => {
    const log = { inquiry: inquiry.aboutTable(index), ledger };
    const { sheet, layout, isGrid } = openVotes(table, finder, log);
    sheets.push(sheet);
    const isTotals = layout.totals !== undefined || (!isGrid && looksLikeTotals(sheet, finder));
    if (log.inquiry.insist('layout', 'Layout', LAYOUTS, isTotals ? 'totals' : 'ballots') === 'totals')
      return () => readTotals(sheet, layout, finder, log);
    if (layout.serviceColumns === undefined && hasTotalsAcross(sheet, finder))
      return () => readTotalsAcross(sheet, finder, log);
    const columns = ballotColumns(sheet, layout, finder, log.inquiry);
    return () =>
      readBallots(
        { sheet, layout, columns, finder, log, index, voterMarks, standing: standingIds(plan) },
        repeats,
      );
  });
  const remark = () => (sheets.some(listsNewestFirst) ? ' The newest ballots come first in this file.' : '');
  const votes = repeats.around(inquiry, () => readers.map((read) => read()), remark);
  for (const index of tables.keys()) acceptIgnoredTotals(inquiry.aboutTable(index));
  return foundVotes(votes, finder, standingIds(plan), inquiry, voterMarksText(voterMarks));
}
