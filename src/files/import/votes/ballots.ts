import { BallotPacker, countBallots, type BallotPage } from '@/plan/votes/ballots';
import { LIMITS, type InputError } from '@/plan/model/limits';
import { isPercent, readWhole } from '@/base/numbers';
import { quoted } from '@/base/text';
import type { Layout } from '@/files/import/formats/format';
import { COUNTED, EMPTY, leftOut, TOTAL, type Fate } from '@/files/import/ledger';
import { option } from '@/files/import/questions';
import { doubtTotal } from '@/files/import/readers/amounts';
import { readTick } from '@/files/import/readers/headings';
import { identitiesOf, type Identity } from '@/files/import/readers/identity';
import type { NameFinder } from '@/files/import/readers/names';
import type { Repeats } from '@/files/import/readers/repeats';
import { statusFilter } from '@/files/import/readers/statuses';
import { accountForLines } from '@/files/import/tables/lines';
import { doubtfulLinesFilter, lineFilterByValue } from '@/files/import/tables/line-filters';
import { columnLabel, type ReadingLog, type Sheet } from '@/files/import/tables/sheet';
import { cellText, faultAt, isBlank, isEmptyRow, type Row } from '@/files/import/tables/table';
import type { BallotColumns } from './ballot-columns';
import type { Votes } from './found';
import { splitterFor } from './joined-names';
import { Marks } from './marks';
import { approvedBy, notesIn } from './name-notes';
import { oddLinesOf, type OddLines } from './odd-lines';
import { bareTotal } from './totals-columns';
import { WriteIns } from './write-ins';

const REMEMBERED_CELLS = 50_000;

/** A table of ballots whose columns are settled. */
export interface BallotTable {
  sheet: Sheet;
  layout: Layout;
  columns: BallotColumns;
  finder: NameFinder;
  log: ReadingLog;
  /** Its place among the tables that are read together. */
  index: number;
}

function copiesUnder(sheet: Sheet, column: number, row: Row): number {
  const copies = readWhole(bareTotal(row.cells[column] ?? ''), 0, LIMITS.approvals);
  if (!copies.ok) throw faultAt(row, `Under ${columnLabel(sheet, column)}: ${copies.problem}`);
  return copies.value;
}

/** One pass over a table with a line for each ballot, or for each pile of like ballots. */
class BallotLines {
  private readonly packer: BallotPacker;
  private readonly marks: Marks;
  private readonly writeIns: WriteIns;
  private readonly odd: OddLines;
  private readonly identities: Identity[];
  private readonly nameReaders: ((row: Row) => readonly number[])[];
  /** The positions that the current line approves. */
  private readonly approved: number[] = [];
  /** What the earlier lines of a voter approve, where their lines make one ballot. */
  private readonly joined = new Map<number, number[]>();
  private totals: Row | null = null;
  /** A first line of numbers, which is a fault unless the ballots under it add up to it. */
  private leading: { row: Row; fault: InputError } | null = null;

  constructor(
    private readonly source: BallotTable,
    private readonly repeats: Repeats,
  ) {
    const { sheet, layout, columns, finder, log } = source;
    this.packer = new BallotPacker(columns.ticks.map(({ candidate }) => candidate.id));
    this.writeIns = new WriteIns(finder, log.inquiry);
    this.odd = oddLinesOf(sheet, columns, layout.serviceColumns === undefined);
    const isBallot = (row: Row) =>
      !this.odd.knownFate(row) &&
      !this.odd.isNote(row) &&
      !this.odd.doubtful.some(({ applies }) => applies(row));
    const ballots = { ...sheet, sample: sheet.sample.filter(isBallot) };
    this.marks = new Marks(ballots, columns.ticks, { readMark: layout.readMark, finder }, log.inquiry);
    this.identities = identitiesOf(sheet, columns.voters, false);
    this.nameReaders = columns.names.map((column) => this.nameReader(column));
  }

  readAll(): readonly BallotPage[] {
    const { sheet, layout, columns, log } = this.source;
    const voting = [...columns.ticks.map(({ column }) => column), ...columns.names];
    const lineFilters = [
      ...[...(layout.doubtfulLines ?? []), ...this.odd.doubtful].map((lines) =>
        doubtfulLinesFilter(lines, log.inquiry),
      ),
      ...columns.filters.map((column) => lineFilterByValue(sheet, statusFilter(sheet, column), log.inquiry)),
    ];
    const knownFate = (row: Row) => {
      const fate =
        layout.knownFate?.(row) ?? (row.line > sheet.headingLines.last ? this.odd.knownFate(row) : null);
      if (fate === TOTAL && !/^\s*sub/i.test(row.cells[0]!)) this.totals = row;
      return fate;
    };
    const rules = {
      used: [...voting, columns.multiplier?.column],
      lineFilters,
      knownFate,
      isNote: this.odd.isNote,
      readsEmptyLines: voting.length === sheet.columns.length,
      dataMayRepeatHeadings: voting.length === sheet.columns.length && this.marks.repeatNames(),
    };
    accountForLines(sheet, log, rules, (row) =>
      isEmptyRow(row) ? this.readEmptyLine(row) : this.readLine(row),
    );
    if (this.leading && this.wrongTotal(this.leading.row)) throw this.leading.fault;
    this.marks.ask();
    this.writeIns.report();
    const pages = this.packer.finish();
    const wrong = this.totals && this.wrongTotal(this.totals);
    if (wrong && log.inquiry.questions.every(({ answer }) => answer !== null))
      doubtTotal(log.inquiry, wrong, wrong.added);
    return pages;
  }

  private readLine(row: Row): Fate {
    const {
      columns: { ticks, multiplier, writeIns },
      sheet,
      index,
    } = this.source;
    const { approved, packer } = this;
    const { plainTick } = this.marks;
    this.odd.checkLength(row);
    approved.length = 0;
    for (let position = 0; position < ticks.length; position++) {
      const text = row.cells[ticks[position]!.column] ?? '';
      const approves =
        text === plainTick || (text !== '0' && text !== '' && this.marks.read(text, position, row));
      if (approves === null) return this.readLineOfNumbers(row, ticks[position]!.column);
      if (approves) approved.push(position);
    }
    const copies = multiplier ? copiesUnder(sheet, multiplier.column, row) : 1;
    if (copies === 0) return leftOut(`having 0 under ${columnLabel(sheet, multiplier!.column)}`);
    const repeat = this.repeats.fateOf(row, this.identities, index);
    if (repeat) return repeat;
    for (const read of this.nameReaders) approved.push(...read(row));
    for (const column of writeIns)
      approved.push(
        ...this.writeIns.read(row.cells[column] ?? '', row.line).map(({ id }) => packer.positionOf(id)),
      );
    const join = this.repeats.joinOf(row, index);
    if (join) {
      approved.push(...(this.joined.get(join.first) ?? []));
      this.joined.set(join.first, [...approved]);
      if (!join.isLast) return COUNTED;
    }
    for (const position of approved) packer.tick(position);
    packer.endRow(copies);
    return COUNTED;
  }

  /** In any language, a line whose numbers add up the ballots is a total. Percentages may follow it. */
  private readLineOfNumbers(row: Row, column: number): Fate {
    const text = cellText(row, column);
    if (this.totals && isPercent(text)) return TOTAL;
    const { sheet, columns } = this.source;
    const fault = faultAt(
      row,
      `Under ${columnLabel(sheet, column)}, ${quoted(text)} is not a tick. Ranks and scores are not approvals: use 1 or 0.`,
    );
    const mayBeTotal = columns.ticks.every((tick) => /^\d[^%]*$/.test(cellText(row, tick.column)));
    if (mayBeTotal && row.line === sheet.sample[0]!.line) this.leading = { row, fault };
    else if (mayBeTotal && this.wrongTotal(row) === null) this.totals = row;
    else throw this.leading?.fault ?? fault;
    return TOTAL;
  }

  private wrongTotal(row: Row) {
    const { approvals } = countBallots(this.packer.finish());
    for (const { column, candidate } of this.source.columns.ticks) {
      const text = cellText(row, column);
      const added = approvals.get(candidate.id) ?? 0;
      if (!/^\d/.test(text)) continue;
      const stated = readWhole(text, 0, Infinity);
      if (!stated.ok || stated.value !== added)
        return { text, line: row.line, place: columnLabel(this.source.sheet, column), added: String(added) };
    }
    return null;
  }

  /** Where a blank means no and nothing else would be on the line, an empty line is a blank ballot. */
  private readEmptyLine(row: Row): Fate {
    const { sheet, columns, log } = this.source;
    this.countsEmptyLines ??= (() => {
      const saysNo = sheet.sample.some(({ cells }) =>
        columns.ticks.some(({ column }) => !isBlank(cells[column]) && readTick(cells[column]!) === false),
      );
      const options = [option('ballots', 'Blank ballots'), option('skip', 'Not ballots')];
      const areBallots =
        log.inquiry.insist(
          'empty',
          'Empty lines between the ballots are',
          options,
          saysNo ? 'skip' : 'ballots',
        ) === 'ballots';
      if (areBallots)
        log.inquiry.warn(
          `Empty lines between the ballots, such as line ${row.line}, were counted as blank ballots. They change no result.`,
        );
      return areBallots;
    })();
    if (!this.countsEmptyLines) return EMPTY;
    this.packer.endRow(1);
    return COUNTED;
  }

  private countsEmptyLines: boolean | undefined;

  /** Cells repeat, so each distinct text is split once. */
  private nameReader(column: number): (row: Row) => readonly number[] {
    const { sheet, finder } = this.source;
    const split = splitterFor(
      finder.known,
      sheet.sample.map(({ cells }) => cells[column] ?? ''),
    );
    const notes = notesIn(sheet, column, finder);
    const known = new Map<string, number[]>();
    return (row) => {
      const cell = row.cells[column] ?? '';
      if (!known.has(cell)) {
        const { names, isAmbiguous } = split(cell);
        if (isAmbiguous)
          throw faultAt(
            row,
            `${quoted(cell)} can be split into candidates in more than one way. Join the names with semicolons.`,
          );
        const found = names.flatMap((name) => approvedBy(name, notes, finder, row.line) ?? []);
        if (known.size === REMEMBERED_CELLS) known.clear();
        known.set(
          cell,
          found.map(({ id }) => this.packer.positionOf(id)),
        );
      }
      return known.get(cell)!;
    };
  }
}

export function readBallots(table: BallotTable, repeats: Repeats): Votes {
  return {
    kind: 'ballots',
    pages: new BallotLines(table, repeats).readAll(),
    isWeighted: table.columns.multiplier?.isWeight ?? false,
  };
}
