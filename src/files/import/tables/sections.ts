import { counted, quoted } from '@/base/text';
import { leftOut, NOTE, type Fate } from '@/files/import/ledger';
import type { Inquiry } from '@/files/import/questions';
import { COUNT, LINE_OPTIONS, SKIP } from './line-choices';
import type { DoubtfulLines, LineFilter } from './line-filters';
import { cellText, hasOneCell, isBlank, type Row } from './table';

interface SectionRules {
  /** Whether a line of one cell is no entry of the list. */
  isHeading: (text: string, column: number, isAfterGap: boolean) => boolean;
  /** `out` is asked about, `unknown` counts with a doubt, and `in` simply counts. */
  meaningOf: (text: string) => 'in' | 'out' | 'unknown';
  wording?: DoubtfulLines['wording'];
}

interface Section {
  line: number;
  text: string;
  lines: number;
  fate: Fate | null;
}

const MOST_DOUBTS = 5;

/** A list may go on under a heading of its own, such as "Former members". Whether those lines count is asked. */
export class Sections implements LineFilter {
  private readonly found: Section[] = [];
  private current: Section | null = null;
  private lastLine: number;
  private hasEntries = false;

  constructor(
    private readonly headingsLine: number,
    private readonly rules: SectionRules,
    private readonly inquiry: Inquiry,
  ) {
    this.lastLine = headingsLine;
  }

  /** Must see every line that is not empty, in order. Null unless the line starts a section. */
  headingFate(row: Row): Fate | null {
    if (row.line <= this.headingsLine) return null;
    const isAfterGap = row.line > this.lastLine + 1;
    this.lastLine = row.line;
    if (!hasOneCell(row)) return null;
    const column = row.cells.findIndex((cell) => !isBlank(cell));
    const text = cellText(row, column);
    if (!this.rules.isHeading(text, column, isAfterGap)) return null;
    const meaning = this.rules.meaningOf(text);
    const answer = this.inquiry.given(`section-${row.line}`) ?? (meaning === 'out' ? SKIP : COUNT);
    // The first section of a list is the list itself, unless its heading says otherwise.
    const isPlain = meaning === 'in' || (meaning === 'unknown' && !this.hasEntries);
    const isRemark = /^[#*]/.test(text) && meaning !== 'out';
    if (isRemark) return NOTE;
    this.current = isPlain
      ? null
      : {
          line: row.line,
          text,
          lines: 0,
          fate: answer === SKIP ? leftOut(`listed under ${quoted(text)}`) : null,
        };
    if (this.current) this.found.push(this.current);
    return NOTE;
  }

  fateOf(): Fate | null {
    this.hasEntries = true;
    if (this.current) this.current.lines++;
    return this.current?.fate ?? null;
  }

  ask(): boolean {
    const { inquiry, rules } = this;
    const filled = this.found.filter(({ lines }) => lines > 0);
    return filled
      .map(({ line, text, lines }, index) => {
        const key = `section-${line}`;
        const question = `Line ${line} says ${quoted(text)}, above ${counted(lines, 'line')}. ${rules.wording?.question ?? (lines === 1 ? 'Does it count?' : 'Do they count?')}`;
        const options = rules.wording?.options ?? LINE_OPTIONS;
        if (rules.meaningOf(text) === 'out')
          return inquiry.ask(key, question, options, null, { suggestion: SKIP });
        // Many sections are the list's own order, such as by letter or by branch. The last is still the likeliest to differ.
        const isWorthSaying = filled.length <= MOST_DOUBTS || index === filled.length - 1;
        return inquiry.ask(key, question, options, COUNT, isWorthSaying ? { isDoubt: true } : {});
      })
      .includes(null);
  }
}
