import { sum } from '@/base/arrays';
import { LIMITS } from '@/plan/model/limits';
import { readWhole } from '@/base/numbers';
import { quoted } from '@/base/text';
import type { Layout } from '@/files/import/formats/format';
import { COUNTED, leftOut, NOTE, TOTAL, type Fate } from '@/files/import/ledger';
import { IGNORE, option, type Inquiry } from '@/files/import/questions';
import { doubtTotal } from '@/files/import/readers/amounts';
import { HEADINGS, readTick } from '@/files/import/readers/headings';
import type { NameFinder } from '@/files/import/readers/names';
import { accountForLines } from '@/files/import/tables/lines';
import {
  columnLabel,
  columnSubject,
  columnValues,
  confirmHiddenColumns,
  type ReadingLog,
  type Sheet,
} from '@/files/import/tables/sheet';
import { cellText, faultAt, type Row } from '@/files/import/tables/table';
import { distinctCount, isNumber, mostly } from '@/files/import/tables/values';
import type { Totals } from './found';
import { bareTotal, markColumns, nameIn, totalsColumns } from './totals-columns';

/** Lines that tellers add under the candidates. */
const FIGURES = [
  ['blank', /^(blanks?|abstentions?|abstain(ed)?)( (ballots|papers|votes))?:?$/i],
  ['spoilt', /^(spoil[te]d?|invalid|void|rejected)( (ballots|papers|votes))?:?$/i],
  ['received', /^(total |number of )?(ballots|papers|voters)( (cast|received|returned))?:?$/i],
] as const;

const NOT_ON_SLATE = leftOut('not on the slate');

function approvalsOn(row: Row, columns: readonly number[], name: string, most: number): number {
  const texts = columns.map((column) => bareTotal(cellText(row, column)));
  const hasAny = texts.some(Boolean) || columns.length > 2;
  return sum(
    texts.map((text) => {
      const tick = columns.length > 1 && hasAny && !isNumber(text) ? readTick(text) : undefined;
      if (tick !== undefined) return Number(tick);
      const count = readWhole(text, 0, most);
      if (!count.ok) throw faultAt(row, `For ${quoted(name)}: ${count.problem}`);
      return count.value;
    }),
  );
}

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
function partsOf(
  sheet: Sheet,
  { names, approvals }: { names: number[]; approvals: number[] },
  inquiry: Inquiry,
) {
  const rows = sheet.sample.filter((row) => nameIn(row, names) !== '');
  const areDistinct = (columns: number[]) =>
    distinctCount(rows.map((row) => nameIn(row, columns))) === rows.length;
  if (areDistinct(names)) return null;
  const column = sheet.columns.find(
    (other) =>
      !approvals.includes(other) &&
      distinctCount(columnValues(sheet, other)) * 2 <= rows.length &&
      areDistinct([other, ...names]),
  );
  if (column === undefined) return null;
  const label = columnLabel(sheet, column);
  const parts = [...new Set(columnValues(sheet, column))].slice(0, MOST_PARTS);
  const answer = inquiry.insist(
    'repeats',
    `Some candidates have several lines, which differ under ${label}. Which lines count?`,
    [option('add', 'All of them, added up'), ...parts.map((part) => option(ONLY + part, `Only ${part}`))],
    null,
  );
  return (row: Row) =>
    answer === 'add' || answer === ONLY + cellText(row, column)
      ? null
      : leftOut(`${quoted(cellText(row, column))} under ${label}`);
}

/** A line for each candidate, with their approvals. */
export function readTotals(sheet: Sheet, layout: Layout, finder: NameFinder, log: ReadingLog): Totals {
  const { inquiry } = log;
  const { names, approvals } = totalsColumns(sheet, finder, inquiry);
  confirmHiddenColumns(sheet, [...names, ...approvals], inquiry);
  const partFate = partsOf(sheet, { names, approvals }, inquiry);
  const isBallotToAColumn = approvals.length > 2 && markColumns(sheet, names).length === approvals.length;
  const figures = {
    received: isBallotToAColumn ? String(approvals.length) : '',
    blank: '',
    spoilt: '',
    ...layout.totals,
  };
  const totals = new Map<string, number>();
  const lines = new Map<string, number>();
  let sumSoFar = 0;

  function readOtherLine(row: Row, name: string): Fate | null {
    const [figure] = FIGURES.find(([, pattern]) => pattern.test(name)) ?? [];
    if (figure) {
      figures[figure] = String(approvalsOn(row, approvals, name, LIMITS.approvals));
      return leftOut('a number of ballots');
    }
    if (name !== '' && !HEADINGS.total(name)) return null;
    if (!row.cells.some(HEADINGS.total)) return hasLabelAmongNumbers(sheet, row) ? NOTE : null;
    const text = approvals.map((column) => bareTotal(cellText(row, column))).join(' + ');
    if (/^\d/.test(text) && approvalsOn(row, approvals, name, Infinity) !== sumSoFar)
      doubtTotal(inquiry, { text, line: row.line, place: 'all candidates' }, String(sumSoFar));
    return TOTAL;
  }

  const rules = {
    used: [...names, ...approvals],
    knownFate: layout.knownFate,
    isNote: ({ cells }: Row) =>
      !finder.labelIn(cells.join('')) && !FIGURES.some(([, pattern]) => pattern.test(cells[0]!)),
  };
  accountForLines(sheet, log, rules, (row) => {
    const name = nameIn(row, names);
    const otherFate = partFate?.(row) ?? (finder.lookUp(name) ? null : readOtherLine(row, name));
    if (otherFate) return otherFate;
    if (name === '')
      throw faultAt(
        row,
        `The name is missing beside ${quoted(cellText(row, approvals[0]!))}. Fill it in, or remove the line.`,
      );
    const count = approvalsOn(row, approvals, name, LIMITS.approvals);
    sumSoFar += count;
    const candidate = finder.find(name, row.line);
    if (!candidate) return NOT_ON_SLATE;
    if (lines.has(candidate.id) && !partFate)
      throw faultAt(
        row,
        `${quoted(candidate.name)} has a total on line ${lines.get(candidate.id)} as well. Keep one.`,
      );
    lines.set(candidate.id, row.line);
    totals.set(candidate.id, (totals.get(candidate.id) ?? 0) + count);
    return COUNTED;
  });
  return { kind: 'totals', totals, figures };
}

/** Whether there is a single line under the candidates' names, and it holds numbers that are no ticks. */
export function hasTotalsAcross(sheet: Sheet, finder: NameFinder): boolean {
  const [row, another] = sheet.sample;
  const holdsCount = (column: number) =>
    isNumber(cellText(row!, column)) && readTick(cellText(row!, column)) === undefined;
  return (
    row !== undefined &&
    !another &&
    sheet.columns.some((column) => finder.labelIn(sheet.headings[column]!) && holdsCount(column))
  );
}

/** The user must say that the numbers are totals, since one ranked ballot looks the same. */
export function readTotalsAcross(sheet: Sheet, finder: NameFinder, log: ReadingLog): Totals {
  const row = sheet.sample[0]!;
  const text = `Line ${row.line} holds numbers, not ticks. Ranks and scores cannot be counted.`;
  log.inquiry.insist('across', text, [option('totals', 'They are each candidate’s total')], null);
  const totals = new Map<string, number>();
  const used = sheet.columns.filter((column) => isNumber(cellText(row, column)));
  for (const column of used) {
    const heading = sheet.headings[column]!;
    const candidate = finder.labelIn(heading)?.named ?? finder.find(heading, sheet.header.line);
    const role = candidate ? option('total', `The total of ${candidate.name}`) : option(IGNORE, 'Ignore');
    log.inquiry.ask(`column-${column + 1}`, columnSubject(sheet, column), [role], role.value, { column });
    if (!candidate) continue;
    if (totals.has(candidate.id))
      throw faultAt(sheet.header, `Two columns are for ${quoted(candidate.name)}. Remove one.`);
    totals.set(candidate.id, approvalsOn(row, [column], heading, LIMITS.approvals));
  }
  accountForLines(sheet, log, { used, isNote: () => false }, () => COUNTED);
  return { kind: 'totals', totals, figures: { received: '', blank: '', spoilt: '' } };
}
