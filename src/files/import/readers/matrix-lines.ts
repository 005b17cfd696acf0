import { sum } from '@/base/arrays';
import { addDecimals, approximate, decimalText } from '@/base/fraction';
import { type DecimalMark } from '@/base/numbers';
import { listed, quoted } from '@/base/text';
import { nameKey } from '@/engine/names';
import { leftOut, TOTAL, type Fate } from '@/files/import/ledger';
import { option, type Inquiry } from '@/files/import/questions';
import { addsUp, doubtTotal, isNothing, valueOf, type Written } from './amounts';
import { HEADINGS } from './headings';
import { signOfOtherFigures } from './other-figures';

/*
 * Tells the groups of a table from its totals and other figures, by their arithmetic. Floating point here only
 * decides what is asked.
 */

/** A row or a column of the table. */
export interface Line {
  name: string;
  cells: Written[];
  isIndented: boolean;
  /** The user has said that it counts. */
  isChosen: boolean;
}

export interface MatrixContext {
  mark: DecimalMark;
  inquiry: Inquiry;
  /** The seats to fill, and those of the whole board. */
  seats: readonly number[];
}

const PART = leftOut('part of another line');
const OTHER_FIGURES = leftOut('other figures than members');

const isCalledTotal = ({ name }: Line) => HEADINGS.total(name) || / (sub-?)?total$/i.test(name);

/** One side of a table, from which whatever is no group is taken out. */
class Side<One extends Line> {
  readonly strays = new Map<One, Fate>();

  constructor(
    private readonly all: readonly One[],
    private readonly noun: 'row' | 'column',
    private readonly context: MatrixContext,
  ) {}

  private get lines(): One[] {
    return this.all.filter((line) => !this.strays.has(line));
  }

  private numbersOf({ cells }: Line): number[] {
    return cells.map((cell) => approximate(valueOf(cell, this.context.mark)));
  }

  /** The place of the first cell that is not the sum of the parts, or -1. */
  private wrongCell(parts: readonly Line[], total: Line): number {
    return total.cells.findIndex(
      (cell, index) =>
        !isNothing(cell.text) &&
        !addsUp(
          parts.map(({ cells }) => cells[index]!),
          cell,
          this.context.mark,
        ),
    );
  }

  private isSum(parts: readonly Line[], total: Line): boolean {
    return parts.length > 0 && this.wrongCell(parts, total) < 0;
  }

  /** Without a label, a blank cell is a 0 like any other, and a single part is only a twin. */
  private isUnlabelledSum(parts: readonly Line[], total: Line): boolean {
    const cells = total.cells.map((cell) => (isNothing(cell.text) ? { ...cell, text: '0' } : cell));
    return (
      parts.filter((part) => sum(this.numbersOf(part)) > 0).length > 1 &&
      this.isSum(parts, { ...total, cells })
    );
  }

  /** Small or round numbers add up by chance, and so does a single one. */
  private isTelling(total: Line): boolean {
    const numbers = this.numbersOf(total).filter(Boolean);
    return numbers.length > 1 && sum(numbers) > 12 && numbers.some((number) => number % 5 !== 0);
  }

  /** A strong doubt waits for its answer. A weaker one keeps the line meanwhile. */
  private doubt(line: One, why: string, fate: Fate, isStrong: boolean): void {
    const {
      noun,
      context: { inquiry },
    } = this;
    if (line.isChosen) return;
    const key = `${noun}-apart:${nameKey(line.name)}`;
    const text = `The ${noun} ${quoted(line.name)} ${why}. Is it a group of members?`;
    const options = [option('skip', 'No, leave it out'), option('keep', `Yes, a ${noun} like the others`)];
    const details = { suggestion: 'skip', kind: 'no-group' } as const;
    const answer = isStrong
      ? inquiry.ask(key, text, options, null, details)
      : inquiry.doubt(key, text, options, 'keep');
    if (answer !== 'keep') this.strays.set(line, fate);
  }

  /** "Of which" fits inside the line before it, and its name is set differently: indented, or in small letters. */
  findParts(): void {
    const isSetIn = ({ name, isIndented }: Line) => isIndented || /^[-–—•·>(]|^\p{Ll}+ /u.test(name);
    let whole = this.all[0]!;
    for (const line of this.all.slice(1)) {
      const numbers = this.numbersOf(whole);
      const fits = this.numbersOf(line).every((number, index) => number <= numbers[index]!);
      const isSaid = /\b(of wh(ich|om)|thereof|incl(uding|\.))|^(davon|dont|waarvan) /i.test(line.name);
      if (fits && !isCalledTotal(line) && (isSaid || (isSetIn(line) && !isSetIn(whole))))
        this.doubt(line, `may be a part of ${quoted(whole.name)}`, PART, isSaid);
      else whole = line;
    }
  }

  /** Lines that are called totals, and add up only those since the last such line, or those up to the next. */
  findSubtotals(): void {
    const { lines } = this;
    const labelled = lines.filter(isCalledTotal);
    labelled.forEach((line, index) => {
      const at = lines.indexOf(line);
      const next = labelled[index + 1];
      const before = lines.slice(index === 0 ? 0 : lines.indexOf(labelled[index - 1]!) + 1, at);
      const after = lines.slice(at + 1, next && lines.indexOf(next));
      const isOfAll = labelled.length === 1 && (before.length === 0 || after.length === 0);
      if (isOfAll || line.isChosen || !(this.isSum(before, line) || this.isSum(after, line))) return;
      this.strays.set(line, TOTAL);
      const isLast =
        !next &&
        this.isSum(before, line) &&
        HEADINGS.total(line.name) &&
        !/^sub| \p{L}/iu.test(line.name.replace(/^grand /i, ''));
      for (const late of isLast ? after : [])
        this.doubt(late, `comes after ${quoted(line.name)}, and is not in it`, OTHER_FIGURES, true);
    });
  }

  /** The line that totals all the others. One that only looks like it is asked about. */
  findTotal(): void {
    const {
      lines,
      noun,
      context: { inquiry },
    } = this;
    const othersOf = (line: One) => this.lines.filter((other) => other !== line);
    const labelled = lines.find(isCalledTotal);
    const found = labelled ?? lines.findLast((line) => this.isUnlabelledSum(othersOf(line), line));
    if (!found || lines.length === 1 || (found.isChosen && noun === 'row')) return;
    const text = `Does the ${noun} ${quoted(found.name)} total the other ${noun}s?`;
    const options = [
      option('total', 'Yes, leave it out'),
      option('keep', `No, it is a ${noun} like the others`),
    ];
    const isPlain = labelled || found.name === '' || /^(all|overall)\b/i.test(found.name);
    const isLast = found === lines.at(-1) && this.numbersOf(found).filter(Boolean).length > 1;
    const isStrong = isLast || HEADINGS.members(found.name) || this.isTelling(found);
    const answer =
      isPlain || isStrong
        ? inquiry.insist(`total-${noun}`, text, options, isPlain ? 'total' : null, { suggestion: 'total' })
        : inquiry.doubt(`total-${noun}`, text, options, 'keep');
    if (answer === 'keep') return;
    this.strays.set(found, TOTAL);
    this.checkTotal(found);
  }

  private checkTotal(total: One): void {
    const { inquiry, mark } = this.context;
    const parts = () => this.lines.filter((line) => !isCalledTotal(line));
    if (this.isSum(parts(), total)) return;
    // A script that was told to ignore the totals keeps its result.
    const outside =
      inquiry.given('totals') === undefined &&
      parts().findLast((line) =>
        this.isSum(
          parts().filter((other) => other !== line),
          total,
        ),
      );
    if (outside) return this.doubt(outside, `is not in ${quoted(total.name)}`, OTHER_FIGURES, true);
    const wrong = this.wrongCell(parts(), total);
    if (wrong >= 0)
      doubtTotal(
        inquiry,
        total.cells[wrong]!,
        decimalText(addDecimals(parts().map(({ cells }) => valueOf(cells[wrong]!, mark)))),
      );
  }

  /** A line with no such label that adds up some of its neighbours, as a continent does its countries. */
  findUnlabelledSubtotals(): void {
    const { lines } = this;
    if (lines.length < 4) return;
    const sizes = lines.map((line) => sum(this.numbersOf(line)));
    const runFrom = (at: number, step: number): One[] => {
      const run: One[] = [];
      for (let next = at + step, size = 0; lines[next] && size < sizes[at]! - 0.5; next += step) {
        run.push(lines[next]!);
        size += sizes[next]!;
      }
      return run;
    };
    const found = lines.flatMap((line, at) => {
      const run = [runFrom(at, 1), runFrom(at, -1)].find((one) => this.isUnlabelledSum(one, line));
      return run && run.length < lines.length - 1 ? [{ line, run }] : [];
    });
    const coversAll = sum(found.map(({ run }) => run.length + 1)) === lines.length;
    for (const { line, run } of found) {
      const why = `is the sum of ${listed(
        run.map(({ name }) => quoted(name)),
        3,
      )}`;
      if (coversAll || this.numbersOf(line).filter(Boolean).length > 1)
        this.doubt(line, why, TOTAL, this.isTelling(line));
    }
  }

  /** Seats, shares, averages or fees stand at an edge of the table. */
  findOtherFigures(): void {
    const { lines } = this;
    for (const line of lines.length < 2 ? [] : [lines.at(-1)!, lines[0]!]) {
      const others = this.lines.filter((other) => other !== line).map((other) => this.numbersOf(other));
      const figures = {
        name: line.name,
        numbers: this.numbersOf(line),
        others,
        isLast: line === lines.at(-1),
      };
      const sign = signOfOtherFigures(figures, this.noun === 'row' ? 'column' : 'row', this.context.seats);
      if (sign) this.doubt(line, sign.why, OTHER_FIGURES, sign.isStrong);
    }
  }
}

/** The rows, or the columns, that are totals, parts of others or no head counts, each with the reason. */
export function linesThatAreNoGroup<One extends Line>(
  lines: readonly One[],
  noun: 'row' | 'column',
  context: MatrixContext,
): Map<One, Fate> {
  const side = new Side(lines, noun, context);
  side.findParts();
  side.findSubtotals();
  side.findTotal();
  side.findUnlabelledSubtotals();
  side.findOtherFigures();
  // With that out of the way, a total may show that did not add up before.
  if (![...side.strays.values()].includes(TOTAL)) side.findTotal();
  return side.strays;
}
