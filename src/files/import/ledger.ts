import type { Row } from './tables/table';

/** What became of a line. A reader must give one for every line, so none can go missing. */
export type Fate = { kind: 'heading' } | { kind: 'counted' } | { kind: 'left-out'; reason: string };

export const HEADING: Fate = { kind: 'heading' };
export const COUNTED: Fate = { kind: 'counted' };
export const leftOut = (reason: string): Fate => ({ kind: 'left-out', reason });
export const EMPTY = leftOut('empty');
export const NOTE = leftOut('a note');
export const TITLE = leftOut('a title');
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
  /** The first lines, and the first few of each kind that was left out. */
  shown: ShownLine[];
}

const SHOWN = { counted: 5, headings: 4, ofEachReason: 3, characters: 200 };

/** Keeps the account of a table while it is read. */
export class Ledger {
  readonly account: Account;

  constructor(sheet = '') {
    this.account = {
      sheet,
      format: null,
      headingLines: 0,
      countedLines: 0,
      leftOut: [],
      columns: [],
      shown: [],
    };
  }

  /** Shows the top of a table that has not been read yet. */
  preview(heading: Row | null, rows: readonly Row[]): void {
    this.restart();
    if (heading) this.show(heading, HEADING);
    for (const row of rows.slice(0, SHOWN.counted)) this.show(row, null);
  }

  restart(): void {
    Object.assign(this.account, { headingLines: 0, countedLines: 0, leftOut: [], shown: [] });
  }

  /** A gap in a workbook is one row that stands for several `lines`. */
  enter(row: Row, fate: Fate, lines = 1): void {
    const { account } = this;
    if (fate.kind === 'counted') {
      if (account.countedLines < SHOWN.counted) this.show(row, fate);
      account.countedLines += lines;
    } else if (fate.kind === 'heading') {
      if (account.headingLines < SHOWN.headings) this.show(row, fate);
      account.headingLines += lines;
    } else {
      let entry = account.leftOut.find(({ reason }) => reason === fate.reason);
      if (!entry) {
        entry = { reason: fate.reason, lines: 0, firstLines: [] };
        account.leftOut.push(entry);
      }
      entry.lines += lines;
      if (entry.firstLines.length === SHOWN.ofEachReason) return;
      entry.firstLines.push(row.line);
      if (fate !== EMPTY) this.show(row, fate);
    }
  }

  /** For a line that was counted before the lines after it showed what it is. */
  correct(row: Row, fate: Fate): void {
    this.account.countedLines--;
    this.account.shown = this.account.shown.filter(({ line }) => line !== row.line);
    this.enter(row, fate);
  }

  /** Gives every row a fate. */
  enterAll(rows: Iterable<Row>, read: (row: Row) => Fate): void {
    this.restart();
    for (const row of rows) this.enter(row, read(row));
  }

  private show({ line, cells }: Row, fate: Fate | null): void {
    this.account.shown.push({ line, cells: cells.map((text) => text.slice(0, SHOWN.characters)), fate });
  }
}

export const linesOf = ({ headingLines, countedLines, leftOut: reasons }: Account): number =>
  reasons.reduce((total, { lines }) => total + lines, headingLines + countedLines);
