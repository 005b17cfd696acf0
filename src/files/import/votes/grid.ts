import { cleanName, nameKey } from '@/engine/names';
import type { Named } from '@/plan/model/plan';
import type { Layout } from '@/files/import/formats/format';
import type { Inquiry } from '@/files/import/questions';
import { readTick } from '@/files/import/readers/headings';
import { splitHeading } from '@/files/import/readers/labels';
import type { NameFinder } from '@/files/import/readers/names';
import { columnValues, type Sheet } from '@/files/import/tables/sheet';
import type { Row } from '@/files/import/tables/table';
import { distinctCount, isNumber, mostly } from '@/files/import/tables/values';
import { chooseContests } from './contests';
import { MOST_MARKS } from './marks';
import { labelsOf } from './slate-finder';
import { readStance } from './words';

/** What the headings of a ballot file say. */
export interface Grid {
  /** By column: the contest, the name, and whom it matches. */
  labels: Map<number, { contest: string; name: string; candidate?: Named }>;
  /** The contests that are this election. */
  contests: ReadonlySet<string>;
  /** The columns that are headed by a candidate, in those contests. */
  matched: number[];
  /** Candidates who have no column. */
  absent: Named[];
  marksInUse: ReadonlySet<string>;
}

const distinctTexts = (rows: readonly Row[], column: number) =>
  [...new Set(rows.map(({ cells }) => cells[column] ?? ''))].map(cleanName).filter(Boolean);

function holdsProse(values: readonly string[], finder: NameFinder): boolean {
  const distinct = [...new Set(values)];
  if (mostly(distinct, isNumber)) return false;
  return (
    distinctCount(distinct) > MOST_MARKS ||
    (distinct.length === values.length &&
      mostly(values, (text) => text.split(' ').length > 4 && !finder.labelIn(text)))
  );
}

/** Under "Do you approve of Ann Lee?" the same few answers come again. Under "Comments on Ann Lee" they do not. */
const holdsAnswers = (values: readonly string[]) =>
  mostly(values, (text) => readStance(text) !== undefined) ||
  (values.length > 0 && distinctCount(values) * 2 <= values.length);

export function gridOf(
  sheet: Sheet,
  columns: readonly number[],
  layout: Layout,
  finder: NameFinder,
  inquiry: Inquiry,
): Grid {
  const labels: Grid['labels'] = new Map();
  const found = labelsOf(sheet.headings, finder);
  for (const column of columns) {
    const heading = sheet.headings[column]!;
    const label = found[column];
    if (!label) continue;
    if (!finder.labelIn(heading) && !holdsAnswers(columnValues(sheet, column))) continue;
    // "Comments: Ann Lee" is headed by a candidate, but holds no marks.
    if (finder.lookUp(heading) || !holdsProse(columnValues(sheet, column), finder))
      labels.set(column, { contest: label.contest, name: label.named.name, candidate: label.named });
  }
  const known = [...new Set([...labels.values()].map(({ contest }) => contest))];
  for (const column of columns)
    if (!labels.has(column)) labels.set(column, splitHeading(sheet.headings[column]!, known));

  const isScore = (column: number) => (text: string) =>
    isNumber(text) && (layout.readMark?.(text, column) ?? readTick(text)) === undefined;
  const all = [
    ...new Set(
      [...labels.values()].flatMap(({ contest, candidate }) => (contest || candidate ? [contest] : [])),
    ),
  ].map((name) => {
    const own = columns.filter((column) => labels.get(column)!.contest === name);
    const named = own.filter((column) => labels.get(column)!.candidate);
    return {
      name,
      candidates: named.map((column) => labels.get(column)!.candidate!),
      isScored: named.some((column) =>
        distinctTexts(sheet.sample.slice(0, -1), column).some(isScore(column)),
      ),
    };
  });
  // Where no heading names a candidate, the votes may be in a cell, and no contest need be chosen yet.
  const contests = new Set(
    (known.length > 0 || finder.known.length === 0 ? chooseContests(all, finder, inquiry) : []).map(
      ({ name }) => name,
    ),
  );
  const matched = columns.filter(
    (column) => labels.get(column)!.candidate && contests.has(labels.get(column)!.contest),
  );
  const present = new Set(matched.map((column) => labels.get(column)!.candidate));
  const marks = new Set(matched.flatMap((column) => distinctTexts(sheet.sample, column)));
  return {
    labels,
    contests,
    matched,
    absent: finder.known.filter((candidate) => !present.has(candidate)),
    marksInUse: new Set([...marks].map(nameKey)),
  };
}
