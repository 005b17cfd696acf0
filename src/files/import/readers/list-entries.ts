import { sum } from '@/base/arrays';
import { nameKey } from '@/engine/names';
import { Sections } from '@/files/import/tables/sections';
import { isCode, kindOfValue, kindOfValues, mostly } from '@/files/import/tables/values';
import type { Plan } from '@/plan/model/plan';
import type { RosterMapping } from '@/plan/model/roster';
import { NOTE, TOTAL, UNUSED, type Fate } from '@/files/import/ledger';
import { keysInAnswer, option } from '@/files/import/questions';
import { accountForLines } from '@/files/import/tables/lines';
import {
  doubtfulLinesFilter,
  filterKey,
  lineFilterByValue,
  type LineFilter,
  type ValueFilter,
} from '@/files/import/tables/line-filters';
import { columnLabel, columnValues, type ReadingLog, type Sheet } from '@/files/import/tables/sheet';
import { cellText, filledCount, isBlank, type Row } from '@/files/import/tables/table';
import { HEADINGS, isCalled } from './headings';
import { identitiesOf } from './identity';
import { hasOnlyNumbers, isLikeNames, remarkIn } from './line-shapes';
import { NO_COLUMN, type ListColumns } from './list-columns';
import { Repeats } from './repeats';
import { isSummary, setApartFilter } from './set-apart';
import { saysOut, statusFilter } from './statuses';

export const AXES = ['rows', 'columns'] as const;

export interface List {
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

export function openList(sheet: Sheet, where: ListColumns, plan: Plan, log: ReadingLog): List {
  const valueFilters = [
    ...where.filters.map((column) => filterOf({ sheet, where, plan, log }, column)),
    ...where.unused.flatMap((column) => setApartFilter(sheet, column, log.inquiry) ?? []),
  ];
  return { sheet, where, plan, log, valueFilters };
}

/** A value that nobody has this year keeps its fate for the next. */
export function filtersToSave({ sheet, where, plan, log }: List): RosterMapping['filters'] {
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

/** Such as "Pia Alt (deceased)". */
function notedOutFilter({ where, log }: List): LineFilter {
  const applies = ({ cells }: Row) =>
    where.members.some((column) => cells[column]?.endsWith(')') && saysOut(remarkIn(cells[column])));
  return doubtfulLinesFilter(
    { key: 'noted-out', reason: 'noted as out beside the name', applies },
    log.inquiry,
  );
}

/** Goes through the list. `visit` gets each line that is a member's or a cell's, and `onGrandTotal` a total of them all. */
export function forEachEntry(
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
    notedOutFilter(list),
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
