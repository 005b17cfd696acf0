import { quoted } from '@/base/text';
import { EMPTY, HEADING, NOTE, TITLE, type Fate } from '@/files/import/ledger';
import { NOT_CALCULATED } from '@/files/import/workbooks/open';
import { formattingFilters, hiddenLineFilters } from './formatting';
import { BY_CHOICE, COUNT, LINE_OPTIONS, lineChoices, lineKey, type LineChoice } from './line-choices';
import { type LineFilter } from './line-filters';
import type { ReadingLog, Sheet } from './sheet';
import { cellText, faultAt, filledCount, hasOneCell, isBlank, isEmptyRow, type Row } from './table';

export interface LineRules {
  /** The columns whose cells are used. */
  used: readonly (number | undefined)[];
  /** Lines whose fate is plain from the format. */
  knownFate?: (row: Row) => Fate | null;
  lineFilters?: readonly LineFilter[];
  /** Whether a lone cell with no data after it is a footnote. */
  isNote?: (row: Row) => boolean;
  /** Whether a line of several cells with no data after it is one too. */
  isFooter?: (row: Row) => boolean;
  /** Empty lines between the data are read too. */
  readsEmptyLines?: boolean;
  /** A line that repeats the headings is data. */
  dataMayRepeatHeadings?: boolean;
  /** The reader has its own use for lines that are struck through or coloured. */
  readsFormatting?: boolean;
}

export const uncalculatedFormula = (row: Row, column: number) =>
  faultAt(
    row,
    `Column ${column + 1} holds a formula that was never calculated. Open the workbook in a spreadsheet, recalculate it and save it again.`,
  );

/** A cell past the last heading means that the columns have slipped. */
function checkWidth({ header }: Sheet, row: Row): void {
  if (row.cells.length <= header.cells.length) return;
  const stray = row.cells.slice(header.cells.length).find((text) => !isBlank(text));
  if (stray)
    throw faultAt(
      row,
      `${quoted(stray)} has no heading above it. Put quotes around any text that holds the separator.`,
    );
}

/** Pages of a report, and files joined end to end, repeat their headings. */
const repeatsHeadings = ({ header, columns }: Sheet, row: Row): boolean =>
  row.cells.at(-1) === header.cells.at(-1) &&
  columns.every((column) => cellText(row, column) === cellText(header, column));

const isComment = ({ cells }: Row) => /^\s*#(?![\d\p{Lu}/]+[!?]?$)/u.test(cells[0]!);

const looksLikeRemark = ({ cells }: Row) =>
  /^\s*[#*]|: /.test(cells[0]!) || cells[0]!.split(/ +/, 6).length > 5;

/** Like "Records:,14" under a wider table. */
const isStatement = ({ columns, sample }: Sheet, row: Row) =>
  row.cells[0]!.endsWith(':') &&
  columns.length > 2 &&
  filledCount(row) <= 2 &&
  !sample[0]?.cells[0]!.endsWith(':');

/** Passes a line of data through the filters, and then to `read`. */
function dataReader(
  sheet: Sheet,
  lineFilters: readonly LineFilter[],
  { used }: LineRules,
  read: (row: Row) => Fate,
) {
  const isWorkbook = sheet.table.separator === '';
  return (row: Row): Fate => {
    checkWidth(sheet, row);
    for (const lineFilter of lineFilters) {
      const fate = lineFilter.fateOf(row);
      if (fate) return fate;
    }
    const fate = read(row);
    if (isWorkbook && fate.kind === 'counted') {
      const column = used.find((one) => one !== undefined && row.cells[one] === NOT_CALCULATED);
      if (column !== undefined) throw uncalculatedFormula(row, column);
    }
    return fate;
  };
}

/** Enters the lines of a sheet in the ledger, one after another. */
class LineSorter {
  /** Empty lines and what look like notes, which are data only if more data follows. */
  private waiting: { row: Row; lines: number }[] = [];
  private hasData = false;

  constructor(
    private readonly sheet: Sheet,
    private readonly log: ReadingLog,
    private readonly rules: LineRules,
    private readonly read: (row: Row) => Fate,
    private readonly readFiltered: (row: Row) => Fate,
  ) {}

  enter(row: Row, lines: number): void {
    const { sheet, rules } = this;
    if (isEmptyRow(row)) {
      this.waiting.push({ row, lines });
      return;
    }
    const { first, last } = sheet.headingLines;
    let fate =
      row.line >= first && row.line <= last
        ? HEADING
        : (rules.knownFate?.(row) ?? (row.line < first ? TITLE : null));
    if (!fate && !rules.dataMayRepeatHeadings && repeatsHeadings(sheet, row)) fate = HEADING;
    if (!fate && this.mayBeNote(row)) {
      this.waiting.push({ row, lines });
      return;
    }
    if (this.waiting.length > 0) this.enterWaiting(!fate);
    this.log.ledger.enter(row, fate ?? this.readFiltered(row));
    this.hasData ||= !fate;
  }

  enterChosen(row: Row, choice: LineChoice): void {
    const { inquiry, ledger } = this.log;
    inquiry.ask(lineKey(row.line), `Does line ${row.line} count?`, LINE_OPTIONS, choice);
    if (choice === COUNT) {
      this.enterWaiting(true);
      this.hasData = true;
    }
    const fate = choice === COUNT ? this.read(row) : BY_CHOICE;
    ledger.enter(row, fate);
    ledger.show(row, fate);
  }

  enterWaiting(isFollowedByData: boolean): void {
    const { ledger } = this.log;
    const readsEmpty = isFollowedByData && this.hasData && this.rules.readsEmptyLines;
    for (const { row, lines } of this.waiting) {
      if (!isEmptyRow(row))
        ledger.enter(row, isFollowedByData && !isComment(row) ? this.readFiltered(row) : NOTE);
      else if (!readsEmpty || row.cells.length < this.sheet.columns.length) ledger.enter(row, EMPTY, lines);
      else for (let line = 0; line < lines; line++) ledger.enter(row, this.read(row));
    }
    this.waiting = [];
  }

  private mayBeNote(row: Row): boolean {
    const { sheet, rules, hasData } = this;
    if (hasData && rules.isFooter?.(row)) return true;
    return (
      sheet.columns.length > 1 &&
      (isStatement(sheet, row) ||
        (hasOneCell(row) && ((hasData && this.waiting.length > 0) || looksLikeRemark(row)))) &&
      (rules.isNote?.(row) ?? true)
    );
  }
}

/**
 * Goes through a sheet and enters every line in the ledger. Titles, headings, empty lines, footnotes and the user's own
 * choices are settled here. Any other line goes to `read`, which must say what became of it.
 */
export function accountForLines(
  sheet: Sheet,
  log: ReadingLog,
  rules: LineRules,
  read: (row: Row) => Fate,
): void {
  const { table, headingLines } = sheet;
  const { inquiry, ledger } = log;
  const lineFilters = [
    ...hiddenLineFilters(sheet, inquiry),
    ...(rules.readsFormatting ? [] : formattingFilters(sheet, rules.used, inquiry)),
    ...(rules.lineFilters ?? []),
  ];
  const sorter = new LineSorter(sheet, log, rules, read, dataReader(sheet, lineFilters, rules, read));
  const choices = lineChoices(inquiry);
  let lastLine = 0;
  ledger.restart();
  for (const row of table.rows()) {
    const choice = choices.size > 0 && row.line > headingLines.last ? choices.get(row.line) : undefined;
    try {
      if (choice && !isEmptyRow(row)) sorter.enterChosen(row, choice);
      else sorter.enter(row, table.separator === '' ? row.line - lastLine : 1);
    } catch (error) {
      // So that it can be left out with a click, however far down it stands.
      ledger.show(row, null);
      throw error;
    }
    lastLine = row.line;
  }
  sorter.enterWaiting(false);
  ledger.finish();
  // The answer to one filter may leave the next with nothing to ask.
  lineFilters.find((lineFilter) => lineFilter.ask());
}
