import { nameKey } from '@/engine/names';
import { InputError } from '@/plan/model/limits';
import { counted, listed, quoted } from '@/base/text';
import { leftOut, type Fate } from '@/files/import/ledger';
import {
  joinedAnswer,
  keysInAnswer,
  option,
  optionValue,
  type Inquiry,
  type Option,
} from '@/files/import/questions';
import { COUNT, LINE_OPTIONS, SKIP } from './line-choices';
import { columnLabel, columnSubject, type Sheet } from './sheet';
import { cellText, type Row } from './table';

/** Decides whether a line is read at all. It learns what there is as the lines pass, and asks once at the end. */
export interface LineFilter {
  /** Null for a line that passes. */
  fateOf(row: Row): Fate | null;
  /** True if its question is left open. */
  ask(): boolean;
}

/** Lines of one kind that may not belong in the count. */
export interface DoubtfulLines {
  key: string;
  /** Follows "left out as" and "2 lines are". */
  reason: string;
  applies: (row: Row) => boolean;
  /** They are left out without asking, though the user can still have them counted. */
  isCertain?: boolean;
  /** A clean file may have such lines too, so they count unless the user says otherwise. */
  isMild?: boolean;
  /** Where it is not a matter of counting. The options are `skip` and `count`. */
  wording?: { question: string; options: readonly Option[] };
}

export function doubtfulLinesFilter(
  { key, reason, applies, isCertain, isMild, wording }: DoubtfulLines,
  inquiry: Inquiry,
): LineFilter {
  const fate = (inquiry.given(key) ?? (isMild ? COUNT : SKIP)) === COUNT ? null : leftOut(reason);
  let lines = 0;
  let firstLine = 0;
  return {
    fateOf(row) {
      if (!applies(row)) return null;
      firstLine ||= row.line;
      lines++;
      return fate;
    },
    ask() {
      if (lines === 0) return false;
      const text =
        lines === 1
          ? `Line ${firstLine} is ${reason}. ${wording?.question ?? 'Does it count?'}`
          : `${counted(lines, 'line')}, from line ${firstLine}, are each ${reason}. ${wording?.question ?? 'Do they count?'}`;
      const options = wording?.options ?? LINE_OPTIONS;
      const assumed = isCertain ? SKIP : null;
      const answer = isMild
        ? inquiry.doubt(key, text, options, COUNT)
        : inquiry.ask(key, text, options, assumed, { suggestion: SKIP });
      return answer === null;
    },
  };
}

/** A column whose value says whether its line counts. */
export interface ValueFilter {
  column: number;
  isLikelyKept: (value: string) => boolean;
  /** Whether a value's fate is known without asking. */
  isSettled?: (value: string) => boolean;
  /** What a cell stands for, where that is not its own text. */
  meaningOf?: (text: string) => string;
  /** The user chose the column, so it is an error if it cannot serve. */
  isChosen?: boolean;
  /**
   * A clean file may have such a column too, so every line counts unless the user says otherwise. It is mentioned only
   * if some lines are unlikely to be kept.
   */
  isMild?: boolean;
  /** In place of "Which lines count?" */
  question?: string;
}

export const filterKey = (column: number): string => `keep-${column + 1}`;

const MOST_FILTER_VALUES = 40;
const MOST_TEXTS_REMEMBERED = 1000;

export function lineFilterByValue(sheet: Sheet, filter: ValueFilter, inquiry: Inquiry): LineFilter {
  const { column, isLikelyKept, isSettled, meaningOf = (text) => text } = filter;
  const given = inquiry.given(filterKey(column));
  const kept = given === undefined ? null : keysInAnswer(given);
  const values = new Map<string, { value: string; lines: number; fate: Fate | null }>();
  const label = columnLabel(sheet, column);

  const isMild = filter.isMild && given === undefined;
  /** Most columns repeat a few texts, and cleaning one is the slow part. */
  const keys = new Map<string | undefined, string>();

  function entryOf(row: Row) {
    const known = keys.get(row.cells[column]);
    if (known !== undefined) return values.get(known)!;
    const value = optionValue(meaningOf(cellText(row, column)));
    const key = nameKey(value);
    if (keys.size < MOST_TEXTS_REMEMBERED) keys.set(row.cells[column], key);
    if (!values.has(key)) {
      if (values.size === MOST_FILTER_VALUES && !isMild)
        throw new InputError(
          `${columnSubject(sheet, column)} has more than ${MOST_FILTER_VALUES} different values, too many to choose lines by. Ignore it.`,
        );
      const isKept = kept ? kept.has(key) : !isSettled?.(value) || isLikelyKept(value);
      values.set(key, { value, lines: 0, fate: isKept ? null : leftOut(`${quoted(value)} under ${label}`) });
    }
    return values.get(key)!;
  }

  return {
    fateOf(row) {
      if (values.size > MOST_FILTER_VALUES) return null;
      const entry = entryOf(row);
      entry.lines++;
      return entry.fate;
    },
    ask() {
      const found = [...values.values()];
      if (found.length < 2 && !filter.isChosen && given === undefined) return false;
      if (isMild && (found.length > MOST_FILTER_VALUES || found.every(({ value }) => isLikelyKept(value))))
        return false;
      const suggestion = joinedAnswer(found.map(({ value }) => value).filter(isLikelyKept));
      const isKnown = (found.length < 2 && !isSettled) || found.every(({ value }) => isSettled?.(value));
      const assumed = joinedAnswer(found.filter(({ fate }) => fate === null).map(({ value }) => value));
      const text = `${columnSubject(sheet, column)} says ${listed(
        found.map(({ value }) => quoted(value)),
        5,
        'or',
      )}. ${filter.question ?? 'Which lines count?'}`;
      const options = found.map(({ value, lines }) => option(value, `${value}: ${counted(lines, 'line')}`));
      const details = { suggestion, isMultiple: true, ...(filter.isMild && { isDoubt: true as const }) };
      return (
        inquiry.ask(filterKey(column), text, options, isKnown || filter.isMild ? assumed : null, details) ===
        null
      );
    },
  };
}
