import { filterKey } from '@/files/import/tables/line-filters';
import { InputError } from '@/plan/model/limits';
import { hasDimension, type Axis, type Plan } from '@/plan/model/plan';
import { byName } from '@/plan/edits/parts';
import { IGNORE, option, type Inquiry } from '@/files/import/questions';
import {
  columnAnswer,
  columnSubject,
  columnOptions,
  columnValues,
  confirmHiddenColumns,
  type Sheet,
} from '@/files/import/tables/sheet';
import { cellText } from '@/files/import/tables/table';
import {
  areIssuedNumbers,
  areSerial,
  distinctCount,
  isYear,
  kindOfValues,
  mostly,
} from '@/files/import/tables/values';
import { countryOf } from './countries';
import { findColumn, HEADINGS, isCalled, isUsualDetail, readTick } from './headings';
import { identifierOf } from './identity';
import { isStatusColumn } from './statuses';

const ROSTER = 'roster';
const FILTER = 'filter';
const MEMBER = 'member';

const MOST_PERIODS = 30;

const OTHER_ROLES = [
  option(IGNORE, 'Ignore'),
  option(FILTER, 'Decides which lines count'),
  option(MEMBER, 'Member (never kept)'),
];

/** In place of the column of a dimension that the table does not have. */
export const NO_COLUMN = -1;
const NONE = 'none';

export interface ListColumns extends Record<Axis, number> {
  /** Undefined in a roster, where each line is one member. */
  count: number | undefined;
  filters: number[];
  /** Columns that nothing speaks for, and that may yet set some lines apart. */
  unused: number[];
  members: number[];
}

const isAboutPerson = (heading: string) =>
  [HEADINGS.voterId, HEADINGS.personal, HEADINGS.name, HEADINGS.personName].some((means) => means(heading));

/** Like districts 1 to 5: every number up to the highest occurs, and most of them often. */
function holdsNumberedGroups(sheet: Sheet, column: number): boolean {
  const values = columnValues(sheet, column);
  const groups = distinctCount(values);
  return (
    groups > 1 &&
    groups * 2 <= values.length &&
    values.every((text) => /^[1-9]\d*$/.test(text) && Number(text) <= groups) &&
    !HEADINGS.members(sheet.headings[column]!)
  );
}

/** Columns that sort the lines into a few groups. */
function groupingColumns(sheet: Sheet): number[] {
  const texts = sheet.columns.filter(
    (column) =>
      kindOfValues(columnValues(sheet, column)) === 'text' && !isAboutPerson(sheet.headings[column]!),
  );
  if (texts.length < 2)
    return sheet.columns.filter((column) => texts.includes(column) || holdsNumberedGroups(sheet, column));
  if (texts.length === 2) return texts;
  return texts.filter((column) => {
    const values = columnValues(sheet, column);
    const distinct = distinctCount(values);
    return (
      distinct > 1 &&
      distinct < values.length &&
      (!identifierOf(sheet, column) || mostly(values, countryOf)) &&
      !isStatusColumn(sheet, column) &&
      !values.every((text) => readTick(text) !== undefined)
    );
  });
}

function tableColumns(sheet: Sheet, plan: Plan, inquiry: Inquiry): Record<Axis, number> {
  const groupings = groupingColumns(sheet);
  const named = (axis: Axis, dimension: string) =>
    [plan.roster?.[axis].heading, dimension].flatMap((name) =>
      name ? (findColumn(sheet, isCalled(name)) ?? []) : [],
    )[0] ?? groupings.find((column) => mostly(columnValues(sheet, column), byName(plan[axis])));
  const given = (axis: Axis) =>
    inquiry.given(axis) === undefined ? undefined : Number(inquiry.given(axis)) - 1;
  const isOfOneDimension = hasDimension(plan, 'rows') !== hasDimension(plan, 'columns');
  const otherThan = (taken: number | undefined) => groupings.find((column) => column !== taken);
  const pick = (axis: Axis, known: number | undefined, taken: number | undefined) => {
    const onlyOneLeft = groupings.length === (isOfOneDimension ? 1 : 2) ? otherThan(taken) : undefined;
    const likely = known !== undefined && known !== taken ? known : onlyOneLeft;
    const isLacking = isOfOneDimension && !hasDimension(plan, axis);
    const mayLack = axis === 'columns' || isLacking;
    const details = {
      role: axis === 'rows' ? 'Rows of the table' : 'Columns of the table',
      suggestion: columnAnswer(otherThan(taken)) ?? (mayLack ? NONE : undefined),
    };
    const answer = inquiry.ask(
      axis,
      `Which heading gives the ${axis} of the table?`,
      [
        ...columnOptions(sheet, groupings),
        ...(mayLack ? [option(NONE, 'None: the table has one dimension')] : []),
      ],
      isLacking ? NONE : columnAnswer(likely),
      details,
    );
    if (answer === NONE) return NO_COLUMN;
    return answer === null ? otherThan(taken) : Number(answer) - 1;
  };
  const knownColumn = named('columns', plan.columnDimension);
  const rows = pick('rows', named('rows', plan.rowDimension), given('columns') ?? knownColumn)!;
  const columns = pick('columns', knownColumn, rows)!;
  inquiry.stopIfOpen();
  if (rows === columns) throw new InputError('The rows and the columns must come from different headings.');
  const personal = [rows, columns].find(
    (column) =>
      kindOfValues(columnValues(sheet, column)) === 'email' ||
      HEADINGS.personName(sheet.headings[column] ?? ''),
  );
  if (personal !== undefined)
    throw new InputError(
      `${columnSubject(sheet, personal)} holds members’ own details, which are never kept. Choose a heading that sorts them into groups.`,
    );
  return { rows, columns };
}

const repeatsCells = ({ sample }: Sheet, { rows, columns }: Record<Axis, number>) =>
  distinctCount(sample.map((row) => `${cellText(row, rows)}/${cellText(row, columns)}`)) < sample.length;

/**
 * Numbers are head counts for certain only under a heading that says so, or where a file has nothing but a line for
 * each cell. Where the lines are people, no number is one. Anything between is asked about.
 */
function countColumn(
  sheet: Sheet,
  { rows, columns }: Record<Axis, number>,
  inquiry: Inquiry,
): number | undefined {
  const others = sheet.columns.filter((column) => column !== rows && column !== columns);
  const hasEachCellOnce = !repeatsCells(sheet, { rows, columns });
  const isHeaded = (column: number) =>
    HEADINGS.members(sheet.headings[column]!) || /^(grand )?total$/i.test(sheet.headings[column]!);
  const numeric = others.filter((column) => {
    const values = columnValues(sheet, column);
    const isNumbering =
      !hasEachCellOnce &&
      values.length > 4 &&
      (areSerial(values) ||
        areIssuedNumbers(values) ||
        values.every(isYear) ||
        identifierOf(sheet, column) === 'id');
    return (
      (kindOfValues(values) === 'number' || isHeaded(column)) &&
      kindOfValues(values) !== 'text' &&
      !isAboutPerson(sheet.headings[column]!) &&
      !isNumbering
    );
  });
  const isOfPeople = others.some(
    (column) =>
      identifierOf(sheet, column) === 'email' ||
      HEADINGS.personName(sheet.headings[column]!) ||
      (!hasEachCellOnce && HEADINGS.voterId(sheet.headings[column]!)),
  );
  const headed = others.filter(
    (column) =>
      isHeaded(column) && (numeric.includes(column) || (sheet.columns.length === 3 && hasEachCellOnce)),
  );
  const counts =
    headed.length > 1 ? headed.filter((column) => !HEADINGS.share(sheet.headings[column]!)) : headed;
  const hasOneOtherColumn =
    others.filter((column) => !HEADINGS.remarks(sheet.headings[column]!)).length === 1;
  const onlyUnheaded = hasEachCellOnce && hasOneOtherColumn ? numeric[0] : undefined;
  const only = counts.length === 1 ? counts[0] : onlyUnheaded;
  const isSureRoster =
    headed.length === 0 && (others.length === 0 || (!hasEachCellOnce && numeric.length === 0) || isOfPeople);
  const sureCount = isOfPeople && !hasEachCellOnce ? null : columnAnswer(only);
  const assumed = isSureRoster ? ROSTER : sureCount;
  const suggestion = isOfPeople || !hasEachCellOnce ? ROSTER : (columnAnswer(numeric[0]) ?? ROSTER);
  const options = [option(ROSTER, 'None: each line is one member'), ...columnOptions(sheet, numeric)];
  const answer = inquiry.insist('count', 'Which heading gives the number of members?', options, assumed, {
    role: 'Number of members',
    suggestion,
  });
  return answer === ROSTER ? undefined : Number(answer) - 1;
}

/** Head counts for several years or dates are not parts of one whole. */
function holdsPeriods(sheet: Sheet, column: number): boolean {
  const values = columnValues(sheet, column);
  const periods = distinctCount(values);
  return (
    periods > 1 &&
    periods <= MOST_PERIODS &&
    periods * 2 <= values.length &&
    (values.every(isYear) || kindOfValues(values) === 'time')
  );
}

/** Gives a role to every column of a list with a line for each member, or for each cell. */
export function listColumns(sheet: Sheet, plan: Plan, inquiry: Inquiry): ListColumns {
  const table = tableColumns(sheet, plan, inquiry);
  const count = countColumn(sheet, table, inquiry);
  const others = sheet.columns.filter((column) => ![table.rows, table.columns, count].includes(column));
  const roles = others.map((column) => {
    const wasFilter = plan.roster?.filters.some(({ heading }) => isCalled(heading)(sheet.headings[column]!));
    const isFilter =
      wasFilter ||
      isStatusColumn(sheet, column) ||
      (count !== undefined && repeatsCells(sheet, table) && holdsPeriods(sheet, column));
    const isAnswered = inquiry.given(filterKey(column)) !== undefined;
    const otherRole = count === undefined && identifierOf(sheet, column) ? MEMBER : IGNORE;
    const likely = isFilter || isAnswered ? FILTER : otherRole;
    return inquiry.insist(`column-${column + 1}`, columnSubject(sheet, column), OTHER_ROLES, likely, {
      column,
    });
  });
  const withRole = (role: string) => others.filter((_, index) => roles[index] === role);
  confirmHiddenColumns(sheet, [table.rows, table.columns, count], inquiry);
  const unused = withRole(IGNORE).filter(
    (column) =>
      count === undefined &&
      inquiry.given(`column-${column + 1}`) === undefined &&
      !isUsualDetail(sheet.headings[column]!),
  );
  return { ...table, count, unused, filters: withRole(FILTER), members: withRole(MEMBER) };
}
