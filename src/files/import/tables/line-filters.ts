import { nameKey } from '@/engine/names';
import { InputError } from '@/plan/model/limits';
import { counted, listed, quoted } from '@/base/text';
import { leftOut, type Fate } from '@/files/import/ledger';
import { joinedAnswer, keysInAnswer, option, optionValue, type Inquiry } from '@/files/import/questions';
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
}

export function doubtfulLinesFilter(
  { key, reason, applies, isCertain }: DoubtfulLines,
  inquiry: Inquiry,
): LineFilter {
  const fate = inquiry.given(key) === 'count' ? null : leftOut(reason);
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
          ? `Line ${firstLine} is ${reason}. Does it count?`
          : `${counted(lines, 'line')}, from line ${firstLine}, are each ${reason}. Do they count?`;
      const options = [option('skip', 'No, leave out'), option('count', 'Yes, count')];
      return inquiry.ask(key, text, options, isCertain ? 'skip' : null, { suggestion: 'skip' }) === null;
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
}

export const filterKey = (column: number): string => `keep-${column + 1}`;

const MOST_FILTER_VALUES = 40;

export function lineFilterByValue(sheet: Sheet, filter: ValueFilter, inquiry: Inquiry): LineFilter {
  const { column, isLikelyKept, isSettled, meaningOf = (text) => text } = filter;
  const given = inquiry.given(filterKey(column));
  const kept = given === undefined ? null : keysInAnswer(given);
  const values = new Map<string, { value: string; lines: number; fate: Fate | null }>();
  const label = columnLabel(sheet, column);

  function entryOf(row: Row) {
    const value = optionValue(meaningOf(cellText(row, column)));
    const key = nameKey(value);
    if (!values.has(key)) {
      if (values.size === MOST_FILTER_VALUES)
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
      const entry = entryOf(row);
      entry.lines++;
      return entry.fate;
    },
    ask() {
      const found = [...values.values()];
      if (found.length < 2 && !filter.isChosen && given === undefined) return false;
      const suggestion = joinedAnswer(found.map(({ value }) => value).filter(isLikelyKept));
      const isKnown = found.length < 2 || found.every(({ value }) => isSettled?.(value));
      const assumed = joinedAnswer(found.filter(({ fate }) => fate === null).map(({ value }) => value));
      const text = `${columnSubject(sheet, column)} says ${listed(
        found.map(({ value }) => quoted(value)),
        5,
        'or',
      )}. Which lines count?`;
      const options = found.map(({ value, lines }) => option(value, `${value}: ${counted(lines, 'line')}`));
      return (
        inquiry.ask(filterKey(column), text, options, isKnown ? assumed : null, {
          suggestion,
          isMultiple: true,
        }) === null
      );
    },
  };
}
