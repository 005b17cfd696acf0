import { nameKey } from '@/engine/names';
import type { Named } from '@/plan/model/plan';
import { listed, quoted } from '@/base/text';
import type { Layout } from '@/files/import/formats/format';
import {
  joinedAnswer,
  keysInAnswer,
  NO_OPTION,
  option,
  optionValue,
  type Inquiry,
} from '@/files/import/questions';
import { readTick } from '@/files/import/readers/headings';
import type { NameFinder } from '@/files/import/readers/names';
import { columnLabel, type Sheet } from '@/files/import/tables/sheet';
import { cellText, faultAt, isBlank, type Row } from '@/files/import/tables/table';
import { isNumber } from '@/files/import/tables/values';
import { readStance } from './words';

export interface CandidateColumn {
  column: number;
  candidate: Named;
}

export const MOST_MARKS = 12;

const ZERO = '0'.charCodeAt(0);

const isCross = (text: string) => /^[x×]$/i.test(text);

const isUnknown = (text: string) => readTick(text) === undefined && !isNumber(text);

/** A cross is a tick on its own, but beside a check mark or a "yes" it may be the "no". */
function isCrossInDoubt(values: readonly string[]): boolean {
  const otherTicks = values.filter((text) => text !== '' && !isCross(text) && readTick(text));
  return (
    otherTicks.some((text) => /^[^\p{L}\d]/u.test(text)) ||
    (otherTicks.length > 0 && values.every((text) => readTick(text)))
  );
}

/** Forms number their answers, so 1 and 2 may be yes and no, either way round. No ranking has a place twice on a line. */
export function areTwoCodes(lines: readonly string[][]): boolean {
  const codes = lines.map((cells) => cells.filter((text) => text !== ''));
  const all = codes.flat();
  return (
    all.length * 2 > lines.flat().length &&
    all.every((text) => text === '1' || text === '2') &&
    codes.filter((cells) => cells.includes('2')).length > 1 &&
    codes.some((cells) => new Set(cells).size < cells.length)
  );
}

/** The usual marks that cannot be taken as usual in this file. Beside an unknown mark, "X" may be "no" and "F" may be "for". */
function marksInDoubt(lines: readonly string[][], values: readonly string[]): RegExp | null {
  if (values.includes('2') && areTwoCodes(lines)) return /^[12]$/;
  if (values.some(isUnknown) && !plainApprovals(values)) return /^[x×f]$/i;
  return isCrossInDoubt(values) ? /^[x×]$/i : null;
}

/** Ranks written as words, such as "First" and "Second", are each used at most once on a ballot. */
function refuseRanksInWords(
  sheet: Sheet,
  columns: readonly CandidateColumn[],
  unknown: readonly string[],
): void {
  const marksOf = (row: Row) =>
    columns.map(({ column }) => cellText(row, column)).filter((text) => unknown.includes(text));
  const full = sheet.sample.filter((row) => marksOf(row).length > 2);
  const areUsedOnce =
    full.length > 2 && full.every((row) => new Set(marksOf(row)).size === marksOf(row).length);
  const numbered = unknown.filter((text) => /\d|[★⭐]/u.test(text)).length;
  const isAnyUsedTwice = sheet.sample.some((row) => new Set(marksOf(row)).size < marksOf(row).length);
  const areNumbered = numbered > 2 || (numbered === 2 && !isAnyUsedTwice);
  if (!areUsedOnce && !areNumbered) return;
  const row = sheet.sample.find((one) => marksOf(one).length > 0) ?? sheet.header;
  throw faultAt(row, `The marks are ${listed(unknown.map(quoted), 4)}. Ranks and scores are not approvals.`);
}

/** The unknown marks that approve, where all of them are plain: "n/a" beside 1, or "Support" beside "Oppose". Else null. */
function plainApprovals(values: readonly string[]): string[] | null {
  if (values.some((text) => !isNumber(text) && readStance(text) === undefined)) return null;
  const approving = new Set(values.filter(readStance).map(nameKey));
  return approving.size === 1 ? values.filter((text) => isUnknown(text) && readStance(text)) : null;
}

/** Reads the cells under the candidates. Marks that it does not know are gathered, and asked about once. */
export class Marks {
  private readonly byColumn: Map<string, boolean>[];
  private readonly unknown = new Map<string, string>();
  private readonly approving: ReadonlySet<string>;
  /** The answer about the unknown marks, where the first lines leave only one. */
  private readonly plainAnswer: string | null;
  private readonly inDoubt: RegExp | null;
  /** 1, unless "1" is in doubt. Most files need no more reading than their digits up to this. */
  private readonly highestPlain: number;
  private readonly places: Int32Array;

  constructor(
    private readonly sheet: Sheet,
    private readonly columns: readonly CandidateColumn[],
    private readonly knowledge: { readMark: Layout['readMark']; finder: NameFinder },
    private readonly inquiry: Inquiry,
  ) {
    this.byColumn = columns.map(() => new Map<string, boolean>());
    const lines = sheet.sample.map(({ cells }) => columns.map(({ column }) => cells[column]?.trim() ?? ''));
    const distinct = new Set<string>();
    for (const cells of lines) for (const text of cells) distinct.add(text);
    const values = [...distinct];
    this.inDoubt = marksInDoubt(lines, values);
    const plain = this.inDoubt ? null : plainApprovals(values);
    this.plainAnswer = plain && joinedAnswer(plain.slice(0, 1).map(optionValue));
    this.approving = keysInAnswer(inquiry.given('marks') ?? this.plainAnswer ?? NO_OPTION);
    this.highestPlain = this.inDoubt?.test('1') ? 0 : 1;
    this.places = Int32Array.from(columns, ({ column }) => column);
  }

  /**
   * Puts the positions that a line ticks at the start of `ticked`, and gives their number. If a cell holds a number
   * that is no tick, it gives `~position` of that cell.
   */
  readLine(row: Row, ticked: number[]): number {
    const { places, highestPlain } = this;
    const { cells } = row;
    let count = 0;
    for (let position = 0; position < places.length; position++) {
      const text = cells[places[position]!] ?? '';
      // Ones and zeros come in no order that a processor could predict, so they take no branch.
      let tick = text.length === 1 ? text.charCodeAt(0) - ZERO : 0 - text.length;
      if (tick >>> 0 > highestPlain) {
        const approves = this.read(text, position, row);
        if (approves === null) return ~position;
        tick = Number(approves);
      }
      ticked[count] = position;
      count += tick;
    }
    return count;
  }

  /** Whether a cell under the candidate at `position` approves. Null if it holds a number that is no tick. */
  private read(text: string, position: number, row: Row): boolean | null {
    const known = this.byColumn[position]!;
    const approves = known.get(text) ?? this.judge(position, row);
    if (approves !== null) known.set(text, approves);
    return approves;
  }

  /** Whether ticks repeat the names, so that a ballot for everyone looks like the headings. */
  repeatNames(): boolean {
    return this.columns.some(({ column, candidate }) => {
      const filled = this.sheet.sample.filter(({ cells }) => !isBlank(cells[column]));
      return (
        filled.length > 0 &&
        filled.every((row) => this.knowledge.finder.lookUp(cellText(row, column)) === candidate)
      );
    });
  }

  /** False while it is open whether some mark that was met approves. */
  get areKnown(): boolean {
    const isPlain = (text: string) => readStance(text) === this.approving.has(nameKey(optionValue(text)));
    return (
      this.unknown.size === 0 ||
      this.inquiry.given('marks') !== undefined ||
      (this.plainAnswer !== null && [...this.unknown.values()].every(isPlain))
    );
  }

  ask(): void {
    const marks = [...this.unknown.values()];
    if (marks.length === 0) return;
    refuseRanksInWords(this.sheet, this.columns, marks);
    const hasKnownTick = this.byColumn.some((known) =>
      [...known].some(([text, approves]) => approves && !this.unknown.has(nameKey(optionValue(text)))),
    );
    const likely = marks.filter(
      (text) =>
        (readStance(text) === true && !isCross(text)) ||
        /^(sim|ano|f|o|はい|賛成|是|да|за|[+○◯〇⭕👍])$/iu.test(text),
    );
    const suggestion = hasKnownTick
      ? NO_OPTION
      : optionValue(
          likely[0] ?? marks.find(isCross) ?? marks.find((text) => readStance(text) !== false) ?? NO_OPTION,
        );
    const text = `The candidates’ columns hold ${listed(marks.map(quoted), MOST_MARKS)}. Which of these mean approval?`;
    this.inquiry.ask(
      'marks',
      text,
      marks.map((mark) => option(optionValue(mark))),
      this.areKnown ? this.plainAnswer : null,
      { suggestion, isMultiple: true },
    );
  }

  private judge(position: number, row: Row): boolean | null {
    const { column, candidate } = this.columns[position]!;
    const text = cellText(row, column);
    const isInDoubt = this.inDoubt?.test(text);
    const known = this.knowledge.readMark?.(text, column) ?? (isInDoubt ? undefined : readTick(text));
    if (known !== undefined) return known;
    const heading = this.sheet.headings[column]!;
    const repeatsHeading =
      text === heading || heading.endsWith(`[${text}]`) || heading.endsWith(` - ${text}`);
    const named = this.knowledge.finder.labelIn(text)?.named;
    if (repeatsHeading || named === candidate) return true;
    if (named && !isNumber(text))
      throw faultAt(
        row,
        `Under ${columnLabel(this.sheet, column)} stands another candidate, ${quoted(text)}. If two files were joined, import each by itself.`,
      );
    if (!isInDoubt && isNumber(text.replace(/^[-−]/, ''))) return null;
    const key = nameKey(optionValue(text));
    if (!this.unknown.has(key)) this.unknown.set(key, text);
    if (this.unknown.size > MOST_MARKS)
      throw faultAt(
        row,
        `Under ${columnLabel(this.sheet, column)}, ${quoted(text)} is one of more than ${MOST_MARKS} different marks. Use 1 or 0, x or a blank, or yes or no.`,
      );
    return this.approving.has(key);
  }
}
