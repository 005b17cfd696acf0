import { BallotPacker, countBallots, type BallotPage } from '../../plan/ballots';
import { LIMITS } from '../../plan/limits';
import { readWhole } from '../../plan/numbers';
import type { Plan } from '../../plan/plan';
import { counted, quoted } from '../../words/text';
import { option, type Dialogue } from '../questions';
import { doubtTotal, isNumber } from '../readers/amounts';
import { HEADINGS, readTick } from '../readers/headings';
import type { NameFinder } from '../readers/names';
import { ignoredText, type Found } from '../readers/reader';
import {
  cellText,
  checkWidth,
  columnLabel,
  faultAt,
  filledCount,
  isBlank,
  isEmptyRow,
  repeatsHeadings,
  type Row,
  type Sheet,
} from '../tables/table';
import { columnRoles, type Roles } from './column-roles';
import { foundBallots } from './found';
import { splitterFor } from './joined-names';
import { RepeatedIds } from './voter-ids';

const REMEMBERED_CELLS = 50_000;

/** Cells repeat, so each distinct text is worked out once. */
function remembering<T>(read: (text: string, row: Row) => T): (text: string, row: Row) => T {
  const known = new Map<string, T>();
  return (text, row) => {
    let value = known.get(text);
    if (value === undefined) {
      if (known.size === REMEMBERED_CELLS) known.clear();
      known.set(text, (value = read(text, row)));
    }
    return value;
  };
}

function namesReader(sheet: Sheet, column: number, plan: Plan, finder: NameFinder, packer: BallotPacker) {
  const split = splitterFor(
    plan.candidates,
    sheet.sample.map(({ cells }) => cells[column] ?? ''),
  );
  return remembering((text, row) => {
    const { known, unknown, isAmbiguous } = split(text);
    if (isAmbiguous)
      throw faultAt(
        row,
        `${quoted(text)} can be split into candidates in more than one way. Join the names with semicolons.`,
      );
    return [...known, ...unknown.flatMap((name) => finder.find(name, row.line) ?? [])].map(({ id }) =>
      packer.positionOf(id),
    );
  });
}

/** An empty line is taken for a blank ballot where a blank means no, and nothing else would be on the line. */
function emptyLinesAreBallots(sheet: Sheet, roles: Roles, dialogue: Dialogue, line: number): boolean {
  const voting = [...roles.ticks.map(({ column }) => column), ...roles.names];
  const saysNo = sheet.sample.some((row) =>
    roles.ticks.some(({ column }) => !isBlank(row.cells[column]) && !readTick(row.cells[column]!)),
  );
  if (voting.length < sheet.columns.length) return false;
  const options = [option('ballots', 'Blank ballots'), option('skip', 'Not ballots')];
  const areBallots =
    dialogue.insist('empty', 'Empty lines between the ballots are', options, saysNo ? 'skip' : 'ballots') ===
    'ballots';
  dialogue.warn(
    `Empty lines between the ballots, such as line ${line}, were ${areBallots ? '' : 'not '}counted as blank ballots. They change no result.`,
  );
  return areBallots;
}

function checkTotals(
  totals: Row,
  sheet: Sheet,
  roles: Roles,
  pages: readonly BallotPage[],
  dialogue: Dialogue,
): void {
  const { approvals } = countBallots(pages);
  for (const { column, candidate } of roles.ticks) {
    const [text, added] = [cellText(totals, column), approvals.get(candidate.id) ?? 0];
    if (isNumber(text) && readWhole(text, 0, Infinity) !== added)
      doubtTotal(dialogue, { text, line: totals.line, place: columnLabel(sheet, column) }, String(added));
  }
}

/** A line for each ballot, or pile of like ballots: a tick under each candidate, or a cell of joined names. */
export function readBallots(sheet: Sheet, plan: Plan, finder: NameFinder, dialogue: Dialogue): Found {
  const roles = columnRoles(sheet, plan, finder, dialogue);
  const packer = new BallotPacker(roles.ticks.map(({ candidate }) => candidate.id));
  const tickColumns = roles.ticks.map(({ column }) => column);
  const labelColumns = sheet.columns.filter(
    (column) => !tickColumns.includes(column) && !roles.names.includes(column),
  );
  const nameReaders = roles.names.map((column) => ({
    column,
    read: namesReader(sheet, column, plan, finder, packer),
  }));
  const voters = roles.voters.map((column) => ({ column, ids: new RepeatedIds() }));
  const tickOf = remembering((text) => readTick(text) ?? null);
  const isTotalLabel = remembering(HEADINGS.total);
  const labelColumn = labelColumns[0] === sheet.columns[0] ? labelColumns[0]! : tickColumns[0];
  const fullWidth =
    tickColumns.length > 0 &&
    sheet.sample.slice(0, -1).every(({ cells }) => cells.length > tickColumns.at(-1)!)
      ? tickColumns.at(-1)! + 1
      : 0;
  const isNumbered =
    labelColumn !== tickColumns[0] && isNumber(cellText(sheet.sample[0] ?? sheet.header, labelColumn ?? 0));
  const emptyLines: number[] = [];
  let totals: Row | undefined;
  let countsEmptyLines: boolean | undefined;
  let hasBallots = false;

  for (const row of sheet.body()) {
    const { cells } = row;
    if (isEmptyRow(row)) {
      if (cells.length >= sheet.columns.length && hasBallots) emptyLines.push(row.line);
      continue;
    }
    const label = labelColumn === undefined ? '' : (cells[labelColumn] ?? '');
    if (
      label.length > 2 &&
      label.length < 20 &&
      /^\s*[a-z]+[ a-z:]*$/i.test(label) &&
      isTotalLabel(label, row)
    ) {
      totals = row;
      continue;
    }
    if (repeatsHeadings(sheet, row)) continue;
    if (cells.length < fullWidth) {
      if (filledCount(row) > 1 || tickOf(cells[0]!, row) !== null || isNumber(cells[0]!)) {
        throw faultAt(
          row,
          `It has ${counted(cells.length, 'cell')}, where the other lines have ${fullWidth} or more. The file may be cut off.`,
        );
      }
      dialogue.warn(`Line ${row.line} has a single cell and no ticks, and was left out.`);
      continue;
    }
    if (isNumbered && !/^\s*\d*\s*$/.test(label) && filledCount(row) === 1) {
      dialogue.warn(`Line ${row.line} has no ballot number and no ticks, and was left out.`);
      continue;
    }
    checkWidth(sheet, row);
    if (emptyLines.length > 0) {
      countsEmptyLines ??= emptyLinesAreBallots(sheet, roles, dialogue, emptyLines[0]!);
      emptyLines.splice(0).forEach(() => countsEmptyLines && packer.endRow(1));
    }
    const copies = roles.copies === undefined ? 1 : readWhole(cells[roles.copies] ?? '', 0, LIMITS.approvals);
    if (typeof copies === 'string')
      throw faultAt(row, `Under ${columnLabel(sheet, roles.copies!)}: ${copies}`);
    if (copies === 0) continue;
    for (let position = 0; position < tickColumns.length; position++) {
      const text = cells[tickColumns[position]!] ?? '';
      const tick = text === '1' || (text !== '0' && text !== '' && tickOf(text, row));
      if (tick) packer.tick(position);
      else if (tick === null) {
        const advice = isNumber(text)
          ? 'Ranks and scores are not approvals: use 1 or 0.'
          : 'Use 1 or 0, x or a blank, or yes or no.';
        throw faultAt(
          row,
          `Under ${columnLabel(sheet, tickColumns[position]!)}, ${quoted(text)} is not a tick. ${advice}`,
        );
      }
    }
    for (const { column, read } of nameReaders)
      for (const position of read(cells[column] ?? '', row)) packer.tick(position);
    for (const { column, ids } of voters) ids.note(cells[column], row.line);
    packer.endRow(copies);
    hasBallots = true;
  }
  dialogue.stopIfOpen();

  const pages = packer.finish();
  if (totals) checkTotals(totals, sheet, roles, pages, dialogue);
  for (const { column, ids } of voters) {
    const warning = ids.warning(columnLabel(sheet, column));
    if (warning) dialogue.warn(warning);
  }
  const { part, summary } = foundBallots(pages, plan, finder, dialogue);
  return { part, summary: summary + ignoredText(sheet, [...tickColumns, ...roles.names, roles.copies]) };
}
