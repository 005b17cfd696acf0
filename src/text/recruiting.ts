import { indices, sum } from '@/base/arrays';
import type { Election } from '@/engine/election';
import type { Membership } from '@/engine/membership';
import type { Recruiting, RecruitingStep, Wanted } from '@/engine/recruiting/recruiting';
import { capitalised, counted, inSentence, isolated, listed } from '@/base/text';
import { placeName } from './places';

const NUMBER_WORDS = ['no', 'one', 'two', 'three', 'four', 'five', 'six', 'seven', 'eight', 'nine', 'ten'];

const numberWord = (count: number) => NUMBER_WORDS[count] ?? String(count);

/** "from Asia-Pacific, in any sector", as a recruiter would put a set of cells. */
export function whereText(membership: Membership, cells: readonly number[]): string {
  const { rows, columns } = membership;
  const row = inSentence(membership.rowDimension);
  const column = inSentence(membership.columnDimension);
  if (cells.length === membership.members.length) return 'from any group';
  const columnsByRow = rows.map((_, down) =>
    indices(columns.length).filter((across) => cells.includes(down * columns.length + across)),
  );
  const patterns = [...new Set(columnsByRow.filter(({ length }) => length > 0).map(String))];
  const names = (kind: 'row' | 'column', lines: readonly number[]) =>
    listed(
      lines.map((index) => placeName(membership, { kind, index })),
      Infinity,
      'or',
    );
  const phrases = patterns.map((pattern) => {
    const alike = indices(rows.length).filter((down) => String(columnsByRow[down]) === pattern);
    const across = columnsByRow[alike[0]!]!;
    const from = alike.length === rows.length ? `from any ${row}` : `from ${names('row', alike)}`;
    const within = across.length === columns.length ? `in any ${column}` : `in ${names('column', across)}`;
    return [rows.length > 1 && from, columns.length > 1 && within].filter(Boolean).join(', ');
  });
  return phrases.join('; or ');
}

function valuesText({ attributes }: Membership, { values }: Wanted): string {
  const needed = values.flatMap((value, index) =>
    value ? [`whose ${inSentence(attributes[index]!)} is ${isolated(value)}`] : [],
  );
  return needed.length > 0 ? ` ${listed(needed)},` : '';
}

/** One line for each sort of candidate. Those with the same alternatives share a line. */
export function wantedLines(membership: Membership, wanted: readonly Wanted[]): string[] {
  const counts = new Map<string, number>();
  for (const one of wanted) {
    const text = `${valuesText(membership, one)} ${whereText(membership, one.cells)}`;
    counts.set(text, (counts.get(text) ?? 0) + one.count);
  }
  return [...counts].map(([text, count]) => `${capitalised(numberWord(count))} more${text}.`);
}

/** A step's lines. Alternatives that may not all be taken together are set apart from the list that is sure to do. */
export function stepLines(
  membership: Membership,
  { wanted, isInterchangeable }: RecruitingStep,
): { text: string; instead?: string }[] {
  if (isInterchangeable) return wantedLines(membership, wanted).map((text) => ({ text }));
  return wanted.map((one) => {
    const [first, ...others] = one.cells;
    const where = whereText(membership, one.cells.length === membership.members.length ? one.cells : others);
    return {
      text: wantedLines(membership, [{ ...one, cells: [first!] }])[0]!,
      instead: others.length > 0 ? `Or ${one.count > 1 ? 'one of them ' : ''}${where}.` : undefined,
    };
  });
}

/** One line for each row that has such cells: "Anyone from Europe, in Government." */
export function closedLines(membership: Membership, cells: readonly number[]): string[] {
  const width = membership.columns.length;
  return membership.rows.flatMap((_, row) => {
    const inRow = cells.filter((cell) => Math.floor(cell / width) === row);
    return inRow.length > 0 ? [`Anyone ${whereText(membership, inRow)}.`] : [];
  });
}

export const stepSize = ({ total, isFewest }: Pick<RecruitingStep, 'total' | 'isFewest'>): string =>
  `${isFewest ? '' : 'at most '}${counted(total, 'more candidate')}`;

/** The answer in a sentence. */
export function recruitingHeadline({ forBoard, forContest, isComplete }: Recruiting): string {
  if (!forBoard && !isComplete)
    return 'No list of candidates was found. The extra rules name too many values to try them all.';
  if (!forBoard)
    return 'No candidates can make a board, because the extra rules cannot be met within the bounds.';
  if (forContest?.total === 0)
    return 'You need nobody more: an admissible board exists, and every seat is contested.';
  const contest = forContest ? stepSize(forContest) : null;
  if (forBoard.total === 0)
    return `An admissible board exists${contest ? `, but you need ${contest} before every seat is contested` : ''}.`;
  return `You need ${stepSize(forBoard)} for an admissible board${contest ? `, and ${contest.replace(/ more candidates?/, '')} in all for every seat to be contested` : ''}.`;
}

export const hasRuleWithMaximum = ({ rules }: Election): boolean => rules.some(({ max }) => max !== null);

export const wantedByCell = ({ members }: Membership, wanted: readonly Wanted[]): number[] =>
  members.map((_, cell) => sum(wanted.filter(({ cells }) => cells[0] === cell).map(({ count }) => count)));
