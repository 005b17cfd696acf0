import { isPercent, readWhole } from '@/base/numbers';
import { quoted } from '@/base/text';
import type { InputError } from '@/plan/model/limits';
import { TOTAL, type Fate } from '@/files/import/ledger';
import type { Inquiry } from '@/files/import/questions';
import { doubtTotal } from '@/files/import/readers/amounts';
import { HEADINGS } from '@/files/import/readers/headings';
import { columnLabel, type Sheet } from '@/files/import/tables/sheet';
import { cellText, faultAt, type Row } from '@/files/import/tables/table';
import type { CandidateColumn } from './marks';
import { bareTotal } from './totals-columns';

/** Checks the lines of totals in a table of ballots against the ballots themselves. */
export class StatedTotals {
  /** The last line of totals, and whether it is the sum of the ballots since the one before. */
  private last: { row: Row; isOfBlock: boolean; counts: readonly number[] } | null = null;
  /** A first line of numbers, which is a fault unless the ballots under it add up to it. */
  private leading: { row: Row; fault: InputError } | null = null;

  /** `countSoFar` gives the ticks in each of the columns. */
  constructor(
    private readonly sheet: Sheet,
    private readonly columns: readonly CandidateColumn[],
    private readonly countSoFar: () => number[],
  ) {}

  /** For a line that is known to be no ballot. Percentages and places may follow the counts. */
  note(row: Row): void {
    const counts = this.countSoFar();
    const isOfBlock = this.isOfBlock(row, counts);
    const followsTotal = this.last?.counts.every((count, index) => count === counts[index]) ?? false;
    if (this.textsOn(row).some(isPercent) || (followsTotal && !HEADINGS.total(row.cells[0]!))) return;
    this.last = { row, counts, isOfBlock: isOfBlock || /^\s*sub/i.test(row.cells[0]!) };
  }

  /** In any language, a line whose numbers add up the ballots is a total. `column` holds a number that is no tick. */
  readNumbers(row: Row, column: number, areMarksKnown: boolean): Fate {
    const text = cellText(row, column);
    if (this.last && isPercent(text)) return TOTAL;
    const fault = faultAt(
      row,
      `Under ${columnLabel(this.sheet, column)}, ${quoted(text)} is not a tick. Ranks and scores are not approvals: use 1 or 0.`,
    );
    const counts = this.countSoFar();
    const mayBeTotal = this.textsOn(row).every(
      (one, index) => /^\d[^%]*$/.test(one) || (one === '' && counts[index] === 0),
    );
    if (mayBeTotal && row.line === this.sheet.sample[0]!.line) this.leading = { row, fault };
    else if (mayBeTotal && (!areMarksKnown || !this.mismatch(row, counts) || this.isOfBlock(row, counts)))
      this.note(row);
    else throw this.leading?.fault ?? fault;
    return TOTAL;
  }

  /** Once every line is read, and every question answered. */
  check(inquiry: Inquiry): void {
    if (!this.leading && !this.last) return;
    const counts = this.countSoFar();
    if (this.leading && this.mismatch(this.leading.row, counts)) throw this.leading.fault;
    const wrong = this.last && !this.last.isOfBlock && this.mismatch(this.last.row, counts);
    if (wrong) doubtTotal(inquiry, wrong, wrong.added);
  }

  /** A poll may count "yes : maybe : no" in one cell. */
  private textsOn(row: Row): string[] {
    return this.columns.map(({ column }) => bareTotal(cellText(row, column)).replace(/(:\d+)+$/, ''));
  }

  private isOfBlock(row: Row, counts: readonly number[]): boolean {
    const before = this.last?.counts;
    return (
      before !== undefined &&
      !this.mismatch(
        row,
        counts.map((count, index) => count - before[index]!),
      )
    );
  }

  private mismatch(row: Row, counts: readonly number[]) {
    for (const [index, text] of this.textsOn(row).entries()) {
      const stated = readWhole(text, 0, Infinity);
      if (!/^\d/.test(text) || (stated.ok && stated.value === counts[index])) continue;
      const place = columnLabel(this.sheet, this.columns[index]!.column);
      return { text, line: row.line, place, added: String(counts[index]) };
    }
    return null;
  }
}
