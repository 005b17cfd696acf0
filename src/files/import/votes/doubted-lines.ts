import { counted, listed, quoted } from '@/base/text';
import { leftOut } from '@/files/import/ledger';
import { option, type Inquiry } from '@/files/import/questions';
import type { DoubtfulLines, LineFilter } from '@/files/import/tables/line-filters';
import { cellText, isBlank, type Row } from '@/files/import/tables/table';

/** Lines that may be no ballots, or no valid ones. */
export interface DoubtedLines extends Omit<DoubtfulLines, 'isCertain'> {
  /** A clean file could have such lines too, so they count until the user says otherwise. */
  isSlight?: boolean;
  /** They may be papers that were received and are spoilt. */
  mayBeSpoilt?: boolean;
  /** What to quote of a line, if not its first cell. */
  wordsOf?: (row: Row) => string;
}

const QUOTED = 3;

const firstCell = (row: Row) =>
  cellText(
    row,
    row.cells.findIndex((text) => !isBlank(text)),
  );

/** A line that is to count as spoilt passes the filter. */
export function doubtedLinesFilter(
  { key, reason, applies, isSlight, mayBeSpoilt, wordsOf = firstCell }: DoubtedLines,
  inquiry: Inquiry,
): LineFilter & { spoils: ((row: Row) => boolean) | null } {
  const answer = inquiry.given(key) ?? (isSlight ? 'count' : 'skip');
  const fate = answer === 'skip' ? leftOut(reason) : null;
  const examples: string[] = [];
  let lines = 0;
  return {
    spoils: answer === 'spoilt' ? applies : null,
    fateOf(row) {
      if (!applies(row)) return null;
      if (lines++ < QUOTED) examples.push(`${row.line} (${quoted(wordsOf(row))})`);
      return fate;
    },
    ask() {
      if (lines === 0) return false;
      const more = lines > QUOTED ? [counted(lines - QUOTED, 'other')] : [];
      const text =
        lines === 1
          ? `Line ${examples[0]} is ${reason}. Does it count?`
          : `Lines ${listed([...examples, ...more])} are each ${reason}. Do they count?`;
      const options = [
        option('skip', 'No, leave out'),
        ...(mayBeSpoilt ? [option('spoilt', 'As received, but spoilt')] : []),
        option('count', 'Yes, count'),
      ];
      if (!isSlight)
        return (
          inquiry.ask(key, text, options, null, { suggestion: mayBeSpoilt ? 'spoilt' : 'skip' }) === null
        );
      inquiry.doubt(key, text, options, 'count');
      return false;
    },
  };
}
