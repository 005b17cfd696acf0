import { nameKey } from '@/engine/names';
import { cellText, filledCount, isBlank, type Row } from './table';
import { isYear, kindOfValue, kindOfValues } from './values';

/** A title longer than this is not looked past. */
export const TITLE_ROWS = 30;

const ROWS_COMPARED = 100;
const COLUMNS_COMPARED = 60;

interface Found {
  header: Row;
  rival?: number;
}

type Score = (row: Row) => number;

function median(numbers: readonly number[]): number {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1]!;
}

/** Titles are mostly narrower than the table under them; a line of headings may lack only its corner. */
function fullRows(rows: readonly Row[]): Row[] {
  const usualWidth = median(rows.map(filledCount));
  const usualReach = median(rows.map(({ cells }) => cells.findLastIndex((text) => !isBlank(text))));
  const isFull = (row: Row) =>
    filledCount(row) >= usualWidth - 1 && row.cells.slice(usualReach).some((text) => !isBlank(text));
  return rows.filter((row) => isFull(row) && (filledCount(row) > 1 || isBlank(row.cells[0])));
}

/**
 * How a cell stands to the column beneath it. It is `data` if it is like the column, `label` if it is words over
 * numbers, dates or addresses, and `stranger` if the column repeats a few values and this is none of them.
 */
function standing(text: string, values: readonly string[]): 'data' | 'label' | 'stranger' | null {
  if (text === '' || values.length === 0) return null;
  const kind = kindOfValues(values);
  if (kind !== 'text') return kindOfValue(text) === 'text' && /\p{L}/u.test(text) ? 'label' : 'data';
  const keys = values.map(nameKey);
  if (keys.includes(nameKey(text))) return 'data';
  const singles = keys.filter((key) => keys.indexOf(key) === keys.lastIndexOf(key)).length;
  return keys.length > 3 && singles * 8 <= keys.length ? 'stranger' : null;
}

/** What speaks for a row heading the rows beneath it. Null if anything in it is like them. */
function fitAsHeadings(row: Row, beneath: readonly Row[]): { labels: number; strangers: number } | null {
  const texts = row.cells.slice(0, COLUMNS_COMPARED).map((_, column) => cellText(row, column));
  const found = texts.map((text, column) =>
    standing(text, beneath.map((one) => cellText(one, column)).filter(Boolean)),
  );
  const filled = texts.filter(Boolean).map(nameKey);
  if (found.includes('data') || new Set(filled).size < filled.length) return null;
  const count = (kind: string) => found.filter((one) => one === kind).length;
  return { labels: count('label'), strangers: count('stranger') };
}

const holdsDate = ({ cells }: Row) =>
  cells.some((text) => kindOfValue(text.trim()) === 'time' || text.split(/[\s/–-]+/).some(isYear));

/** A title typed in several cells is as full as the headings, but a later line fits the columns beneath it. */
function belowTitle(rows: readonly Row[], usual: Score): Found {
  const full = fullRows(rows);
  let header = full[0] ?? rows[0]!;
  for (const [index, row] of full.slice(1, TITLE_ROWS).entries()) {
    const fit = fitAsHeadings(row, full.slice(index + 2, index + 2 + ROWS_COMPARED));
    const isApart = row.line > header.line + 1 || holdsDate(header);
    // A second line of a title may be like the data in part, as a year over head counts is.
    if (!fit && index < 2 && holdsDate(header) && holdsDate(row) && header === full[0]) continue;
    if (!fit || fit.labels + fit.strangers === 0) break;
    if (!isApart && filledCount(row) < Math.min(filledCount(header), filledCount(full[index + 2] ?? header)))
      break;
    const lead = usual(row) - usual(header);
    if (fit.labels === 0 && lead < 0) break;
    if (fit.labels === 0 && lead === 0 && !isApart)
      return fit.strangers > 1 ? { header, rival: row.line } : { header };
    // Of two lines of words over numbers, the first may be the headings, and the second a row that lacks its numbers.
    if (!isApart && lead <= 0 && fit.labels < 2 && fit.strangers === 0) break;
    header = row;
  }
  return { header };
}

export const firstFullRow = (rows: readonly Row[]): Row => belowTitle(rows, () => 0).header;

/**
 * The first of the rows that score best as headings. Where none scores, the shape of the table tells, and between two
 * rows that both fit, the one with more `usual` headings.
 */
export function bestScoring(rows: readonly Row[], score: Score, usual: Score = () => 0): Found {
  const scores = rows.slice(0, TITLE_ROWS).map(score);
  const best = Math.max(...scores);
  return best > 0 ? { header: rows[scores.indexOf(best)]! } : belowTitle(rows, usual);
}
