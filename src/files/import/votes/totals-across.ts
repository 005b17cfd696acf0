import { sum } from '@/base/arrays';
import { isPercent } from '@/base/numbers';
import { listed, quoted } from '@/base/text';
import { LIMITS } from '@/plan/model/limits';
import { COUNTED, leftOut, NOTE, TOTAL } from '@/files/import/ledger';
import { IGNORE, option, type Inquiry } from '@/files/import/questions';
import { HEADINGS, readTick } from '@/files/import/readers/headings';
import type { NameFinder } from '@/files/import/readers/names';
import { accountForLines } from '@/files/import/tables/lines';
import { columnSubject, columnValues, type ReadingLog, type Sheet } from '@/files/import/tables/sheet';
import { cellText, faultAt, type Row } from '@/files/import/tables/table';
import { isNumber, kindOfValues, mostly } from '@/files/import/tables/values';
import type { Totals } from './found';
import { areTwoCodes } from './marks';
import { approvalsOn, bareTotal } from './totals-columns';
import { figureCalled, finishedTotals, NO_FIGURES } from './totals-figures';

/* Totals with the candidates across: one line, or a line for each ballot box. */

const MOST_BOXES = 60;

const candidateColumns = (sheet: Sheet, finder: NameFinder) =>
  sheet.columns.filter((column) => finder.labelIn(sheet.headings[column]!));

const textsOn = (row: Row, columns: readonly number[]) =>
  columns.map((column) => bareTotal(cellText(row, column)));

const isCount = (text: string) => isNumber(text) && !isPercent(text);

const numbersOn = (row: Row, columns: readonly number[]) =>
  textsOn(row, columns).map((text) => Number(text.replace(/\D/g, '')));

function isSumOf(total: Row, parts: readonly Row[], columns: readonly number[]): boolean {
  const numbers = parts.map((row) => numbersOn(row, columns));
  return (
    parts.length > 1 &&
    numbersOn(total, columns).every((number, index) => number === sum(numbers.map((part) => part[index]!)))
  );
}

/** Whether most lines under the candidates' names hold numbers that are no ticks, and none is one voter's. */
export function hasTotalsAcross(sheet: Sheet, finder: NameFinder): boolean {
  if (sheet.sample.length > MOST_BOXES) return false;
  const columns = candidateColumns(sheet, finder);
  const lines = sheet.sample.map((row) => textsOn(row, columns)).filter((texts) => texts.some(isCount));
  const ofCounts = lines.filter((texts) =>
    texts.some((text) => isCount(text) && readTick(text) === undefined),
  );
  if (sheet.sample.length === 1) return ofCounts.length === 1;
  const named = new Set(columns.map((column) => finder.labelIn(sheet.headings[column]!)!.named));
  const hasTicks = sheet.sample.some((row) =>
    textsOn(row, columns).some((text) => !isNumber(text) && readTick(text)),
  );
  const isRanking = (texts: string[]) => {
    const places = texts.filter(Boolean).map(Number);
    return places.sort((a, b) => a - b).every((place, index) => place === index + 1);
  };
  const isOfVoters = sheet.columns.some((column) => kindOfValues(columnValues(sheet, column)) === 'email');
  const areMostTicks = mostly(
    sheet.sample.map((row) => textsOn(row, columns).join('')),
    (text) => /^[^\d]+$/.test(text),
  );
  return (
    named.size === columns.length &&
    ofCounts.length * 2 > lines.length &&
    !(hasTicks && ofCounts.length < 3 && sheet.sample.length > lines.length + 1) &&
    !areMostTicks &&
    !isOfVoters &&
    !lines.every(isRanking) &&
    !areTwoCodes(lines)
  );
}

/** The lines of counts that are neither called a total nor the sum of others. What follows the sum of them all is no box. */
function boxesOf(sheet: Sheet, columns: readonly number[]): { boxes: Row[]; totals: Row[] } {
  const counts = sheet.sample.filter((row) => {
    const texts = textsOn(row, columns).filter((text) => text !== '' && text !== '-');
    return texts.length * 2 >= columns.length && texts.every(isCount) && !isPercent(row.cells[0]!);
  });
  const boxes: Row[] = [];
  const totals: Row[] = [];
  let blockStart = 0;
  for (const [index, row] of counts.entries()) {
    const isSum =
      isSumOf(row, boxes, columns) ||
      isSumOf(row, boxes.slice(blockStart), columns) ||
      (index === 0 && isSumOf(row, counts.slice(1), columns));
    if (isSum || (counts.length > 1 && HEADINGS.total(row.cells[0]!))) {
      totals.push(row);
      blockStart = boxes.length;
    } else boxes.push(row);
  }
  return { boxes, totals };
}

/** The user must say that the numbers are totals, since ranked ballots look the same. */
function chosenLines(sheet: Sheet, columns: readonly number[], inquiry: Inquiry) {
  const { boxes, totals } = boxesOf(sheet, columns);
  const labelOf = (row: Row) =>
    columns.includes(0) || cellText(row, 0) === '' ? `line ${row.line}` : quoted(cellText(row, 0));
  const total = totals.at(-1);
  const isChecked = total !== undefined && isSumOf(total, boxes, columns);
  const alone = boxes.length + totals.length > 1 ? [...totals, ...boxes] : [];
  const options = [
    ...(boxes.length > 0
      ? [
          option(
            'totals',
            boxes.length === 1
              ? 'They are each candidate’s total'
              : `They are totals: add up ${listed(boxes.map(labelOf), 12)}`,
          ),
        ]
      : []),
    ...alone.slice(0, 8).map((row) => option(`line-${row.line}`, `Only ${labelOf(row)} gives the totals`)),
  ];
  const first = boxes[0] ?? sheet.sample[0]!;
  if (options.length === 0)
    throw faultAt(first, 'It holds no whole numbers of approvals. Percentages and scores cannot be counted.');
  const mismatch =
    total && boxes.length > 1 && !isChecked ? ` Line ${total.line} is not the sum of the others.` : '';
  const text = `${alone.length > 0 ? `The lines from line ${first.line} hold` : `Line ${first.line} holds`} numbers, not ticks. Ranks and scores cannot be counted.${mismatch}`;
  const answer = inquiry.insist('across', text, options, null, {
    suggestion: isChecked ? 'totals' : undefined,
  });
  return {
    rows: answer === 'totals' ? boxes : alone.filter(({ line }) => answer === `line-${line}`),
    totals,
    boxes,
  };
}

export function readTotalsAcross(sheet: Sheet, finder: NameFinder, log: ReadingLog): Totals {
  const { inquiry } = log;
  const named = candidateColumns(sheet, finder);
  const { rows, totals: sums, boxes } = chosenLines(sheet, named, inquiry);
  const used = sheet.columns.filter(
    (column) => named.includes(column) || rows.every((row) => isCount(bareTotal(cellText(row, column)))),
  );
  const counted: Row[] = [];
  const has = (list: readonly Row[], { line }: Row) => list.some((row) => row.line === line);
  accountForLines(sheet, log, { used, isNote: () => false }, (row) => {
    if (has(rows, row)) {
      counted.push(row);
      return COUNTED;
    }
    if (has(sums, row)) return TOTAL;
    if (has(boxes, row)) return leftOut('not the chosen line');
    if (textsOn(row, named).some(isCount))
      inquiry.warn(`Line ${row.line} does not give a whole number for most candidates, and was left out.`);
    return NOTE;
  });
  const totals = new Map<string, number>();
  const figures = { ...NO_FIGURES };
  for (const column of used) {
    const heading = sheet.headings[column]!;
    const countOn = (row: Row) =>
      cellText(row, column) === '-' ? 0 : approvalsOn(row, [column], heading, LIMITS.approvals);
    const figure = named.includes(column) ? undefined : figureCalled(heading);
    const isLabel = figure || HEADINGS.total(heading) || (rows.length > 1 && column < named[0]!);
    const candidate =
      finder.labelIn(heading)?.named ?? (isLabel ? null : finder.find(heading, sheet.header.line));
    const other = figure ? option(figure, 'A number of ballots') : option(IGNORE, 'Ignore');
    const role = candidate ? option('total', `The total of ${candidate.name}`) : other;
    inquiry.ask(`column-${column + 1}`, columnSubject(sheet, column), [role], role.value, { column });
    if (figure) figures[figure] = String(sum(counted.map(countOn)));
    if (!candidate) continue;
    if (totals.has(candidate.id))
      throw faultAt(sheet.header, `Two columns are for ${quoted(candidate.name)}. Remove one.`);
    totals.set(candidate.id, sum(counted.map(countOn)));
  }
  return finishedTotals(totals, figures, false, inquiry);
}
