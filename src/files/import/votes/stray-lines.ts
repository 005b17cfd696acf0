import { NOTE, TOTAL, type Fate } from '@/files/import/ledger';
import { HEADINGS, readTick } from '@/files/import/readers/headings';
import type { Sheet } from '@/files/import/tables/sheet';
import { cellText, isBlank, isEmptyRow, type Row } from '@/files/import/tables/table';
import { kindOfValue } from '@/files/import/tables/values';
import type { BallotColumns } from './ballot-columns';
import type { DoubtedLines } from './doubted-lines';

/*
 * Lines that a teller adds around the ballots: counts, winners, turnout, the names of the boxes. They show by where they
 * stand and by differing in shape from their neighbours, in any language.
 */

export interface Line {
  row: Row;
  followsGap: boolean;
}

/** No sheet that is kept by hand is longer, and a longer one is not read twice. */
const MOST_LINES = 3000;
/** Of a longer one, so many lines show what is usual. */
const LINES_OF_LONG_SHEET = 200;
const MOST_FOOT_LINES = 8;
const LEAST_BALLOTS = 3;

/** The lines under the headings that are not empty. `isWhole` is false if there are more. */
export function firstLines(
  { table, headingLines, sample, isShort }: Sheet,
  isForm: boolean,
): { lines: Line[]; isWhole: boolean } {
  if (isForm && !isShort)
    return {
      lines: sample.slice(0, LINES_OF_LONG_SHEET).map((row) => ({ row, followsGap: false })),
      isWhole: false,
    };
  const lines: Line[] = [];
  let followsGap = false;
  for (const row of table.rows()) {
    if (row.line <= headingLines.last) continue;
    if (lines.length === MOST_LINES) return { lines: lines.slice(0, LINES_OF_LONG_SHEET), isWhole: false };
    const isEmpty = isEmptyRow(row);
    if (!isEmpty) lines.push({ row, followsGap });
    followsGap = isEmpty && lines.length > 0;
  }
  return { lines, isWhole: true };
}

const REMARK = 'remark';

function shapeOf(text: string): string {
  if (text === '') return 'blank';
  const kind = kindOfValue(text);
  if (kind !== 'text') return kind;
  if (/[(:*]| [-–—] /.test(text)) return REMARK;
  if (/\d/.test(text)) return 'code';
  if (!text.includes(' ')) return 'word';
  return /^\p{Lu}.* \p{Ll}+$/u.test(text) ? 'phrase' : 'name';
}

/** The rows whose shape is not that of most, with their shapes. */
function unlikeMost(rows: readonly Row[], shapeOfRow: (row: Row) => string): [Row, string][] {
  const shapes = rows.map(shapeOfRow);
  const linesOf = (shape: string) => shapes.filter((other) => other === shape).length;
  const usual = [...new Set(shapes)].find(
    (shape) => linesOf(shape) >= LEAST_BALLOTS && linesOf(shape) * 2 > rows.length,
  );
  return shapes.flatMap((shape, index): [Row, string][] =>
    usual && shape !== usual ? [[rows[index]!, shape]] : [],
  );
}

/** How many of the rows pass, from the first on. */
function runOf(rows: readonly Row[], test: (row: Row) => boolean): number {
  const end = rows.findIndex((row) => !test(row));
  return end < 0 ? rows.length : end;
}

export interface StrayLines {
  knownFate: (row: Row) => Fate | null;
  doubted: DoubtedLines[];
}

class Surroundings {
  private readonly voting: number[];
  private readonly labels: number[];
  /** A table of results may stand under the ballots. */
  private readonly mostFootLines: number;

  constructor(
    sheet: Sheet,
    private readonly columns: BallotColumns,
  ) {
    this.voting = [...columns.ticks.map(({ column }) => column), ...columns.names];
    this.mostFootLines = MOST_FOOT_LINES + columns.ticks.length;
    const first = sheet.columns[0]!;
    const isLabel = !this.voting.includes(first) && first !== columns.multiplier?.column;
    this.labels = [...new Set([...(isLabel ? [first] : []), ...columns.voters.slice(0, 1)])];
  }

  readonly isUnmarked = ({ cells }: Row): boolean => this.voting.every((column) => isBlank(cells[column]));

  marksOn({ cells }: Row): string[] {
    return this.columns.ticks.map(({ column }) => cells[column]?.trim() ?? '').filter(Boolean);
  }

  /** Under the candidates it has only figures, and not just ticks. */
  readonly holdsFigures = (row: Row): boolean => {
    const marks = this.marksOn(row);
    return (
      marks.every((text) => /^\d/.test(text) || text === '-') &&
      marks.some((text) => text.length > 1 || text > '1') &&
      marks.some((text) => readTick(text) === undefined)
    );
  };

  readonly isTotal = (row: Row): boolean =>
    this.holdsFigures(row) || (row.cells[0]!.length < 20 && HEADINGS.total(row.cells[0]!));

  /** Where the ballots end, going by a line of totals near the end. A box's total has a run of ballots after it. */
  endByTotal(rows: readonly Row[]): number {
    const start = Math.max(LEAST_BALLOTS, rows.length - this.mostFootLines);
    const end = rows.findIndex((row, index) => {
      if (index < start || !this.isTotal(row) || /^\s*sub/i.test(row.cells[0]!)) return false;
      const marked = rows.slice(index).filter((one) => !this.isTotal(one) && !this.isUnmarked(one));
      return marked.length < LEAST_BALLOTS;
    });
    if (end < 0) return rows.length;
    const [before, after] = [rows.slice(0, end), rows.slice(end)].map(
      (part) => part.filter(this.holdsFigures).length,
    );
    // Where many lines hold figures, they are ranks or scores.
    return before! * 3 > end || after! > end ? rows.length : end;
  }

  /** Where they end, going by the only empty line near the end. */
  endByGap(lines: readonly Line[]): number {
    const end = lines.findIndex(
      ({ followsGap }, index) =>
        followsGap &&
        index >= lines.length - this.mostFootLines &&
        index >= LEAST_BALLOTS &&
        index * 2 > lines.length,
    );
    const earlierGaps = lines.slice(0, end).filter(({ followsGap }) => followsGap).length;
    return end < 0 || earlierGaps * 3 > end ? lines.length : end;
  }

  /** Whether all that a line has under the candidates is words that no ballot has. */
  hasOwnWords(row: Row, rows: readonly Row[]): boolean {
    const marks = this.marksOn(row);
    const isOwn = (text: string) =>
      readTick(text) === undefined &&
      !rows.some((other) => other !== row && other.cells.some((cell) => cell.trim() === text));
    return marks.length > 0 && marks.every(isOwn);
  }

  /** Whether a line marks just those who lead on the other lines. */
  marksTheLeaders(row: Row, rows: readonly Row[]): boolean {
    const tallies = this.columns.ticks.map(({ column }) => ({
      isMarked: readTick(cellText(row, column)) === true,
      ticks: rows.filter((other) => other !== row && readTick(cellText(other, column))).length,
    }));
    const [marked = [], others = []] = [true, false].map((side) =>
      tallies.filter(({ isMarked }) => isMarked === side).map(({ ticks }) => ticks),
    );
    return marked.length > 0 && others.length > 0 && Math.min(...marked) > Math.max(...others);
  }

  misshapen(rows: readonly Row[]): Map<Row, string> {
    const labelShape = (column: number) => (row: Row) => {
      const text = cellText(row, column);
      // "Counted by Kim Soto" has the shape of "Jan van Dijk", but no marks.
      return shapeOf(text) === 'name' && / \p{Ll}/u.test(text) && this.isUnmarked(row)
        ? 'phrase'
        : shapeOf(text);
    };
    const isFull = (row: Row) => this.marksOn(row).length === this.columns.ticks.length;
    const writesEachNo = this.hasLabels && rows.filter(isFull).length * 2 > rows.length;
    return new Map([
      ...rows.filter((row) => writesEachNo && !isFull(row)).map((row): [Row, string] => [row, 'with gaps']),
      ...this.labels.flatMap((column) => unlikeMost(rows, labelShape(column))),
    ]);
  }

  hasLabelOfOneWord(row: Row): boolean {
    return this.labels.some((column) => shapeOf(cellText(row, column)) === 'word');
  }

  get hasLabels(): boolean {
    return this.labels.length > 0;
  }
}

function among(rows: readonly Row[]): (row: Row) => boolean {
  const lines = new Set(rows.map(({ line }) => line));
  const last = rows.reduce((most, { line }) => Math.max(most, line), 0);
  return ({ line }) => line <= last && lines.has(line);
}

/** Lines with one sign against them: at either end or unmarked, with a shape that no ballot in the middle has. */
function slightStrays(
  body: readonly Row[],
  odd: ReadonlyMap<Row, string>,
  around: Surroundings,
  isWhole: boolean,
): Row[] {
  const isOdd = (row: Row) => odd.has(row);
  const start = runOf(body, isOdd);
  const end = body.length - (isWhole ? runOf(body.toReversed(), isOdd) : 0);
  const middle = body.slice(start, end).filter((row) => isOdd(row) && !around.isUnmarked(row));
  const shapesOfBallots = new Set(middle.map((row) => odd.get(row)));
  const strays = body.filter(
    (row, index) =>
      isOdd(row) &&
      (odd.get(row) === REMARK ||
        ((index < start || index >= end || around.isUnmarked(row)) && !shapesOfBallots.has(odd.get(row)))),
  );
  const last = body.at(-1)!;
  const mayBeWinners =
    isWhole &&
    body.length > LEAST_BALLOTS &&
    around.hasLabelOfOneWord(last) &&
    around.marksTheLeaders(last, body);
  const unused = isWhole ? runOf(body.toReversed(), around.isUnmarked) : 0;
  return [
    ...strays,
    ...(mayBeWinners ? [last] : []),
    ...(unused > 1 && around.hasLabels ? body.slice(-unused) : []),
  ];
}

/** `isSettled` tells the lines that other rules deal with. Only figures are looked for under a form's lines. */
export function strayLines(
  sheet: Sheet,
  { lines, isWhole }: ReturnType<typeof firstLines>,
  columns: BallotColumns,
  { isForm, isSettled }: { isForm: boolean; isSettled: (row: Row) => boolean },
): StrayLines {
  const around = new Surroundings(sheet, columns);
  const rows = lines.map(({ row }) => row);
  const byTotal = isWhole ? around.endByTotal(rows) : rows.length;
  const underTotal = rows.slice(byTotal);
  const isFigures = among(underTotal.filter(around.holdsFigures));
  const isNote = among(underTotal.filter((row) => around.isUnmarked(row) && !around.isTotal(row)));
  const knownFate = (row: Row) => {
    if (isNote(row)) return NOTE;
    if (!isFigures(row)) return null;
    return around.marksOn(row).length === 1 && columns.ticks.length > 2 ? NOTE : TOTAL;
  };
  if (isForm) return { knownFate, doubted: [] };

  const isOpen = (row: Row) => !knownFate(row) && !isSettled(row) && !around.isTotal(row);
  const body = rows.slice(0, byTotal).filter(isOpen);
  if (body.length < LEAST_BALLOTS) return { knownFate, doubted: [] };
  const odd = around.misshapen(body);
  const underGap = isWhole ? rows.slice(around.endByGap(lines), byTotal).filter(isOpen) : [];
  const ballots = body.filter((row) => !odd.has(row) && !underGap.includes(row));
  const hasOwnWords = (row: Row) => ballots.length >= LEAST_BALLOTS && around.hasOwnWords(row, ballots);
  const last = isWhole ? body.slice(-MOST_FOOT_LINES).reverse() : [];
  const footStart = underGap.findIndex((row) => odd.has(row) || hasOwnWords(row));
  const isFoot = among([
    ...underTotal.filter(isOpen),
    ...(footStart < 0 ? [] : underGap.slice(footStart)),
    ...last
      .slice(
        0,
        runOf(last, (row) => odd.has(row)),
      )
      .filter(hasOwnWords),
  ]);
  const isStray = among(
    [...(around.hasLabels ? underGap : []), ...slightStrays(body, odd, around, isWhole)].filter(
      (row) => !isFoot(row),
    ),
  );
  return {
    knownFate,
    doubted: [
      { key: 'foot', reason: 'under the ballots, and unlike them', applies: isFoot },
      { key: 'stray', reason: 'unlike the other ballots', applies: isStray, isSlight: true },
    ],
  };
}
