import { BallotPacker, countBallots, SPOILT, type BallotPage } from '@/plan/votes/ballots';
import { LIMITS } from '@/plan/model/limits';
import { readWhole } from '@/base/numbers';
import { quoted } from '@/base/text';
import type { Layout } from '@/files/import/formats/format';
import { COUNTED, EMPTY, leftOut, TOTAL, type Fate } from '@/files/import/ledger';
import { option } from '@/files/import/questions';
import { readTick } from '@/files/import/readers/headings';
import { identitiesOf, type Identity } from '@/files/import/readers/identity';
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
import { voterMarker } from './voter-keys';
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
  private readonly identities: Identity[];
  private readonly markVoter: (row: Row) => void;
  private readonly nameReaders: ((row: Row) => readonly number[])[];
  private readonly perCandidate: JoinedBallots | null;
  /** The positions of all who are on the ballot, where a tick is against. */
  private readonly opposable: number[] | null;
  /** The positions that the current line ticks. */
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
    this.identities = identitiesOf(sheet, columns.voters, false);
    this.markVoter = voterMarker(ballots, this.identities, source.voterMarks);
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
    for (const { approved, copies } of this.perCandidate?.finish() ?? []) this.pack(approved, copies);
    this.marks.ask();
    this.writeIns.report();
    const isSettled = log.inquiry.questions.every(({ answer }) => answer !== null);
    if (isSettled && !this.opposable) this.totals.check(log.inquiry);
    return this.packer.finish();
  }

  private readLine(row: Row): Fate {
    const { columns, sheet, index } = this.source;
    const { ticks, multiplier } = columns;
    const { ticked } = this;
    const { plainTick } = this.marks;
    const isSpoilt = this.sorting.isSpoilt(row);
    this.sorting.checkLength(row);
    ticked.length = 0;
    for (let position = 0; position < ticks.length && !isSpoilt; position++) {
      const text = row.cells[ticks[position]!.column] ?? '';
      const approves =
        text === plainTick || (text !== '0' && text !== '' && this.marks.read(text, position, row));
      if (approves === null)
        return this.totals.readNumbers(row, ticks[position]!.column, this.marks.areKnown && !this.opposable);
      if (approves) ticked.push(position);
    }
    const copies = multiplier ? copiesOn(row, sheet, multiplier) : 1;
    if (copies === 0) return leftOut(`having 0 under ${columnLabel(sheet, multiplier!.column)}`);
    const repeat = this.perCandidate ? null : this.repeats.fateOf(row, this.identities, index);
    if (repeat) return repeat;
    this.markVoter(row);
    if (isSpoilt) {
      this.packer.tick(this.packer.positionOf(SPOILT));
      this.packer.endRow(copies);
    } else this.addLine(row, copies);
    return COUNTED;
  }

  /** Adds the names on a line to its ticks, and packs the ballot unless more of it is to come. */
  private addLine(row: Row, copies: number): void {
    const { ticked, packer, source } = this;
    for (const read of this.nameReaders) ticked.push(...read(row));
    for (const column of source.columns.writeIns)
      ticked.push(
        ...this.writeIns.read(row.cells[column] ?? '', row.line).map(({ id }) => packer.positionOf(id)),
      );
    if (this.perCandidate) return this.perCandidate.add(row, ticked, copies);
    const join = this.repeats.joinOf(row, source.index);
    if (join) {
      ticked.push(...(this.joined.get(join.first) ?? []));
      this.joined.set(join.first, [...ticked]);
    }
    if (!join || join.isLast) this.pack(ticked, copies);
  }

  private pack(ticked: readonly number[], copies: number): void {
    const approved = this.opposable?.filter((position) => !ticked.includes(position)) ?? ticked;
    for (let index = 0; index < approved.length; index++) this.packer.tick(approved[index]!);
    this.packer.endRow(copies);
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
    this.pack([], 1);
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
