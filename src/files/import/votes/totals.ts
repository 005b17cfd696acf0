import { nameKey } from '@/engine/names';
import { LIMITS } from '@/plan/model/limits';
import { quoted } from '@/base/text';
import type { Layout } from '@/files/import/formats/format';
import { COUNTED, leftOut, NOTE, TOTAL, type Fate } from '@/files/import/ledger';
import { option, type Inquiry } from '@/files/import/questions';
import { doubtTotal } from '@/files/import/readers/amounts';
import { HEADINGS } from '@/files/import/readers/headings';
import type { NameFinder } from '@/files/import/readers/names';
import { accountForLines } from '@/files/import/tables/lines';
import {
  columnLabel,
  columnValues,
  confirmHiddenColumns,
  type ReadingLog,
  type Sheet,
} from '@/files/import/tables/sheet';
import { cellText, faultAt, type Row } from '@/files/import/tables/table';
import { distinctCount, isNumber, mostly } from '@/files/import/tables/values';
import type { Totals } from './found';
import { titlesOf } from './question-asked';
import {
  approvalsOn,
  bareTotal,
  markColumns,
  nameIn,
  totalsColumns,
  type TotalsColumns,
} from './totals-columns';
import { figureCalled, finishedTotals, NO_FIGURES, warnOfShares } from './totals-figures';
import { sectionsOf, type Sections } from './totals-sections';

const NOT_ON_SLATE = leftOut('not on the slate');

/** Whether a line has words in a column of numbers, as in ",Answered,8". */
const hasLabelAmongNumbers = (sheet: Sheet, row: Row) =>
  sheet.columns.some(
    (column) => /^\p{L}/u.test(cellText(row, column)) && mostly(columnValues(sheet, column), isNumber),
  );

const ONLY = 'only:';
const MOST_PARTS = 30;

/**
 * Where candidates have several lines, another column may tell them apart by polling station or by office.
 * Gives the fate of the lines that do not count, or null if no name may repeat.
 */
function partsOf(sheet: Sheet, { names, approvals }: TotalsColumns, sections: Sections, inquiry: Inquiry) {
  const rows = sheet.sample.filter((row) => {
    const name = nameIn(row, names);
    return name !== '' && !sections.fates.has(row.line) && !HEADINGS.total(name);
  });
  const tellsApart = (partOf: (row: Row) => string) =>
    distinctCount(rows.map((row) => `${partOf(row)} ${nameIn(row, names)}`)) === rows.length;
  if (tellsApart(() => '')) return null;
  const way = [
    ...sheet.columns
      .filter((column) => !approvals.includes(column))
      .map((column) => ({ label: columnLabel(sheet, column), partOf: (row: Row) => cellText(row, column) })),
    { label: 'their headings', partOf: sections.headingOver },
  ].find(({ partOf }) => distinctCount(rows.map(partOf)) * 2 <= rows.length && tellsApart(partOf));
  if (!way) return null;
  const { label, partOf } = way;
  const parts = [...new Set(rows.map(partOf))].filter(Boolean).slice(0, MOST_PARTS);
  const answer = inquiry.insist(
    'repeats',
    `Some candidates have several lines, which differ under ${label}. Which lines count?`,
    [option('add', 'All of them, added up'), ...parts.map((part) => option(ONLY + part, `Only ${part}`))],
    null,
  );
  return (row: Row) =>
    answer === 'add' || answer === ONLY + partOf(row)
      ? null
      : leftOut(`${quoted(partOf(row))} under ${label}`);
}

/** One pass over a table with a line for each candidate. */
class TotalLines {
  readonly totals = new Map<string, number>();
  readonly figures: Totals['figures'];
  private readonly sections: Sections;
  private readonly partFate: ((row: Row) => Fate | null) | null;
  private readonly isBallotToAColumn: boolean;
  private readonly lines = new Map<string, number>();
  private sumSoFar = 0;
  private sumAtLastTotal = 0;

  constructor(
    private readonly sheet: Sheet,
    private readonly columns: TotalsColumns,
    private readonly finder: NameFinder,
    private readonly inquiry: Inquiry,
  ) {
    const { names, approvals } = columns;
    this.sections = sectionsOf(sheet, columns, finder);
    this.partFate = partsOf(sheet, columns, this.sections, inquiry);
    this.isBallotToAColumn = approvals.length > 2 && markColumns(sheet, names).length === approvals.length;
    this.figures = { ...NO_FIGURES, received: this.isBallotToAColumn ? String(approvals.length) : '' };
  }

  readonly read = (row: Row): Fate => {
    const name = nameIn(row, this.columns.names);
    // What the user has said of a name or a line holds, whatever the line looks like.
    const isSettled = [`candidates:${nameKey(name)}`, `line-${row.line}`].some((key) =>
      this.inquiry.given(key),
    );
    return (
      (isSettled ? null : this.sections.fates.get(row.line)) ??
      this.partFate?.(row) ??
      (this.finder.lookUp(name) ? null : this.readOtherLine(row, name)) ??
      this.readCandidate(row, name)
    );
  };

  private readOtherLine(row: Row, name: string): Fate | null {
    const { approvals } = this.columns;
    const figure = figureCalled(name);
    if (figure) {
      const inOtherParts = this.partFate ? Number(this.figures[figure]) : 0;
      this.figures[figure] = String(inOtherParts + approvalsOn(row, approvals, name, LIMITS.approvals));
      return leftOut('a number of ballots');
    }
    if (name !== '' && !HEADINGS.total(name)) return null;
    if (!row.cells.some(HEADINGS.total)) return hasLabelAmongNumbers(this.sheet, row) ? NOTE : null;
    const text = approvals.map((column) => bareTotal(cellText(row, column))).join(' + ');
    const sums = [this.sumSoFar, this.sumSoFar - this.sumAtLastTotal];
    this.sumAtLastTotal = this.sumSoFar;
    if (/^\d/.test(text) && !sums.includes(approvalsOn(row, approvals, name, Infinity)))
      doubtTotal(this.inquiry, { text, line: row.line, place: 'all candidates' }, String(this.sumSoFar));
    return TOTAL;
  }

  private readCandidate(row: Row, name: string): Fate {
    const {
      columns: { approvals },
      lines,
      totals,
    } = this;
    if (name === '')
      throw faultAt(
        row,
        `The name is missing beside ${quoted(cellText(row, approvals[0]!))}. Fill it in, or remove the line.`,
      );
    const count = approvalsOn(row, approvals, name, LIMITS.approvals);
    if (!this.isBallotToAColumn && approvals.some((column) => cellText(row, column) === ''))
      this.inquiry.warn(
        `Line ${row.line}: a total for ${quoted(name)} is blank. It was taken as 0: check that it is not still to come.`,
      );
    this.sumSoFar += count;
    const candidate = this.finder.find(name, row.line);
    if (!candidate) return NOT_ON_SLATE;
    if (lines.has(candidate.id) && !this.partFate)
      throw faultAt(
        row,
        `${quoted(candidate.name)} has a total on line ${lines.get(candidate.id)} as well. Keep one.`,
      );
    lines.set(candidate.id, row.line);
    totals.set(candidate.id, (totals.get(candidate.id) ?? 0) + count);
    return COUNTED;
  }
}

/** A line for each candidate, with their approvals. */
export function readTotals(sheet: Sheet, layout: Layout, finder: NameFinder, log: ReadingLog): Totals {
  const { inquiry } = log;
  const columns = totalsColumns(sheet, finder, inquiry);
  const used = [...columns.names, ...columns.approvals];
  confirmHiddenColumns(sheet, used, inquiry);
  const { totals, figures, read } = new TotalLines(sheet, columns, finder, inquiry);
  Object.assign(figures, layout.totals);
  const isNote = ({ cells }: Row) => !finder.labelIn(cells.join('')) && !figureCalled(cells[0]!);
  accountForLines(sheet, log, { used, knownFate: layout.knownFate, isNote }, read);
  if (figures.received === '') warnOfShares(totals, titlesOf(sheet), inquiry);
  const saysWeighted = columns.approvals.some((column) =>
    /(?<!un)(weighted|gewichtet|pondéré)/i.test(sheet.headings[column]!),
  );
  return finishedTotals(totals, figures, saysWeighted, inquiry);
}
