import { sum, toRows } from '@/base/arrays';
import { addDecimals, decimalText } from '@/base/fraction';
import { nameKey } from '@/engine/names';
import { Sections } from '@/files/import/tables/sections';
import { isCode, kindOfValue, kindOfValues, mostly } from '@/files/import/tables/values';
import { InputError } from '@/plan/model/limits';
import { byName, type MembersPart } from '@/plan/edits/parts';
import type { Axis, Plan } from '@/plan/model/plan';
import type { RosterMapping } from '@/plan/model/roster';
import { quoted } from '@/base/text';
import { COUNTED, leftOut, NOTE, TOTAL, UNUSED, type Fate } from '@/files/import/ledger';
import { keysInAnswer, option, type Inquiry } from '@/files/import/questions';
import { accountForLines } from '@/files/import/tables/lines';
import { filterKey, lineFilterByValue, type ValueFilter } from '@/files/import/tables/line-filters';
import { columnLabel, columnValues, type ReadingLog, type Sheet } from '@/files/import/tables/sheet';
import { cellText, faultAt, filledCount, isBlank, type Row } from '@/files/import/tables/table';
import { addsUp, decimalMarkOf, doubtTotal, planTexts, valueOf, type Written } from './amounts';
import { groupsOf, MOST_VALUES, type Groups, type Value } from './groups';
import { HEADINGS, isCalled } from './headings';
import { identitiesOf } from './identity';
import { hasOnlyNumbers, isLikeNames } from './line-shapes';
import { NO_COLUMN, type ListColumns } from './list-columns';
import { Repeats } from './repeats';
import { isSummary, setApartFilter } from './set-apart';
import { saysOut, statusFilter } from './statuses';

const AXES = ['rows', 'columns'] as const;

interface List {
  sheet: Sheet;
  where: ListColumns;
  plan: Plan;
  log: ReadingLog;
  valueFilters: ValueFilter[];
}

/** Values that last year's roster had are kept or dropped as they were then. */
function filterOf(
  { sheet, where, plan, log: { inquiry } }: Omit<List, 'valueFilters'>,
  column: number,
): ValueFilter {
  const saved = plan.roster?.filters.find(({ heading }) => isCalled(heading)(sheet.headings[column]!));
  const status = statusFilter(sheet, column);
  // A column that the user picked is offered by its own values, and one that was only noticed by what it sets apart.
  const wasNoticed = saved
    ? [...saved.kept, ...saved.dropped].some(isSummary)
    : status.isChosen && where.count === undefined && inquiry.given(`column-${column + 1}`) === undefined;
  const usual = (wasNoticed && setApartFilter(sheet, column, inquiry)) || status;
  if (!saved) return usual;
  const isSettled = (value: string) => [...saved.kept, ...saved.dropped].some(isCalled(value));
  return {
    ...usual,
    isMild: false,
    isSettled,
    isLikelyKept: (value) =>
      isSettled(value) ? saved.kept.some(isCalled(value)) : usual.isLikelyKept(value),
  };
}

/** A value that nobody has this year keeps its fate for the next. */
function filtersToSave({ sheet, where, plan, log }: List): RosterMapping['filters'] {
  return where.filters.flatMap((column) => {
    const heading = sheet.headings[column]!;
    const saved = plan.roster?.filters.find((filter) => isCalled(filter.heading)(heading));
    const question = log.inquiry.questions.find(({ key }) => key === filterKey(column));
    if (!question) return saved ?? [];
    const keys = keysInAnswer(question.answer!);
    const values = question.options.map(({ value }) => value);
    const isKept = (value: string) => keys.has(nameKey(value));
    const unseen = (earlier: readonly string[] = []) =>
      earlier.filter((value) => !values.some(isCalled(value)));
    return {
      heading,
      kept: [...values.filter(isKept), ...unseen(saved?.kept)],
      dropped: [...values.filter((value) => !isKept(value)), ...unseen(saved?.dropped)],
    };
  });
}

const isTotal = (label: string) =>
  label.length < 60 && /total|^\s*[sgir]/i.test(label) && (HEADINGS.total(label) || / total$/i.test(label));

/** In any language: a last line that lacks a group, and whose number is the sum of the others. */
function unnamedTotal({ sheet, where }: List): Row | undefined {
  const last = sheet.sample.at(-1);
  if (where.count === undefined || !sheet.isShort || sheet.sample.length < 4) return undefined;
  const digits = sheet.sample.map((row) => Number(cellText(row, where.count!).replace(/\D/g, '')));
  const lacksGroup = AXES.some((axis) => where[axis] !== NO_COLUMN && cellText(last!, where[axis]) === '');
  return lacksGroup && sum(digits) === 2 * digits.at(-1)! ? last : undefined;
}

/** A line that was numbered or filled down in advance, and never used. */
const isUnused = (row: Row, { sheet, where }: List): boolean =>
  isBlank(row.cells[where.rows]) &&
  isBlank(row.cells[where.columns]) &&
  row.line > sheet.headingLines.last &&
  where.members.length > 1 &&
  hasOnlyNumbers(row);

/** It lacks a number or a group, and what it does have under the groups' headings is found nowhere else. */
function isFooter(row: Row, { sheet, where }: List): boolean {
  const columns = [where.rows, where.columns].filter((column) => column !== NO_COLUMN);
  if (![...columns, where.count].some((column) => column !== undefined && isBlank(row.cells[column])))
    return false;
  const given = columns.filter((column) => !isBlank(row.cells[column]));
  const isElsewhere = (column: number) =>
    sheet.sample.some((other) => other.line !== row.line && other.cells[column] === row.cells[column]);
  const isBare =
    where.count === undefined
      ? filledCount(row) <= 2 && sheet.columns.length > 2
      : isBlank(row.cells[where.count]);
  return isBare && given.length > 0 && !given.some(isElsewhere);
}

/** A line of one cell is a member with no details only if it is like the column that it stands in. */
function sectionsOf({ sheet, where, log }: List): Sections {
  function isHeading(text: string, column: number, isAfterGap: boolean): boolean {
    if (sheet.columns.length < 3 || kindOfValue(text) !== 'text' || isCode(text) || isTotal(text))
      return false;
    if (where.count !== undefined) return false;
    const values = columnValues(sheet, column).filter((other) => other !== text);
    const isAlike = kindOfValues(values) === 'text' && !mostly(values, isCode) && isLikeNames(text, values);
    return isAfterGap || saysOut(text) || !isAlike || !where.members.includes(column);
  }
  const meaningOf = (text: string) => (saysOut(text) ? 'out' : 'unknown');
  return new Sections(sheet.headingLines.last, { isHeading, meaningOf }, log.inquiry);
}

/** Goes through the list. `visit` gets each line that is a member's or a cell's, and `onGrandTotal` a total of them all. */
function forEachEntry(
  list: List,
  repeats: Repeats,
  visit: (row: Row) => Fate,
  onGrandTotal?: (row: Row) => void,
): void {
  const { sheet, where, log } = list;
  const identities = identitiesOf(sheet, where.members, true);
  const sections = sectionsOf(list);
  const lineFilters = [
    sections,
    ...list.valueFilters.map((filter) => lineFilterByValue(sheet, filter, log.inquiry)),
  ];
  const outer = Math.min(...AXES.map((axis) => where[axis]).filter((column) => column !== NO_COLUMN));
  let above = '';
  const totalLine = unnamedTotal(list)?.line;
  function knownFate(row: Row): Fate | null {
    if (row.line === totalLine) return TOTAL;
    if (sections.headingFate(row)) return NOTE;
    if (isUnused(row, list)) return UNUSED;
    if (row.line < sheet.headingLines.first || !row.cells.some(isTotal)) return null;
    const labels = AXES.filter((axis) => where[axis] !== NO_COLUMN).map((axis) => cellText(row, where[axis]));
    if (!labels.some((label) => label === '' || isTotal(label))) return null;
    if (
      labels[0] !== '' &&
      labels.every((label) => label === '' || (HEADINGS.total(label) && !/^sub/i.test(label)))
    )
      onGrandTotal?.(row);
    return TOTAL;
  }
  accountForLines(
    sheet,
    log,
    {
      used: [where.rows, where.columns, where.count],
      lineFilters,
      knownFate,
      isFooter: (row) => isFooter(row, list),
    },
    (row) => {
      // A pivot table names each group once, on its first line.
      if (where.count !== undefined && above !== '' && isBlank(row.cells[outer])) {
        const options = [
          option('above', 'A blank there means the same as above'),
          option('blank', 'It is not known'),
        ];
        const meaning = log.inquiry.insist(
          'merged',
          `Line ${row.line}: nothing is given under ${columnLabel(sheet, outer)}.`,
          options,
          null,
          { suggestion: 'above' },
        );
        if (meaning === 'above') row = { ...row, cells: row.cells.with(outer, above) };
      }
      above = row.cells[outer] ?? '';
      return repeats.fateOf(row, identities) ?? visit(row);
    },
  );
}

/** What databases and people write where they have no value. "NA" may be North America. */
const NO_VALUE = /^(#?n\/a|null|\(blank\)|[-?])$/;

/** Remembers the key of each text, since a roster repeats a few texts many times. */
function keyReader({ where, plan }: List, axis: Axis): (row: Row) => string {
  const isNoValue = (text: string) =>
    where.count === undefined && NO_VALUE.test(nameKey(text)) && !byName(plan[axis])(text);
  const keys = new Map<string, string>();
  return ({ cells }) => {
    const text = cells[where[axis]] ?? '';
    if (!keys.has(text)) keys.set(text, isNoValue(text) ? '' : nameKey(text));
    return keys.get(text)!;
  };
}

function gatherValues(list: List, repeats: Repeats): Record<Axis, Map<string, Value>> {
  const { sheet, where } = list;
  const values = { rows: new Map<string, Value>(), columns: new Map<string, Value>() };
  const keyOf = { rows: keyReader(list, 'rows'), columns: keyReader(list, 'columns') };
  forEachEntry(list, repeats, (row) => {
    for (const axis of AXES) {
      const key = keyOf[axis](row);
      if (!values[axis].has(key))
        values[axis].set(key, {
          text: key && cellText(row, where[axis]),
          written: row.cells[where[axis]] ?? '',
          lines: 0,
          firstLine: row.line,
        });
      values[axis].get(key)!.lines++;
      if (values[axis].size > MOST_VALUES)
        throw faultAt(
          row,
          `There are more than ${MOST_VALUES} different values under ${columnLabel(sheet, where[axis])}. Choose a heading that sorts the members into groups.`,
        );
    }
    return COUNTED;
  });
  return values;
}

function askAboutCellTwice({ place, line }: Written, row: Row, inquiry: Inquiry): void {
  inquiry.insist(
    'repeats',
    `Line ${row.line}: ${quoted(place)} is on line ${line} as well.`,
    [option('add', 'Add up the lines of each cell')],
    null,
    { suggestion: 'add' },
  );
}

/** The cells of the table, row after row. */
function addUp(list: List, repeats: Repeats, groups: Record<Axis, Groups>): string[] {
  const {
    sheet,
    where,
    log: { inquiry },
  } = list;
  const width = groups.columns.names.length;
  const cells = Array.from({ length: groups.rows.names.length * width }, () => ({
    people: 0,
    amounts: [] as Written[],
  }));
  const keyOf = { rows: keyReader(list, 'rows'), columns: keyReader(list, 'columns') };
  const amountOn = (row: Row): Written => ({
    text: cellText(row, where.count!),
    line: row.line,
    place: AXES.map((axis) => cellText(row, where[axis]))
      .filter(Boolean)
      .join(' / '),
  });
  const amounts = new Map<string, Written[]>();
  const totals: Written[] = [];
  const visit = (row: Row): Fate => {
    const amount = where.count === undefined ? null : amountOn(row);
    if (amount) {
      const earlier = amounts.get(nameKey(amount.place)) ?? [];
      if (earlier[0] && sheet.columns.length === 3) askAboutCellTwice(earlier[0], row, inquiry);
      earlier.push(amount);
      amounts.set(nameKey(amount.place), earlier);
    }
    const places = AXES.map((axis) => groups[axis].placesOf.get(keyOf[axis](row)) ?? []);
    const lost = AXES.find((_, index) => places[index]!.length === 0);
    if (lost)
      return leftOut(
        `${keyOf[lost](row) === '' ? 'blank' : 'in no group'} under ${columnLabel(sheet, where[lost])}`,
      );
    for (const cell of places[0]!.flatMap((down) =>
      places[1]!.map((across) => cells[down * width + across]!),
    )) {
      cell.people++;
      if (amount) cell.amounts.push(amount);
    }
    return COUNTED;
  };
  forEachEntry(list, repeats, visit, (row) => where.count !== undefined && totals.push(amountOn(row)));
  if (where.count === undefined) return cells.map(({ people }) => String(people));
  const all = [...amounts.values()].flat();
  const total = totals.at(-1);
  const mark = decimalMarkOf(total ? [...all, total] : all, sheet.table, inquiry);
  if (total && !addsUp(all, total, mark))
    doubtTotal(inquiry, total, decimalText(addDecimals(all.map((part) => valueOf(part, mark)))));
  return planTexts(
    cells.map((cell) => cell.amounts),
    mark,
  );
}

/** A line for each member, or for each cell with its count. The first pass learns the values, and the last adds up their groups. */
export function readList(sheet: Sheet, where: ListColumns, plan: Plan, log: ReadingLog): MembersPart {
  const { inquiry } = log;
  const valueFilters = [
    ...where.filters.map((column) => filterOf({ sheet, where, plan, log }, column)),
    ...where.unused.flatMap((column) => setApartFilter(sheet, column, inquiry) ?? []),
  ];
  const list = { sheet, where, plan, log, valueFilters };
  const repeats = new Repeats('member');
  const values = repeats.around(inquiry, () => {
    const gathered = gatherValues(list, repeats);
    inquiry.stopIfOpen();
    return gathered;
  });
  if (values.rows.size === 0) throw new InputError('It has headings, but no line under them was counted.');
  const context = { plan, inquiry, isRoster: where.count === undefined };
  const groupsAlong = (axis: Axis): Groups =>
    where[axis] === NO_COLUMN
      ? { names: ['All'], placesOf: new Map([['', [0]]]), grouping: { heading: '', groups: [] } }
      : groupsOf(axis, sheet.headings[where[axis]]!, values[axis], context);
  const groups = { rows: groupsAlong('rows'), columns: groupsAlong('columns') };
  inquiry.stopIfOpen();
  if (groups.rows.names.length * groups.columns.names.length === 0)
    throw new InputError('Every member has been left out.');
  const texts = addUp(list, repeats, groups);
  // Countries that are grouped into regions do not make a table of countries.
  const dimensionOf = (axis: Axis) =>
    groups[axis].names.filter((name) => values[axis].has(nameKey(name))).length * 2 <
    groups[axis].names.length
      ? ''
      : (sheet.headings[where[axis]] ?? '');
  return {
    kind: 'members',
    rowDimension: dimensionOf('rows'),
    columnDimension: dimensionOf('columns'),
    lacks: AXES.find((axis) => where[axis] === NO_COLUMN),
    rows: groups.rows.names,
    columns: groups.columns.names,
    members: toRows(texts, groups.columns.names.length),
    roster: { rows: groups.rows.grouping, columns: groups.columns.grouping, filters: filtersToSave(list) },
  };
}
