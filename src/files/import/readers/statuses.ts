import { BLANK } from '@/files/import/questions';
import type { ValueFilter } from '@/files/import/tables/line-filters';
import { columnValues, type Sheet } from '@/files/import/tables/sheet';
import { distinctCount, isTime, isYear, kindOfValues } from '@/files/import/tables/values';
import { readTick } from './headings';

/* These words only raise a question or suggest its answer. They never leave a line out. */

const anyOf = (words: string) => new RegExp(`(?<!\\p{L})(${words})(?!\\p{L})`, 'iu');

const STATUS_HEADING = anyOf(
  '\\p{L}*status|statut|estado|stato|статус|(in)?active|aktiv|actif|ac?tivo|actief|archived|lapsed|expired|deceased|suspended|deleted|good standing|paid up|voting member|stimmberechtigt|(in)?valid|(un)?gültig|spoil[te]d?|void|rejected|eligible|finished|completed?|membership enabled',
);

const OTHER_STATUS = anyOf('marital|civil|employment|tax|visa');

const DOES_NOT_COUNT = anyOf(
  'lapsed|expired|inactive|resigned|deceased|former|suspended|cancell?ed|archived|terminated|deleted|duplicate|ausgetreten|inaktiv|verstorben|gekündigt|ehemalig|radiée?|inactif|démissionnaire|décédée?|baja|inac?tiv[oa]|fallecid[oa]|dimess[oa]|decadut[oa]|inattiv[oa]|opgezegd|inactief|overleden|partial|incomplete|unfinished|abandoned|in progress|draft|preview|test|spam|invalid|ungültig|spoil[te]d?|void|rejected|disqualified',
);

export const saysOut = (text: string): boolean => DOES_NOT_COUNT.test(text);

const LEAVING = anyOf(
  'left|leaving|resignation|cancellation|death|austritt\\p{L}*|kündigung\\p{L}*|radiation|départ',
);

const MOST_STATUSES = 12;
const ANY_DATE = '(a date)';

/** "IsActive" and "is_active" are two words. */
const headingWords = (sheet: Sheet, column: number) =>
  sheet.headings[column]!.replace(/_|(?<=\p{Ll})(?=\p{Lu})/gu, ' ');

/** Some members have a date on which they left, and the others have none. */
function isDateOfLeaving(sheet: Sheet, column: number): boolean {
  const values = columnValues(sheet, column);
  const heading = headingWords(sheet, column);
  return (
    (LEAVING.test(heading) || DOES_NOT_COUNT.test(heading)) &&
    values.length > 0 &&
    values.length < sheet.sample.length &&
    values.every((text) => isTime(text) || isYear(text))
  );
}

/** Whether a column may say that some lines do not count, as with lapsed members or unfinished responses. */
export function isStatusColumn(sheet: Sheet, column: number): boolean {
  if (isDateOfLeaving(sheet, column)) return true;
  const values = columnValues(sheet, column);
  if (kindOfValues(values) === 'time' || distinctCount(values) > MOST_STATUSES) return false;
  const heading = headingWords(sheet, column);
  const isShort = (text: string) => text.split(' ').length <= 3;
  return (
    (isShort(heading) && STATUS_HEADING.test(heading) && !OTHER_STATUS.test(heading)) ||
    (values.every(isShort) && values.some((text) => DOES_NOT_COUNT.test(text)))
  );
}

export function statusFilter(sheet: Sheet, column: number): ValueFilter {
  if (isDateOfLeaving(sheet, column))
    return { column, meaningOf: (text) => text && ANY_DATE, isLikelyKept: (value) => value === BLANK };
  const values = columnValues(sheet, column);
  const yesMeansOut = DOES_NOT_COUNT.test(headingWords(sheet, column));
  const isBox = values.length > 0 && values.every(readTick);
  const latestYear = values.every(isYear) ? values.toSorted().at(-1) : undefined;
  return {
    column,
    isChosen: !isStatusColumn(sheet, column),
    isLikelyKept(value) {
      if (latestYear) return value === latestYear;
      const saysYes = readTick(isBox && value === BLANK ? '' : value);
      return saysYes === undefined ? !DOES_NOT_COUNT.test(value) : saysYes !== yesMeansOut;
    },
  };
}
