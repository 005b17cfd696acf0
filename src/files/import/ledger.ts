import type { Row } from './tables/table';

/** What became of a line. A reader must give one for every line, so none can go missing. */
export type Fate = { kind: 'heading' } | { kind: 'counted' } | { kind: 'left-out'; reason: string };

export const HEADING: Fate = { kind: 'heading' };
export const COUNTED: Fate = { kind: 'counted' };
export const leftOut = (reason: string): Fate => ({ kind: 'left-out', reason });
export const EMPTY = leftOut('empty');
export const NOTE = leftOut('a note');
export const TITLE = leftOut('a title');
export const UNUSED = leftOut('an unused line');
export const TOTAL = leftOut('a total');

export interface ShownLine extends Row {
  /** Null until the questions about the columns are settled. */
  fate: Fate | null;
}

/** The account of one table: a text file, or a sheet of a workbook. */
export interface Account {
  /** Blank unless it is a workbook's sheet. */
  sheet: string;
  /** The named format that was recognised, if any. */
  format: string | null;
  headingLines: number;
  countedLines: number;
  leftOut: { reason: string; lines: number; firstLines: number[] }[];
  /** Those that have a heading or hold anything. Their roles are the answers to the questions about them. */
  columns: { column: number; heading: string }[];
  /** The top of the table, its last lines, and the first of each kind that was left out. */
  shown: ShownLine[];
  /** Every line has been given its fate. */
  isWhole: boolean;
  /** The answers of `lineKey` apply to it. A format with a grammar of its own takes none. */
  hasLineChoices: boolean;
}

const SHOWN = { top: 60, last: 5, ofEachReason: 20, columns: 400, characters: 200 };
const LINES_NAMED = 3;

/** Keeps the account of a table while it is read. */
export class Ledger {
  readonly account: Account;
  private readonly shownAt = new Map<number, ShownLine>();
  /** The latest counted lines, in a ring. */
  private readonly latest: (Row | undefined)[] = [];

  constructor(sheet = '') {
    this.account = {
      sheet,
      format: null,
      headingLines: 0,
      countedLines: 0,
      leftOut: [],
      columns: [],
      shown: [],
      isWhole: false,
      hasLineChoices: false,
    };
  }

  /** Shows the top of a table that has not been read yet. */
  preview(heading: Row | null, rows: readonly Row[]): void {
    this.restart();
    for (const row of rows.slice(0, SHOWN.top)) this.show(row, null);
    if (heading) this.show(heading, HEADING);
  }

  restart(): void {
    Object.assign(this.account, { headingLines: 0, countedLines: 0, leftOut: [], isWhole: false });
    for (const line of this.account.shown) line.fate = null;
    this.latest.length = 0;
  }

  finish(): void {
    for (const row of this.latest) if (row && !this.shownAt.has(row.line)) this.show(row, COUNTED);
    this.account.isWhole = true;
  }

  /** A gap in a workbook is one row that stands for several `lines`. */
  enter(row: Row, fate: Fate, lines = 1): void {
    const { account } = this;
    if (fate.kind === 'counted') {
      if (account.countedLines < SHOWN.top || this.shownAt.has(row.line)) this.show(row, fate);
      this.latest[account.countedLines % SHOWN.last] = row;
      account.countedLines += lines;
    } else if (fate.kind === 'heading') {
      if (account.headingLines < SHOWN.ofEachReason || this.shownAt.has(row.line)) this.show(row, fate);
      account.headingLines += lines;
    } else {
      let entry = account.leftOut.find(({ reason }) => reason === fate.reason);
      if (!entry) {
        entry = { reason: fate.reason, lines: 0, firstLines: [] };
        account.leftOut.push(entry);
      }
      if (entry.firstLines.length < LINES_NAMED) entry.firstLines.push(row.line);
      if (fate !== EMPTY && (entry.lines < SHOWN.ofEachReason || this.shownAt.has(row.line)))
        this.show(row, fate);
      entry.lines += lines;
    }
  }

  /** For a line that was counted before the lines after it showed what it is. */
  correct(row: Row, fate: Fate): void {
    this.account.countedLines--;
    this.enter(row, fate);
    this.show(row, fate);
  }

  /** Gives every row a fate. */
  enterAll(rows: Iterable<Row>, read: (row: Row) => Fate): void {
    this.restart();
    for (const row of rows) this.enter(row, read(row));
    this.finish();
  }

  /** Shows a line wherever it stands, such as one that is at fault. */
  show({ line, cells, struck }: Row, fate: Fate | null): void {
    const earlier = this.shownAt.get(line);
    if (earlier) {
      earlier.fate = fate;
      return;
    }
    const cut = cells.slice(0, SHOWN.columns).map((text) => text.slice(0, SHOWN.characters));
    const shown = { line, cells: cut, fate, ...(struck && { struck }) };
    this.shownAt.set(line, shown);
    this.account.shown.push(shown);
  }
}

export const linesOf = ({ headingLines, countedLines, leftOut: reasons }: Account): number =>
  reasons.reduce((total, { lines }) => total + lines, headingLines + countedLines);
