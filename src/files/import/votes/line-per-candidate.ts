import { nameKey } from '@/engine/names';
import type { NameFinder } from '@/files/import/readers/names';
import { columnValues, type Sheet } from '@/files/import/tables/sheet';
import { cellText, type Row } from '@/files/import/tables/table';
import { distinctCount, isNumber, kindOfValues } from '@/files/import/tables/values';
import { listsIn } from './joined-names';
import { readStance } from './words';

/** The columns of a table that has a line for each voter and candidate. */
export interface LinePerCandidate {
  voter: number;
  candidate: number;
  /** It says whether the voter approves of the candidate. */
  answer: number;
}

const MOST_ANSWERS = 4;

/** A voter's name may stand on the first of their lines only. */
export function voterReader(column: number): (row: Row) => string {
  let cell = '';
  let voter = '';
  return ({ cells }) => {
    const next = cells[column] ?? '';
    if (next !== cell && next.trim() !== '') [cell, voter] = [next, nameKey(next)];
    return voter;
  };
}

function linesByVoter(sheet: Sheet, column: number): Row[][] {
  const voterOf = voterReader(column);
  const groups = new Map<string, Row[]>();
  for (const row of sheet.sample) {
    const voter = voterOf(row);
    if (groups.has(voter)) groups.get(voter)!.push(row);
    else groups.set(voter, [row]);
  }
  return [...groups.values()];
}

/** Whether each value of a column has several lines, which name different candidates. */
function groupsLines(groups: readonly Row[][], candidate: number): boolean {
  const lines = groups.flat().length;
  const pairs = groups.flatMap((rows) => [...new Set(rows.map((row) => cellText(row, candidate)))]).length;
  return groups.length > 1 && lines >= groups.length * 2 && pairs * 4 >= lines * 3;
}

function holdsAnswers(sheet: Sheet, column: number): boolean {
  const values = columnValues(sheet, column);
  const isScore = (text: string) => isNumber(text) && readStance(text) === undefined;
  return values.length > 0 && distinctCount(values) <= MOST_ANSWERS && !values.some(isScore);
}

/** An answer differs from voter to voter and from candidate to candidate. A region or a weight goes with just one of the two. */
const variesWithin = (groups: readonly Row[][], column: number) =>
  groups.some((rows) => distinctCount(rows.map((row) => cellText(row, column))) > 1);

/** `candidate` is the table's only column of candidates' names. */
export function linePerCandidate(
  sheet: Sheet,
  columns: readonly number[],
  candidate: number,
  finder: NameFinder,
): LinePerCandidate | null {
  if (listsIn(sheet, candidate, finder).some(({ candidates }) => candidates.length > 1)) return null;
  const others = columns.filter((column) => column !== candidate);
  const byCandidate = linesByVoter(sheet, candidate);
  const answers = others.filter((column) => holdsAnswers(sheet, column) && variesWithin(byCandidate, column));
  const isTime = (column: number) => Number(kindOfValues(columnValues(sheet, column)) === 'time');
  for (const voter of answers.length > 0 ? others.toSorted((a, b) => isTime(a) - isTime(b)) : []) {
    const groups = linesByVoter(sheet, voter);
    if (!groupsLines(groups, candidate)) continue;
    const answer = answers.find((column) => column !== voter && variesWithin(groups, column));
    if (answer !== undefined) return { voter, candidate, answer };
  }
  return null;
}
