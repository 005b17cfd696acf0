import { sum } from '@/base/arrays';
import { isPercent, readWhole } from '@/base/numbers';
import { listed, quoted } from '@/base/text';
import { columnsOf } from '@/files/import/ledger-text';
import { nearMatch } from '@/files/import/near-match';
import { option, type Inquiry } from '@/files/import/questions';
import { findColumn, HEADINGS, readTick } from '@/files/import/readers/headings';
import type { NameFinder } from '@/files/import/readers/names';
import { columnAnswer, columnOptions, columnValues, type Sheet } from '@/files/import/tables/sheet';
import { cellText, faultAt, type Row } from '@/files/import/tables/table';
import { areSerial, distinctCount, isNumber, kindOfValues, mostly } from '@/files/import/tables/values';
import { listsIn } from './joined-names';
import { linePerCandidate } from './line-per-candidate';
import { negates, readStance } from './words';

/** "6 (60%)" and "6 votes" are 6. */
export const bareTotal = (text: string): string =>
  text
    .replace(/(?<=\d)\s*(\([^()]*%\s*\)|\s\p{L}[\p{L}()]*)$/u, '')
    .replace(/^[\d.,]+\s*%\s*\((\d[^()%]*)\)$/, '$1');

export const nameIn = (row: Row, columns: readonly number[]): string =>
  columns
    .map((column) => cellText(row, column))
    .join(' ')
    .trim();

export function approvalsOn(row: Row, columns: readonly number[], name: string, most: number): number {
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

export interface TotalsColumns {
  names: number[];
  /** Several are added up. */
  approvals: number[];
}

const MOST_COLUMNS_PAIRED = 6;

/** The column of candidates' names, or the two that hold their first and last names. */
function nameColumns(sheet: Sheet, finder: NameFinder): number[] | undefined {
  const near = sheet.columns.slice(0, MOST_COLUMNS_PAIRED);
  const choices = [
    ...sheet.columns.map((column) => [column]),
    ...near.flatMap((first) => near.filter((last) => last !== first).map((last) => [first, last])),
  ];
  const rows = sheet.sample.slice(0, 200);
  const namesEnough = (matches: (name: string) => unknown) => (columns: number[]) =>
    rows.filter((row) => matches(nameIn(row, columns))).length * 2 >=
    Math.max(1, Math.min(rows.length, finder.known.length));
  const headed = findColumn(sheet, HEADINGS.name);
  const slate = finder.known.slice(0, 100).map(({ name }) => name);
  const isSmall = sheet.sample.length < 100 && sheet.columns.length < 5;
  return (
    choices.find(namesEnough((name) => finder.labelIn(name)?.contest === '')) ??
    (headed === undefined ? undefined : [headed]) ??
    (isSmall
      ? choices.slice(0, sheet.columns.length).find(namesEnough((name) => nearMatch(name, slate)))
      : undefined)
  );
}

/** Under "Votes (%)", "6 (67%)" is a count and "67" is a share. */
function holdsShares(sheet: Sheet, column: number): boolean {
  const heading = sheet.headings[column]!;
  const values = columnValues(sheet, column);
  if (mostly(values, (text) => isPercent(text) && !isPercent(bareTotal(text)))) return false;
  return (
    mostly(values, isPercent) ||
    sheet.sample.some((row) => row.cells.some(HEADINGS.total) && isPercent(cellText(row, column))) ||
    HEADINGS.share(heading) ||
    isPercent(heading) ||
    /per ?cent|pro[zc]ent|pourcent/i.test(heading)
  );
}

function numberColumns(sheet: Sheet, names: readonly number[]): number[] {
  return sheet.columns.filter((column) => {
    const values = columnValues(sheet, column).map(bareTotal);
    const heading = sheet.headings[column]!;
    const isNumbering =
      HEADINGS.voterId(heading) ||
      (areSerial(values) &&
        values.length > 3 &&
        values[0] === '1' &&
        !HEADINGS.approvals(heading) &&
        column < names[0]!);
    return !names.includes(column) && mostly(values, isNumber) && !holdsShares(sheet, column) && !isNumbering;
  });
}

/** Whether each line is a candidate's, and not a ballot or a pile of ballots. */
export function looksLikeTotals(sheet: Sheet, finder: NameFinder): boolean {
  const names = nameColumns(sheet, finder);
  if (!names || linePerCandidate(sheet, sheet.columns, names[0]!, finder)) return false;
  const heading = sheet.headings[names[0]!]!;
  const texts = sheet.sample.map((row) => nameIn(row, names)).filter(Boolean);
  const isPiles = texts.some(
    (text) => !finder.lookUp(text) && text.split(/[;,|]/).filter(finder.lookUp).length > 1,
  );
  const isOfVoters = sheet.columns.some((column) =>
    ['time', 'email'].includes(kindOfValues(columnValues(sheet, column))),
  );
  const approvals = findColumn(sheet, HEADINGS.approvals);
  const isOfCandidates =
    approvals !== undefined &&
    numberColumns(sheet, names).includes(approvals) &&
    distinctCount(texts) === texts.length &&
    mostly(texts, finder.labelIn);
  const listsCandidates = (column: number) => {
    const lists = listsIn(sheet, column, finder);
    return (
      lists.filter(({ candidates }) => candidates.length > 0).length * 2 >
      Math.max(lists.length, sheet.sample.length / 2)
    );
  };
  const isOfBallots =
    sheet.columns.some((column) => !names.includes(column) && listsCandidates(column)) &&
    !mostly(texts, finder.labelIn);
  const isWeightOnly = approvals === undefined && findColumn(sheet, HEADINGS.weight) !== undefined;
  if (isPiles || isOfBallots || isWeightOnly || (isOfVoters && !isOfCandidates)) return false;
  if (
    HEADINGS.name(heading) &&
    approvals !== undefined &&
    (texts.length === 0 || finder.known.length === 0 || texts.some(finder.labelIn))
  )
    return true;
  const candidates = texts.filter(finder.labelIn);
  if (
    distinctCount(candidates) < candidates.length ||
    sheet.columns.some((column) => !names.includes(column) && listsCandidates(column))
  )
    return false;
  return (
    numberColumns(sheet, names).length > 0 ||
    markColumns(sheet, names).length > 2 ||
    sheet.columns.some((column) => holdsShares(sheet, column))
  );
}

/** Candidates down the side, and a column for each ballot. */
export const markColumns = (sheet: Sheet, names: readonly number[]): number[] =>
  sheet.columns.filter(
    (column) =>
      !names.includes(column) &&
      !HEADINGS.approvals(sheet.headings[column]!) &&
      sheet.sample.every((row) => readTick(cellText(row, column)) !== undefined),
  );

const numbersUnder = (sheet: Sheet, column: number) =>
  sheet.sample.map((row) => Number(bareTotal(cellText(row, column)).replace(/\D/g, '')));

/** Places in the result: none is above the number of lines, and one is first. */
function holdsPlaces(sheet: Sheet, column: number): boolean {
  const numbers = columnValues(sheet, column).map(Number);
  return (
    numbers.length > 2 &&
    numbers.includes(1) &&
    numbers.every((number) => number >= 1 && number <= numbers.length) &&
    new Set(numbers).size * 4 > numbers.length * 3
  );
}

function isSumOfOthers(sheet: Sheet, total: number, columns: readonly number[]): boolean {
  const parts = columns.filter((column) => column !== total).map((column) => numbersUnder(sheet, column));
  return numbersUnder(sheet, total).every((number, line) => number === sum(parts.map((part) => part[line]!)));
}

/** The column of approvals, if that is certain: the only counts in the file, or the sum of the others. */
function certainApprovals(sheet: Sheet, numeric: readonly number[]): number | undefined {
  const isHeaded = (column: number) => HEADINGS.approvals(sheet.headings[column]!);
  if (numeric.length === 0)
    return sheet.columns.find((column) => isHeaded(column) && !holdsShares(sheet, column));
  const stanceOf = (column: number) =>
    sheet.headings[column] ? readStance(sheet.headings[column]) : undefined;
  const [approving, another] = numeric.filter(stanceOf);
  if (
    approving !== undefined &&
    another === undefined &&
    sheet.columns.some((column) => stanceOf(column) === false)
  )
    return approving;
  const counts = numeric.filter(
    (column) => isHeaded(column) || !(HEADINGS.score(sheet.headings[column]!) || holdsPlaces(sheet, column)),
  );
  const rivals = counts.filter(
    (column) =>
      isHeaded(column) ||
      !(
        /margin|seats?|abst/i.test(sheet.headings[column]!) ||
        negates(sheet.headings[column]!) ||
        stanceOf(column) === false
      ),
  );
  if (rivals.length === 1) return rivals[0];
  // Votes for and against add up too, and then to the same number for everyone.
  if (rivals.some(stanceOf)) return undefined;
  return rivals
    .filter(
      (column) =>
        isHeaded(column) && (sheet.sample.length < 2 || new Set(numbersUnder(sheet, column)).size > 1),
    )
    .find((total) => isSumOfOthers(sheet, total, rivals));
}

const likelyApprovals = (sheet: Sheet, numeric: readonly number[]) =>
  numeric.find((column) => readStance(sheet.headings[column]!)) ??
  numeric.find((column) => HEADINGS.approvals(sheet.headings[column]!)) ??
  numeric.find((column) => isSumOfOthers(sheet, column, numeric));

/** Which columns give the name and the approvals. Several columns of approvals are added up. */
export function totalsColumns(sheet: Sheet, finder: NameFinder, inquiry: Inquiry): TotalsColumns {
  const joinedOption = (columns: readonly number[], label: (headings: string[]) => string) =>
    columns.length < 2
      ? []
      : [
          option(
            columns.map((column) => column + 1).join('+'),
            label(columns.map((column) => sheet.headings[column] || `column ${column + 1}`)),
          ),
        ];
  const likelyNames = nameColumns(sheet, finder) ?? [];
  const nameOptions = [...joinedOption(likelyNames, (headings) => listed(headings)), ...columnOptions(sheet)];
  const names = columnsOf(
    inquiry.insist(
      'name',
      'Which heading gives the name?',
      nameOptions,
      likelyNames.map((column) => column + 1).join('+') || null,
      { role: 'Name' },
    ),
  );
  const marks = markColumns(sheet, names);
  const numeric = marks.length > 2 ? marks : numberColumns(sheet, names);
  const addedUp = joinedOption(numeric, (headings) => `${listed(headings, 4)}, added up`);
  const headed = marks.length > 2 ? undefined : likelyApprovals(sheet, numeric);
  const isScored =
    numeric.length > 0 &&
    numeric.every((column) => HEADINGS.score(sheet.headings[column]!) || holdsPlaces(sheet, column));
  const isInShares = numeric.length === 0 && sheet.columns.some((column) => holdsShares(sheet, column));
  const text =
    isScored || isInShares
      ? `The numbers look like ${isScored ? 'ranks or scores' : 'percentages'}, which cannot be counted. Does any heading give the approvals?`
      : 'Which heading gives the approvals?';
  const suggestion = isScored ? undefined : (columnAnswer(headed) ?? addedUp[0]?.value);
  const assumed = marks.length > 2 ? null : columnAnswer(certainApprovals(sheet, numeric));
  const approvals = inquiry.insist(
    'approvals',
    text,
    [...addedUp, ...columnOptions(sheet, numeric)],
    assumed,
    { role: 'Approvals', suggestion, likely: numeric.map((column) => String(column + 1)) },
  );
  return { names, approvals: columnsOf(approvals) };
}
