import { nameKey } from '@/engine/names';
import { columnLabel, type Sheet } from '@/files/import/tables/sheet';
import { cellText, isBlank, type Row } from '@/files/import/tables/table';
import { isNumber, isTime } from '@/files/import/tables/values';
import type { BallotColumns } from './ballot-columns';
import type { DoubtedLines } from './doubted-lines';
import { isQuestion } from './question-asked';
import { SAYS_SPOILT } from './words';

/* Ballots that a teller has set apart: by a word, or by a note in a column that is otherwise unused. */

/** More such columns are a survey's other questions. */
const MOST_NOTE_COLUMNS = 2;
/** Up to so many different notes are asked about one by one. */
const MOST_NOTES = 4;
const LEAST_LINES = 4;

/** The value that at least so many of the lines have. */
function usualValue(values: readonly string[], share: number): string | undefined {
  const tallies = new Map<string, number>();
  for (const value of values) tallies.set(value, (tallies.get(value) ?? 0) + 1);
  return [...tallies].find(([, lines]) => lines >= values.length * share)?.[0];
}

/** The `unused` columns are searched on every line, and the `others` only where the first lines give cause. */
function spoiltLines(
  rows: readonly Row[],
  unused: readonly number[],
  others: readonly number[],
  isForm: boolean,
): DoubtedLines[] {
  const saysSpoilt = (text = '') =>
    text.length > 2 &&
    SAYS_SPOILT.test(isForm ? text.split(' ', 1)[0]! : text) &&
    !/\b(not|no) (void|spoil|inv)/i.test(text);
  const saying = [
    ...others.filter((column) => rows.some(({ cells }) => saysSpoilt(cells[column]))),
    ...unused,
  ];
  const columnOf = ({ cells }: Row) => saying.find((column) => saysSpoilt(cells[column]));
  if (saying.length === 0) return [];
  return [
    {
      key: 'spoilt',
      reason: 'marked as spoilt',
      mayBeSpoilt: true,
      applies: (row) => columnOf(row) !== undefined,
      wordsOf: (row) => cellText(row, columnOf(row)!),
    },
  ];
}

interface Origin {
  /** The voters wrote the lines, and no teller. */
  isForm: boolean;
  /** The rows that were given are all that there are. */
  isWhole: boolean;
}

function notesUnder(
  sheet: Sheet,
  rows: readonly Row[],
  column: number,
  { isForm, isWhole }: Origin,
): DoubtedLines[] {
  const valueOn = ({ cells }: Row) => (cells[column] ? nameKey(cells[column]) : '');
  const values = rows.map(valueOn);
  const usual =
    usualValue(values, 0.8) ?? (values.filter(isBlank).length * 3 >= values.length * 2 ? '' : undefined);
  const heading = sheet.headings[column]!;
  const isAsked =
    /\S \S+ \S.*[?？]|\[.*\]/.test(heading) ||
    (isForm && (isQuestion(heading) || /comment|feedback/i.test(heading)));
  // The voters' answers to another question are no notes on their ballots, unless it asks whether they may vote.
  if (usual === undefined || (isAsked && !/\b(member|eligible)\b/i.test(heading))) return [];
  const isNote = (value: string) => value !== usual && (usual === '' || !(isNumber(value) || isTime(value)));
  const notes = [...new Set(values)].filter(isNote);
  const tests =
    isWhole && notes.length <= MOST_NOTES ? notes.map((note) => (value: string) => value === note) : [isNote];
  return tests.map((test, index) => ({
    key: `noted-${column + 1}${index > 0 ? `-${index + 1}` : ''}`,
    reason: `set apart under ${columnLabel(sheet, column)}`,
    isSlight: true,
    mayBeSpoilt: true,
    applies: (row) => test(valueOn(row)),
    wordsOf: (row) => cellText(row, column) || 'blank',
  }));
}

export function notedLines(
  sheet: Sheet,
  rows: readonly Row[],
  { ticks, voters, unused }: BallotColumns,
  origin: Origin,
): DoubtedLines[] {
  const { isForm } = origin;
  const read = [...ticks.map(({ column }) => column), ...(isForm ? [] : voters)];
  const spoilt = spoiltLines(rows, unused, read, isForm);
  const isSpoilt = (row: Row) => spoilt.some(({ applies }) => applies(row));
  const others = rows.filter((row) => !isSpoilt(row));
  if (rows.length < LEAST_LINES) return spoilt;
  const notes = unused
    .map((column) => notesUnder(sheet, others, column, origin))
    .filter(({ length }) => length > 0);
  const slight = notes.length > MOST_NOTE_COLUMNS ? [] : notes.flat();
  return [
    ...spoilt,
    ...slight.map((doubt) => ({ ...doubt, applies: (row: Row) => doubt.applies(row) && !isSpoilt(row) })),
  ];
}
