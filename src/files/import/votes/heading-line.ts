import { readTick, HEADINGS } from '@/files/import/readers/headings';
import type { NameFinder } from '@/files/import/readers/names';
import { bestScoring, firstFullRow, TITLE_ROWS, type HeadingPlace } from '@/files/import/tables/sheet';
import { cellText, filledCount, isBlank, type Row } from '@/files/import/tables/table';
import { isNumber, isTime, kindOfValue, mostly } from '@/files/import/tables/values';
import { nameSplitter } from './joined-names';
import { labelsOf } from './slate-finder';

const ROWS_COMPARED = 60;

/** How many candidates a row heads columns for. A column that goes on to name other candidates is no candidate's own. */
function candidatesHeaded(row: Row, rows: readonly Row[], finder: NameFinder): number {
  if (row.cells.some((text) => isTime(text) && !finder.labelIn(text))) return 0;
  const below = rows.filter(({ line }) => line > row.line);
  const labels = labelsOf(row.cells, finder).flatMap((label, column) => {
    const named = readTick(row.cells[column]!) === undefined || row === rows[0] ? label?.named : undefined;
    return named ? [{ named, column }] : [];
  });
  const namesAnother = ({ named, column }: (typeof labels)[number]) =>
    [...new Set(rows.map(({ cells }) => cells[column] ?? ''))].some(
      (text) => (finder.lookUp(text) ?? named) !== named && readTick(text) === undefined,
    ) &&
    !mostly(
      below.map((other) => cellText(other, column)).filter(Boolean),
      (text) => readTick(text) !== undefined,
    );
  if (labels.length === 0 || labels.some(namesAnother)) return 0;
  // "Elected, Ann Lee" under a list of totals names fewer candidates than the lines above it do.
  const above = rows.filter(({ line }) => line < row.line);
  const namedAbove = new Set(
    above.flatMap(({ cells }) => cells.flatMap((text) => finder.lookUp(text) ?? [])),
  );
  if (namedAbove.size > labels.length) return 0;
  const isMark = (text: string) => text !== '' && (readTick(text) !== undefined || isNumber(text));
  // A mark that is not known shows by standing in several columns of one line.
  const isShared = ({ cells }: Row, column: number) =>
    !isBlank(cells[column]) &&
    cells.indexOf(cells[column]!) !== cells.lastIndexOf(cells[column]!) &&
    !finder.labelIn(cells[column]!);
  const hasMarks = labels.some(({ column }) =>
    below.some(
      (other) => isMark(cellText(other, column)) || (row.cells.length > 2 && isShared(other, column)),
    ),
  );
  return labels.length > 1 || (hasMarks && (filledCount(row) > 1 || row.cells.length === 1))
    ? labels.length
    : 0;
}

/** Headings over the other columns may stand a line higher than the names. Where a name is there twice, so do the contests. */
function withUpperLine(header: Row, upper: Row | undefined, finder: NameFinder): HeadingPlace {
  const completes =
    upper?.line === header.line - 1 &&
    filledCount(upper) > 1 &&
    upper.cells.some((text, column) => !isBlank(text) && isBlank(header.cells[column]));
  if (!completes) return { header };
  const named = header.cells.flatMap((text) => finder.lookUp(text) ?? []);
  const hasContests = new Set(named).size < named.length;
  let contest = '';
  const headings = header.cells.map((_, column) => {
    const text = cellText(header, column);
    contest = cellText(upper, column) || contest;
    return hasContests && text && contest ? `${contest} [${text}]` : text || cellText(upper, column);
  });
  return { header, headings, lines: { first: upper.line, last: header.line } };
}

/** First names on one line, and last names on the next. */
function namesOnTwoLines(rows: readonly Row[], finder: NameFinder): HeadingPlace | null {
  for (const [index, header] of rows.slice(1, TITLE_ROWS).entries()) {
    const upper = rows[index]!;
    const halves = header.cells.map((_, column) => [cellText(upper, column), cellText(header, column)]);
    const headings = halves.map((pair) => pair.join(' ').trim());
    if (headings.filter((text, column) => halves[column]!.every(Boolean) && finder.lookUp(text)).length > 1)
      return { header, headings, lines: { first: upper.line, last: header.line } };
  }
  return null;
}

/** The line that has a candidate over each column of marks, if the file has one. */
export function gridHeadings(top: readonly Row[], finder: NameFinder): HeadingPlace | null {
  const rows = top.slice(0, ROWS_COMPARED);
  const scores = rows.slice(0, TITLE_ROWS).map((row) => candidatesHeaded(row, rows, finder));
  const best = scores.indexOf(Math.max(...scores));
  return scores[best]! > 0
    ? withUpperLine(rows[best]!, rows[best - 1], finder)
    : namesOnTwoLines(rows, finder);
}

/** For a file that has nothing but text to go by. */
function usualHeadingsIn({ cells }: Row): number {
  const texts = cells.filter((text) => !isBlank(text));
  if (texts.length < 2 || texts.some(isNumber)) return 0;
  return texts.filter(
    (text) => readTick(text) === undefined && Object.values(HEADINGS).some((means) => means(text)),
  ).length;
}

/**
 * The headings of a file whose names are in its cells. The first line that names a candidate is data. So is each line
 * above it that has a time, a number or an address in the same column; the next one up holds the headings.
 */
export function listHeadings(rows: readonly Row[], finder: NameFinder): HeadingPlace & { isData?: boolean } {
  const split = nameSplitter(finder.known, true);
  const namesAnyone = ({ cells }: Row) => cells.some((text) => split(text).names[0]?.candidate);
  const start = rows.indexOf(firstFullRow(rows));
  let first = rows.findIndex((row, index) => index >= start && namesAnyone(row));
  const kinds =
    rows[first]?.cells.map((text) => (finder.lookUp(text) ? 'text' : kindOfValue(text.trim()))) ?? [];
  if (kinds.every((kind) => kind === 'text')) {
    const { header } = bestScoring(rows, (row) =>
      first < 0 || row.line < rows[first]!.line ? usualHeadingsIn(row) : 0,
    );
    return { header, isData: header === rows[first] };
  }
  const isData = (row: Row) =>
    kinds.some((kind, column) => kind !== 'text' && kindOfValue(cellText(row, column)) === kind);
  while (first > 0 && isData(rows[first - 1]!)) first--;
  const nearest = rows.slice(0, first).findLastIndex((row) => filledCount(row) > 1);
  if (nearest < 0) return { header: rows[first]!, isData: true };
  // What stands between the fullest of these lines and the data is a second line of headings, or a ballot out of shape.
  const above = rows.slice(Math.min(start, nearest), nearest + 1);
  return {
    header:
      above.find(
        (row) =>
          row.cells.length >= kinds.length &&
          filledCount(row) >= filledCount(rows[nearest]!) &&
          filledCount(row) > 2,
      ) ?? rows[nearest]!,
  };
}
