import { today } from '@/base/text';
import { nameKey } from '@/engine/names';
import { BLANK, optionValue, type Inquiry } from '@/files/import/questions';
import { filterKey, type ValueFilter } from '@/files/import/tables/line-filters';
import { columnValues, type Sheet } from '@/files/import/tables/sheet';
import { cellText } from '@/files/import/tables/table';
import { distinctCount, isTime, isYear, kindOfValues, mostly } from '@/files/import/tables/values';
import { readTick } from './headings';
import { saysOut } from './statuses';

/* A column that is otherwise unused may set a few lines apart, whatever its heading and its words. */

const ANY_NOTE = '(anything else)';
const OUT_NOTE = '(a note that they are out)';
const MOST_VALUES = 8;
/** Among so few, a value that one line in ten has stands out, even where no other is the usual one. */
const FEW_VALUES = 4;
/** The usual value is on at least this many lines in ten. */
const USUAL_IN_TEN = 7;

/** Whether a value that a filter offers stands for many cells' texts. */
export const isSummary = (value: string): boolean =>
  value === ANY_NOTE || value === OUT_NOTE || /^(before|from) \d{4}-/.test(value);

/** The last day that a text can mean, as 2031-05-03: a year ends in December, and 3/5 may be either way round. */
function latestDay(text: string): string | null {
  if (isYear(text)) return `${text}-12-31`;
  if (!isTime(text)) return null;
  const day = (year: string, month: string, date: string) =>
    Number(month) > 12 ? '' : `${year}-${month.padStart(2, '0')}-${date.padStart(2, '0')}`;
  const [, a = '', b = '', c = ''] = /^(\d{1,4})[-/.](\d\d?)[-/.](\d{1,4})/.exec(text) ?? [];
  if (a.length === 4) return day(a, b, c) || null;
  // Two digits far ahead are a year of birth.
  const year = c.length === 2 ? (Number(c) < 50 ? '20' : '19') + c : c;
  if (year.length === 4) return [day(year, a, b), day(year, b, a)].sort()[1] || null;
  const written = /\b(19|20)\d\d\b/.exec(text)?.[0];
  if (!written) return null;
  const parsed = new Date(`${text} UTC`);
  return Number.isNaN(parsed.getTime()) ? `${written}-12-31` : parsed.toISOString().slice(0, 10);
}

/** The day that parts old dates from current ones: today, or in an older file a wide gap under most of them. */
function partingDay(days: readonly string[]): string | null {
  const sorted = days.toSorted();
  if (sorted[0]! < today() && sorted.at(-1)! >= today()) return today();
  const years = sorted.map((day) => Date.parse(day) / (365 * 86_400_000));
  const start = years.findIndex(
    (year, index) => index > 0 && year - years[index - 1]! > 1 && years.at(-1)! - year <= 1,
  );
  return start > 0 && start * 10 <= years.length * (10 - USUAL_IN_TEN) ? sorted[start]! : null;
}

/** The answer names its day, so that it means the same whenever it is given again. */
function byPastDates(sheet: Sheet, column: number, inquiry: Inquiry): ValueFilter | null {
  const values = columnValues(sheet, column);
  if (values.length * 2 <= sheet.sample.length || !mostly(values, latestDay)) return null;
  const given = /(?:before|from) (\d{4}-\d\d-\d\d)/.exec(inquiry.given(filterKey(column)) ?? '')?.[1];
  const parting = given ?? partingDay(values.flatMap((text) => latestDay(text) ?? []));
  if (parting === null) return null;
  const past = `before ${parting}`;
  function meaningOf(text: string): string {
    const day = latestDay(text);
    if (day === null) return text && ANY_NOTE;
    return day < parting! ? past : `from ${parting}`;
  }
  return { column, isMild: true, meaningOf, isLikelyKept: (value) => value !== past };
}

function byRareValues(sheet: Sheet, column: number, isOut: (text: string) => boolean): ValueFilter | null {
  const all = sheet.sample.map((row) => cellText(row, column));
  const keys = all.map((text) => nameKey(optionValue(text)));
  const counts = new Map<string, number>();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  const [usual, lines] = [...counts].reduce((a, b) => (b[1] > a[1] ? b : a), [BLANK, 0]);
  const others = all.filter((_, index) => keys[index] !== usual);
  const kind = kindOfValues(others);
  const hasOutWords = others.some(isOut);
  const hasMany = distinctCount(others) > MOST_VALUES;
  const isFew = all.length > 3 && lines * 10 >= all.length * USUAL_IN_TEN;
  // A box that says no for a minority is worth a word even where they are many.
  const saysNo =
    usual !== BLANK && readTick(usual) === true && others.every((text) => readTick(text) === false);
  const isAmount = kind === 'number' && others.some((text) => Number(text.replace(/\D/g, '')) > 1);
  const isDetail = kind === 'email' || (isAmount && !/^\D*0[.,0]*\D*$/.test(usual));
  const isRare = (key: string) => counts.get(key)! * 10 <= all.length;
  const hasRareOne =
    counts.size <= FEW_VALUES && [...counts.keys()].some((key) => key !== BLANK && isRare(key));
  const isSettingApart =
    !isDetail && (hasRareOne || ((isFew || saysNo) && (usual === BLANK || isAmount || !hasMany)));
  const isUsual = (key: string) => (hasRareOne && !isFew && !saysNo ? !isRare(key) : key === usual);
  // The lines beyond the sample may differ where all of these agree.
  if (others.length === 0 ? sheet.isShort : !isSettingApart && !hasOutWords) return null;
  function meaningOf(text: string): string {
    if (!hasMany || text === '' || nameKey(text) === usual) return text;
    return isOut(text) ? OUT_NOTE : ANY_NOTE;
  }
  return {
    column,
    isMild: true,
    meaningOf,
    isLikelyKept: (value) => (hasOutWords ? value !== OUT_NOTE && !isOut(value) : isUsual(nameKey(value))),
  };
}

/** Such as the day on which the dues were paid. */
function byMissingDates(sheet: Sheet, column: number): ValueFilter | null {
  const values = columnValues(sheet, column);
  const { length } = sheet.sample;
  if (values.length === length || values.length * 10 < length * USUAL_IN_TEN || !mostly(values, isTime))
    return null;
  return {
    column,
    isMild: true,
    meaningOf: (text) => text && ANY_NOTE,
    isLikelyKept: (value) => value !== BLANK,
  };
}

/** Null unless the column has a rare value, a note, or a past or missing date on some lines. `isOut` only shapes the suggestion. */
export function setApartFilter(
  sheet: Sheet,
  column: number,
  inquiry: Inquiry,
  isOut = saysOut,
): ValueFilter | null {
  return (
    byPastDates(sheet, column, inquiry) ?? byMissingDates(sheet, column) ?? byRareValues(sheet, column, isOut)
  );
}
