import { NOTE, UNUSED, type Fate } from '@/files/import/ledger';
import type { Inquiry } from '@/files/import/questions';
import { doubtfulLinesFilter } from '@/files/import/tables/line-filters';
import { Sections } from '@/files/import/tables/sections';
import type { Sheet } from '@/files/import/tables/sheet';
import { cellText, filledCount, isBlank, type Row } from '@/files/import/tables/table';
import { isNumber } from '@/files/import/tables/values';
import { byName } from '@/plan/edits/parts';
import type { Plan, Roll } from '@/plan/model/plan';
import { HEADINGS } from './headings';
import { hasOnlyNumbers, isLikeNames, REMARK } from './line-shapes';
import type { PeopleColumns } from './people-columns';
import { saysGone, WORDING } from './standing';
import { saysOut } from './statuses';

const isVacancy = (name: string) =>
  /\bvacan(t|cy)\b/i.test(name) ||
  /^[^\p{L}\p{N}]*((vakant|unfilled|tb[acd]|to be (announced|confirmed|decided))( seat)?(\W.*)?|open seat|n\/a|[-–—?]+)$/iu.test(
    name,
  );

interface Context {
  plan: Plan;
  roll: Roll;
  inquiry: Inquiry;
  nameOn: (row: Row) => string;
}

const isOut = (text: string) => saysOut(text) || saysGone(text);

/** It says so, or it has a number where people have their row or column. */
function isTotalLine(row: Row, where: PeopleColumns, places: readonly number[]): boolean {
  // Total is an employer too.
  const isAttribute = (column: number) => where.attributes.some((one) => one.column === column);
  if (row.cells.some((text, column) => HEADINGS.total(text) && !isAttribute(column))) return true;
  return (
    places.some((column) => isNumber(cellText(row, column))) &&
    row.cells.every((text, column) => isBlank(text) || column === where.names[0] || isNumber(text))
  );
}

/** The lines in a list of people that are nobody: headings of sections, vacancies, counts and unused lines. */
export function linesThatAreNobody(
  sheet: Sheet,
  where: PeopleColumns,
  { plan, roll, inquiry, nameOn }: Context,
) {
  const names = sheet.sample
    .filter((row) => filledCount(row) > 1 || sheet.columns.length === 1)
    .map(nameOn)
    .filter(Boolean);
  const places = [where.rows, where.columns].filter((column) => column !== undefined);
  const isName = (text: string) =>
    isLikeNames(text, names.length > 1 ? names.filter((name) => name !== text) : []);
  const isGroup = (text: string) => Boolean(byName(plan.rows)(text) ?? byName(plan.columns)(text));

  /** Where the list gives no row or column, a name alone is a whole entry. */
  function isHeading(text: string, column: number, isAfterGap: boolean): boolean {
    if (isNumber(text) || isVacancy(text)) return false;
    if (isGroup(text) || isOut(text) || !where.names.includes(column)) return true;
    return places.length > 0 ? isAfterGap || !isName(text) : isAfterGap && !isName(text);
  }
  const meaningOf = (text: string) => {
    if (isGroup(text)) return 'in';
    return isOut(text) ? 'out' : 'unknown';
  };
  const sections = new Sections(
    sheet.headingLines.last,
    { isHeading, meaningOf, wording: WORDING[roll] },
    inquiry,
  );

  function knownFate(row: Row): Fate | null {
    if (sections.headingFate(row)) return NOTE;
    return row.line > sheet.headingLines.last && nameOn(row) === '' && hasOnlyNumbers(row) ? UNUSED : null;
  }

  const isTotal = (row: Row) => isTotalLine(row, where, places);

  const lineFilters = [
    {
      key: 'vacant',
      reason: 'a vacant seat',
      applies: (row: Row) => isVacancy(nameOn(row)),
      isCertain: true,
    },
    {
      key: 'unlike-names',
      reason: 'unlike the names on the other lines',
      applies: (row: Row) => nameOn(row) !== '' && !isTotal(row) && !isName(nameOn(row).replace(REMARK, '')),
      isMild: true,
    },
  ].map((lines) => doubtfulLinesFilter(lines, inquiry));

  const isNote = (row: Row) => places.length > 0 || !isName(nameOn(row));
  const isFooter = (row: Row) =>
    places.length > 0 &&
    !isName(nameOn(row)) &&
    !row.cells.some(isGroup) &&
    filledCount(row) < sheet.columns.length;
  return { sections, isTotal, lineRules: { knownFate, lineFilters, isNote, isFooter } };
}
