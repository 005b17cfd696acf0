import { BallotPacker, countBallots, SPOILT, type BallotPage } from '@/plan/votes/ballots';
import { LIMITS } from '@/plan/model/limits';
import { readWhole } from '@/base/numbers';
import { quoted } from '@/base/text';
import type { Layout } from '@/files/import/formats/format';
import { COUNTED, EMPTY, leftOut, TOTAL, type Fate } from '@/files/import/ledger';
import { option } from '@/files/import/questions';
import { readTick } from '@/files/import/readers/headings';
import type { NameFinder } from '@/files/import/readers/names';
import type { Repeats } from '@/files/import/readers/repeats';
import { accountForLines } from '@/files/import/tables/lines';
import { columnLabel, type ReadingLog, type Sheet } from '@/files/import/tables/sheet';
import { faultAt, isBlank, isEmptyRow, type Row } from '@/files/import/tables/table';
import type { VoterMarks } from '@/plan/votes/voter-marks';
import type { BallotColumns } from './ballot-columns';
import type { Votes } from './found';
import { JoinedBallots } from './joined-ballots';
import { splitterFor } from './joined-names';
import { ROLES } from './likely-roles';
import { lineSorting, type LineSorting } from './line-sorting';
import { Marks } from './marks';
import { approvedBy, notesIn } from './name-notes';
import { ticksOppose } from './question-asked';
import { StatedTotals } from './stated-totals';
import { bareTotal } from './totals-columns';
import { voterKeys, voterMarker, type VoterKey } from './voter-keys';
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
  /** Filled in as the lines are read. */
  voterMarks: VoterMarks;
  /** The ids of the candidates who have not withdrawn. */
  standing: ReadonlySet<string>;
}

function copiesOn(
  row: Row,
  sheet: Sheet,
  { column, role }: NonNullable<BallotColumns['multiplier']>,
): number {
  const text = bareTotal(row.cells[column] ?? '');
  const ownVote = Number(role === ROLES.proxies);
  if (ownVote && readTick(text) === false) return ownVote;
  const areNames = ownVote && /^\D+ \D+$/.test(text.trim());
  if (areNames) return ownVote + text.split(/[;,&\n]| and /).filter((name) => !isBlank(name)).length;
  const copies = readWhole(text, 0, LIMITS.approvals - ownVote);
  if (!copies.ok) throw faultAt(row, `Under ${columnLabel(sheet, column)}: ${copies.problem}`);
  return copies.value + ownVote;
}

/** One pass over a table with a line for each ballot, or for each pile of like ballots. */
class BallotLines {
  private readonly packer: BallotPacker;
  private readonly marks: Marks;
  private readonly writeIns: WriteIns;
  private readonly sorting: LineSorting;
  private readonly totals: StatedTotals;
  private readonly voterKeys: VoterKey[];
  private readonly markVoter: (row: Row) => void;
  private readonly nameReaders: ((row: Row) => readonly number[])[];
  private readonly perCandidate: JoinedBallots | null;
  /** The positions of all who are on the ballot, where a tick is against. */
  private readonly opposable: number[] | null;
  /** Starts with the positions that the current line ticks. It is reused and never shortened, for speed. */
  private readonly ticked: number[] = [];
  /** What the earlier lines of a voter tick, where the user has said that their lines make one ballot. */
  private readonly joined = new Map<number, number[]>();
  private countsEmptyLines: boolean | undefined;

  constructor(
    private readonly source: BallotTable,
    private readonly repeats: Repeats,
  ) {
    const { sheet, layout, columns, finder, log, standing } = source;
    const { inquiry } = log;
    const ids = columns.ticks.map(({ candidate }) => candidate.id);
    this.packer = new BallotPacker(ids);
    this.writeIns = new WriteIns(finder, inquiry);
    this.sorting = lineSorting(sheet, layout, columns, inquiry);
    const ballots = { ...sheet, sample: sheet.sample.filter(this.sorting.isPlainBallot) };
    this.marks = new Marks(ballots, columns.ticks, { readMark: layout.readMark, finder }, inquiry);
    this.totals = new StatedTotals(sheet, columns.ticks, () => {
      const { approvals } = countBallots(this.packer.finish());
      return ids.map((id) => approvals.get(id) ?? 0);
    });
    this.voterKeys = voterKeys(sheet, columns.voters);
    this.markVoter = voterMarker(ballots, this.voterKeys, source.voterMarks);
    this.nameReaders = columns.names.map((column) => this.nameReader(column));
    this.perCandidate = columns.perCandidate && new JoinedBallots(sheet, columns.perCandidate, inquiry);
    const onBallot = columns.names.length > 0 ? [...standing] : ids;
    this.opposable = ticksOppose(sheet, columns.questions, inquiry)
      ? onBallot.map((id) => this.packer.positionOf(id))
      : null;
  }

  readAll(): readonly BallotPage[] {
    const { sheet, columns, log } = this.source;
    const voting = [...columns.ticks.map(({ column }) => column), ...columns.names];
    const rules = {
      used: [...voting, columns.multiplier?.column],
      lineFilters: this.sorting.lineFilters,
      knownFate: (row: Row) => {
        const fate = this.sorting.knownFate(row);
        if (fate === TOTAL) this.totals.note(row);
        return fate;
      },
      isNote: this.sorting.isNote,
      readsEmptyLines: voting.length === sheet.columns.length,
      dataMayRepeatHeadings: voting.length === sheet.columns.length && this.marks.repeatNames(),
    };
    accountForLines(sheet, log, rules, (row) =>
      isEmptyRow(row) ? this.readEmptyLine(row) : this.readLine(row),
    );
    for (const { approved, copies } of this.perCandidate?.finish() ?? [])
      this.pack(approved, approved.length, copies);
    this.marks.ask();
    this.writeIns.report();
    const isSettled = log.inquiry.questions.every(({ answer }) => answer !== null);
    if (isSettled && !this.opposable) this.totals.check(log.inquiry);
    return this.packer.finish();
  }

  private readLine(row: Row): Fate {
    const { columns, sheet, index } = this.source;
    const { multiplier } = columns;
    const isSpoilt = this.sorting.isSpoilt(row);
    this.sorting.checkLength(row);
    const ticks = isSpoilt ? 0 : this.marks.readLine(row, this.ticked);
    if (ticks < 0)
      return this.totals.readNumbers(
        row,
        columns.ticks[~ticks]!.column,
        this.marks.areKnown && !this.opposable,
      );
    const copies = multiplier ? copiesOn(row, sheet, multiplier) : 1;
    if (copies === 0) return leftOut(`having 0 under ${columnLabel(sheet, multiplier!.column)}`);
    const repeat = this.perCandidate ? null : this.repeats.fateOf(row, this.voterKeys, index);
    if (repeat) return repeat;
    this.markVoter(row);
    if (isSpoilt) {
      this.packer.tick(this.packer.positionOf(SPOILT));
      this.packer.endRow(copies);
    } else this.addLine(row, ticks, copies);
    return COUNTED;
  }

  /** Adds the names on a line to its `ticks`, and packs the ballot unless more of it is to come. */
  private addLine(row: Row, ticks: number, copies: number): void {
    const { ticked, packer, source } = this;
    let count = ticks;
    for (const read of this.nameReaders) for (const position of read(row)) ticked[count++] = position;
    for (const column of source.columns.writeIns)
      for (const { id } of this.writeIns.read(row.cells[column] ?? '', row.line))
        ticked[count++] = packer.positionOf(id);
    if (this.perCandidate) return this.perCandidate.add(row, ticked.slice(0, count), copies);
    const join = this.repeats.joinOf(row, source.index);
    if (!join) return this.pack(ticked, count, copies);
    const all = [...ticked.slice(0, count), ...(this.joined.get(join.first) ?? [])];
    this.joined.set(join.first, all);
    if (join.isLast) this.pack(all, all.length, copies);
  }

  /** The first `count` of `ticked` are the ballot's ticks. */
  private pack(ticked: readonly number[], count: number, copies: number): void {
    const { packer, opposable } = this;
    if (opposable) {
      const opposed = new Set(ticked.slice(0, count));
      for (const position of opposable) if (!opposed.has(position)) packer.tick(position);
    } else for (let index = 0; index < count; index++) packer.tick(ticked[index]!);
    packer.endRow(copies);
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
    this.pack([], 0, 1);
    return COUNTED;
  }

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
    isWeighted: (table.columns.multiplier?.role ?? ROLES.copies) !== ROLES.copies,
    questions: table.columns.questions,
  };
}
