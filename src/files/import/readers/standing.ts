import { BLANK, option, type Inquiry } from '@/files/import/questions';
import { formattingFilters } from '@/files/import/tables/formatting';
import { COUNT, SKIP } from '@/files/import/tables/line-choices';
import {
  doubtfulLinesFilter,
  lineFilterByValue,
  type LineFilter,
  type ValueFilter,
} from '@/files/import/tables/line-filters';
import { columnValues, type Sheet } from '@/files/import/tables/sheet';
import { cellText, type Row } from '@/files/import/tables/table';
import { distinctCount, isTime } from '@/files/import/tables/values';
import type { Plan, Roll } from '@/plan/model/plan';
import { byName } from '@/plan/edits/parts';
import { HEADINGS, isUsualDetail, readTick } from './headings';
import { REMARK, remarkIn } from './line-shapes';
import type { PeopleColumns } from './people-columns';
import { setApartFilter } from './set-apart';
import { saysOut } from './statuses';

/* What in a list may say that a candidate no longer stands, or that a member no longer sits. */

/** Where these are said, the reading waits for an answer. Anything else that sets a person apart is a milder doubt. */
export const saysGone = (text: string): boolean =>
  /\b(withdr[ae]wn?|withdrawals?|(not |in)eligible|disqualified|deceased|resigned|(stood|stepped) down)\b/i.test(
    text,
  );

const saysIn = (text: string) => /^(standing|active|running|nominated)$/i.test(text);

export const WORDING = {
  candidates: {
    question: 'Do they still stand?',
    options: [option(SKIP, 'No, mark as withdrawn'), option(COUNT, 'Yes')],
  },
  continuing: {
    question: 'Do they stay on the board?',
    options: [option(SKIP, 'No, leave out'), option(COUNT, 'Yes')],
  },
};

const WHO = { candidates: 'Who still stands?', continuing: 'Who stays on the board?' };

/** A box or a date under "Withdrawn", or a status of which "Withdrawn" is one value. */
function withdrawnFilter(sheet: Sheet, column: number): ValueFilter {
  const values = columnValues(sheet, column);
  const isBox = HEADINGS.withdrawn(sheet.headings[column]!) || !values.some(HEADINGS.withdrawn);
  const said = (value: string) => {
    if (value === BLANK || saysIn(value)) return false;
    if (HEADINGS.withdrawn(value) || (isBox && (isTime(value) || saysGone(value)))) return true;
    return isBox ? readTick(value) : undefined;
  };
  const unknown = values.filter((value) => said(value) === undefined);
  const isOnlyOther =
    !isBox && distinctCount(unknown) === 1 && !unknown.some((value) => saysOut(value) || saysGone(value));
  return {
    column,
    isChosen: unknown.length > 0,
    isSettled: (value) => isOnlyOther || said(value) !== undefined,
    isLikelyKept: (value) => !(said(value) ?? (isBox || saysOut(value) || saysGone(value))),
  };
}

/** A remark beside a name, where few names have one. */
function remarkFilters(sheet: Sheet, { names }: PeopleColumns, roll: Roll, inquiry: Inquiry): LineFilter[] {
  const remarkOn = (row: Row) => names.map((column) => remarkIn(cellText(row, column))).join('');
  const areFew = sheet.sample.filter(remarkOn).length * 3 <= sheet.sample.length;
  return [
    {
      key: 'noted-out',
      reason: 'noted as out beside the name',
      applies: (row: Row) => saysGone(remarkOn(row)),
    },
    {
      key: 'noted',
      reason: 'marked beside the name',
      applies: (row: Row) => areFew && remarkOn(row) !== '' && !saysGone(remarkOn(row)),
      isMild: true,
    },
  ].map((lines) => doubtfulLinesFilter({ ...lines, wording: WORDING[roll] }, inquiry));
}

/** "Ann Lee (withdrawn)" is Ann Lee on the ballots. */
export const withoutNoteOfLeaving = (name: string): string =>
  saysGone(remarkIn(name)) ? name.replace(REMARK, '') : name;

/** Each gives a fate to the line of somebody who is out. */
export function standingFilters(
  sheet: Sheet,
  where: PeopleColumns,
  plan: Plan,
  roll: Roll,
  inquiry: Inquiry,
): LineFilter[] {
  const setApart = where.others.flatMap((column) => {
    const heading = sheet.headings[column]!;
    const values = columnValues(sheet, column);
    const isSaid = values.some(saysGone) || saysGone(heading);
    if (!isSaid && (isUsualDetail(heading) || byName(plan.attributes)(heading))) return [];
    if (saysGone(heading)) return [{ ...withdrawnFilter(sheet, column), isSettled: undefined }];
    const filter = setApartFilter(sheet, column, inquiry, isSaid ? saysGone : saysOut);
    if (!isSaid) return filter ?? [];
    return {
      column,
      meaningOf: filter?.meaningOf,
      isLikelyKept: filter?.isLikelyKept ?? ((value: string) => !saysGone(value)),
    };
  });
  const byValue = [
    ...(where.withdrawn === undefined ? [] : [withdrawnFilter(sheet, where.withdrawn)]),
    ...setApart,
  ];
  return [
    ...formattingFilters(sheet, where.names, inquiry, WORDING[roll]),
    ...remarkFilters(sheet, where, roll, inquiry),
    ...byValue.map((filter) => lineFilterByValue(sheet, { ...filter, question: WHO[roll] }, inquiry)),
  ];
}
