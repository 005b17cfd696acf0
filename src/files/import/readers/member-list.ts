import { toColumns, toRows } from '@/base/arrays';
import { addDecimals, decimalText } from '@/base/fraction';
import { nameKey } from '@/engine/names';
import { boardSizeOf } from '@/plan/model/check-rules';
import { InputError } from '@/plan/model/limits';
import { byName, type MembersPart } from '@/plan/edits/parts';
import type { Axis, Plan } from '@/plan/model/plan';
import { quoted } from '@/base/text';
import { COUNTED, leftOut, type Fate } from '@/files/import/ledger';
import { option, type Inquiry } from '@/files/import/questions';
import { columnLabel, type ReadingLog, type Sheet } from '@/files/import/tables/sheet';
import { cellText, faultAt, type Row } from '@/files/import/tables/table';
import { addsUp, decimalMarkOf, doubtTotal, planTexts, valueOf, type Written } from './amounts';
import { groupsOf, MOST_VALUES, type Groups, type Value } from './groups';
import { HEADINGS } from './headings';
import { NO_COLUMN, type ListColumns } from './list-columns';
import { linesThatAreNoGroup } from './matrix-lines';
import { doubtPercentages } from './percentages';
import { Repeats } from './repeats';
import { AXES, filtersToSave, forEachEntry, openList, type List } from './list-entries';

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

const asWritten = (text: string): Written => ({ text, line: 0, place: '' });

/** A list with a line for each cell may hold totals and parts, as a table may. The same groups if it has none. */
function withoutStrays(
  groups: Record<Axis, Groups>,
  texts: readonly string[],
  { plan, log }: List,
): Record<Axis, Groups> {
  const context = {
    mark: 'point',
    inquiry: log.inquiry,
    seats: [Number(plan.seats), boardSizeOf(plan)],
  } as const;
  const along = (axis: Axis, cut: typeof toRows): Groups => {
    const { names, placesOf, grouping } = groups[axis];
    const lines = cut(texts.map(asWritten), groups.columns.names.length).map((cells, place) => ({
      name: names[place]!,
      cells,
      isIndented: false,
      isChosen: false,
    }));
    const strays = linesThatAreNoGroup(lines, axis === 'rows' ? 'row' : 'column', context);
    if (strays.size === 0) return groups[axis];
    const kept = lines.filter((line) => !strays.has(line)).map(({ name }) => name);
    const moved = (places: number[]) =>
      places.map((place) => kept.indexOf(names[place]!)).filter((place) => place >= 0);
    return {
      names: kept,
      placesOf: new Map([...placesOf].map(([key, places]) => [key, moved(places)])),
      grouping: {
        ...grouping,
        groups: grouping.groups.filter(({ line }) => line === null || kept.includes(line)),
      },
    };
  };
  const [rows, columns] = [along('rows', toRows), along('columns', toColumns)];
  log.inquiry.stopIfOpen();
  return rows === groups.rows && columns === groups.columns ? groups : { rows, columns };
}

/** A line for each member, or for each cell with its count. The first pass learns the values, and the last adds up their groups. */
export function readList(sheet: Sheet, where: ListColumns, plan: Plan, log: ReadingLog): MembersPart {
  const { inquiry } = log;
  const list = openList(sheet, where, plan, log);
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
  let groups = { rows: groupsAlong('rows'), columns: groupsAlong('columns') };
  inquiry.stopIfOpen();
  if (groups.rows.names.length * groups.columns.names.length === 0)
    throw new InputError('Every member has been left out.');
  let texts = addUp(list, repeats, groups);
  if (where.count !== undefined) {
    const trimmed = withoutStrays(groups, texts, list);
    if (trimmed !== groups) texts = addUp(list, repeats, trimmed);
    groups = trimmed;
    const cells = toRows(texts.map(asWritten), groups.columns.names.length);
    doubtPercentages(cells, {
      mark: 'point',
      inquiry,
      isHinted: HEADINGS.share(sheet.headings[where.count]!),
    });
  }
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
