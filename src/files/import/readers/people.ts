import { cleanName, nameKey } from '@/engine/names';
import { lineChoices } from '@/files/import/tables/line-choices';
import { checkLimit, InputError } from '@/plan/model/limits';
import { type PeoplePart } from '@/plan/edits/parts';
import { named, type Axis, type Plan, type Roll } from '@/plan/model/plan';
import { counted, inSentence, listed, quoted } from '@/base/text';
import { COUNTED, leftOut, TOTAL } from '@/files/import/ledger';
import { lookalikes } from '@/files/import/near-match';
import type { Inquiry } from '@/files/import/questions';
import { accountForLines } from '@/files/import/tables/lines';
import { columnLabel, type ReadingLog, type Sheet } from '@/files/import/tables/sheet';
import { cellText, faultAt, type Row } from '@/files/import/tables/table';
import { isYear } from '@/files/import/tables/values';
import { splitValues } from '@/plan/model/values';
import { savedGroupFinder } from './groups';
import { askWhoLeaves, type ListedPerson } from './leavers';
import { NameFinder } from './names';
import { linesThatAreNobody } from './nobody';
import { dimensionOf, peopleColumns, type PeopleColumns } from './people-columns';
import { openPeople } from './people-sheet';
import type { Reader } from './reader';
import { standingFilters, withoutNoteOfLeaving } from './standing';

const MOST_VALUES_COMPARED = 100;

/** The latest year in the cell, which may be a date or a span such as "2029–2032" or "2029/32". */
function readTermEnd(sheet: Sheet, row: Row, column: number): string {
  const text = cellText(row, column).normalize('NFKC');
  // A spreadsheet may format a year as any other number.
  const plain = /^([12])[., ']?(\d{3})(?:[.,]0+|E\+03)?$/i.exec(text);
  if (plain && isYear(plain[1]! + plain[2]!)) return plain[1]! + plain[2]!;
  const shortSpan = /^(\d\d)\d\d\s*[-–/]\s*(\d\d)$/.exec(text);
  const year =
    shortSpan && Number(shortSpan[2]) > 12
      ? shortSpan[1]! + shortSpan[2]!
      : text
          .match(/\b(19|2\d)\d\d\b/g)
          ?.sort()
          .at(-1);
  if (text !== '' && !year)
    throw faultAt(
      row,
      `Under ${columnLabel(sheet, column)}, ${quoted(text)} holds no year. Write the year in which the term ends, with four digits.`,
    );
  return year ?? '';
}

/** Finds people's rows, or their columns. */
function placeReader(axis: Axis, column: number | undefined, plan: Plan, inquiry: Inquiry) {
  const noun = inSentence(dimensionOf(plan, axis));
  const finder = new NameFinder(
    plan[axis],
    { limit: axis, noun, ignoring: 'Leave these people out' },
    inquiry,
  );
  const groupOf = savedGroupFinder(plan, axis);
  function textOn(row: Row): string {
    const text = column === undefined ? '' : cellText(row, column);
    return finder.lookUp(text) ? text : (groupOf(text)?.name ?? text);
  }
  return {
    added: finder.added,
    isKnown: (row: Row) => finder.lookUp(textOn(row)) !== undefined,
    /** The line's id, null if the file does not say, or undefined if the person is left out. */
    read(row: Row, name: string): string | null | undefined {
      if (textOn(row) !== '') return finder.find(textOn(row), row.line)?.id;
      if (plan[axis].length === 1) return plan[axis][0]!.id;
      if (column !== undefined) inquiry.warn(`Line ${row.line}: ${quoted(name)} has no ${noun}.`);
      return null;
    },
  };
}

function warnOfSpellings({ attributes, people }: PeoplePart, inquiry: Inquiry): void {
  attributes.forEach((name, index) => {
    const values = new Map(
      people.flatMap((person) => person.values![index]!).map((value) => [nameKey(value), value]),
    );
    for (const pair of lookalikes([...values.values()].slice(0, MOST_VALUES_COMPARED)).slice(0, 3)) {
      inquiry.warn(
        `Under ${quoted(name)}, ${pair.map(quoted).join(' and ')} count as different values. Check the spelling.`,
      );
    }
  });
}

function describe({ kind, people, attributes }: PeoplePart): string {
  const gone = people.filter(({ withdrawn }) => withdrawn).length;
  const size = counted(people.length, kind === 'candidates' ? 'candidate' : 'continuing member');
  return `${size}${gone > 0 ? `, ${gone} withdrawn` : ''}${attributes.length > 0 ? `; attributes: ${listed(attributes)}` : ''}.`;
}

function checkName(name: string, line: Row, earlier: ReadonlyMap<string, number>): void {
  if (name === '') throw faultAt(line, 'The name is missing. Fill it in, or remove the line.');
  if (earlier.has(nameKey(name)))
    throw faultAt(
      line,
      `${quoted(name)} is on line ${earlier.get(nameKey(name))} as well. Remove one, or make the names differ.`,
    );
}

function readEntries(sheet: Sheet, where: PeopleColumns, plan: Plan, roll: Roll, log: ReadingLog) {
  const { inquiry } = log;
  const rows = placeReader('rows', where.rows, plan, inquiry);
  const columns = placeReader('columns', where.columns, plan, inquiry);
  const entries: ListedPerson[] = [];
  const lines = new Map<string, number>();
  const attributes = where.attributes.map(({ column }) => column);
  const used = [...where.names, where.rows, where.columns, where.withdrawn, where.termEnds, ...attributes];
  const nameOn = (line: Row) =>
    cleanName(where.names.map((column) => withoutNoteOfLeaving(cellText(line, column))).join(' '));
  const others = linesThatAreNobody(sheet, where, { plan, roll, inquiry, nameOn });
  const standing = [others.sections, ...standingFilters(sheet, where, plan, roll, inquiry)];
  const choices = lineChoices(inquiry);
  accountForLines(sheet, log, { used, readsFormatting: true, ...others.lineRules }, (line) => {
    const name = nameOn(line);
    const isChosen = choices.has(line.line);
    if (!isChosen && !rows.isKnown(line) && !columns.isKnown(line) && others.isTotal(line)) return TOTAL;
    const gone = standing.map((filter) => filter.fateOf(line)).find(Boolean);
    if (gone && roll === 'continuing' && !isChosen) return gone;
    checkName(name, line, lines);
    lines.set(nameKey(name), line.line);
    checkLimit(roll, lines.size);
    const row = rows.read(line, name);
    const column = columns.read(line, name);
    if (row === undefined || column === undefined) return leftOut('in a group that the table lacks');
    const saysIfWithdrawn = roll === 'candidates' && (gone || where.withdrawn !== undefined);
    const values = attributes.map((attribute) => splitValues(cellText(line, attribute)));
    entries.push({
      line,
      person: { ...named(name), row, column, values, ...(saysIfWithdrawn && { withdrawn: Boolean(gone) }) },
      termEnd: where.termEnds === undefined ? '' : readTermEnd(sheet, line, where.termEnds),
    });
    return COUNTED;
  });
  for (const filter of standing) filter.ask();
  return { entries, added: { rows: rows.added, columns: columns.added } };
}

export const readPeople =
  (roll: Roll): Reader =>
  (table, plan, log) => {
    const sheet = openPeople(table, plan, log);
    if (roll === 'candidates' && sheet.sample.length === 0)
      throw new InputError(
        'It has headings but no candidates under them. List the candidates, one on each line.',
      );
    const where = peopleColumns(sheet, plan, roll, log.inquiry);
    const { entries, added } = readEntries(sheet, where, plan, roll, log);
    const { staying, seats } =
      roll === 'continuing' ? askWhoLeaves(entries, plan, log) : { staying: entries };
    const part = {
      kind: roll,
      added,
      attributes: where.attributes.map(({ name }) => name),
      people: staying.map(({ person }) => person),
      ...(where.termEnds !== undefined && { termEnds: staying.map(({ termEnd }) => termEnd) }),
      ...(seats !== undefined && { seats }),
    };
    warnOfSpellings(part, log.inquiry);
    return { part, summary: describe(part) };
  };
