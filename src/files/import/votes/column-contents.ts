import { nameKey } from '@/engine/names';
import type { Named } from '@/plan/model/plan';
import { HEADINGS, readTick } from '@/files/import/readers/headings';
import type { NameFinder } from '@/files/import/readers/names';
import type { Sheet } from '@/files/import/tables/sheet';
import { kindOfValues, mostly, type ValueKind } from '@/files/import/tables/values';
import { listsIn } from './joined-names';
import { notesIn } from './name-notes';

/** What a column of a ballot file holds. It has exactly one of these, told from its values. */
export type Contents = ValueKind | 'empty' | 'marks' | 'names' | 'ranking';

/** Some forms keep the order in which boxes were ticked, so differing orders alone prove nothing. */
function isRanking(heading: string, lists: readonly Named[][]): boolean {
  const pairs = new Set(
    lists.flatMap((list) => list.slice(1).map(({ id }, index) => `${list[index]!.id} ${id}`)),
  );
  const isAnyPairReversed = [...pairs].some((pair) => pairs.has(pair.split(' ').reverse().join(' ')));
  const firstsDiffer = new Set(lists.map((list) => list[0])).size > 1;
  const everyone = new Set(lists.flat()).size;
  const allListEveryone = lists.length > 1 && everyone > 2 && lists.every((list) => list.length === everyone);
  if (allListEveryone) return isAnyPairReversed || firstsDiffer;
  // "Your preferences" may head tick boxes, whose names keep one order.
  const mayBeBoxes = pairs.size > 0 && !/rank|rang|order|classement/i.test(heading);
  return HEADINGS.score(heading) && (isAnyPairReversed || (firstsDiffer && !mayBeBoxes));
}

/** `marksInUse` are the keys of the values under the candidates' own columns. */
export function contentsOf(
  sheet: Sheet,
  column: number,
  values: readonly string[],
  marksInUse: ReadonlySet<string>,
  finder: NameFinder,
): Contents {
  const heading = sheet.headings[column]!;
  const kind = kindOfValues(values);
  const isMark = (text: string) =>
    readTick(text) !== undefined ||
    (kind === 'text' && marksInUse.has(nameKey(text))) ||
    heading.endsWith(text) ||
    heading.endsWith(`[${text}]`);
  if (kind === 'number' && !values.some(finder.lookUp))
    return values.every((text) => readTick(text) !== undefined) ? 'marks' : 'number';
  if (kind !== 'text' && kind !== 'number') return kind;
  if (mostly(values, (text) => text.split('>').filter(finder.lookUp).length > 1)) return 'ranking';
  const lists = listsIn(sheet, column, finder).map(({ candidates }) => candidates);
  const naming = lists.filter((list) => list.length > 0);
  if (naming.length * 2 >= lists.length && !values.every((text) => readTick(text) !== undefined))
    return isRanking(heading, naming) || notesIn(sheet, column, finder).areScores ? 'ranking' : 'names';
  return mostly(values, isMark) ? 'marks' : 'text';
}
