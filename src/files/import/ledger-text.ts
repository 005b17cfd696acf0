import { counted, listed, numberText } from '@/base/text';
import { linesOf, type Account } from './ledger';
import { IGNORE, type Question } from './questions';

/** The columns that an answer such as "2" or "2+3" stands for. */
export const columnsOf = (answer: string): number[] => answer.split('+').map((number) => Number(number) - 1);

/** The question whose answer gives a column its role. A column that no answer names is ignored. */
export function questionOfColumn(questions: readonly Question[], column: number): Question | undefined {
  return (
    questions.find(
      ({ role, answer }) => role !== undefined && answer !== null && columnsOf(answer).includes(column),
    ) ?? questions.find((question) => question.column === column)
  );
}

/** Null for a column that is ignored. */
export function roleOfColumn(questions: readonly Question[], column: number): string | null {
  const question = questionOfColumn(questions, column);
  if (!question || question.answer === IGNORE) return null;
  return (
    question.role ?? question.options.find(({ value }) => value === question.answer)?.label ?? 'Not settled'
  );
}

export const columnName = ({ column, heading }: Account['columns'][number]): string =>
  heading || `column ${column + 1}`;

function placeText({ lines, firstLines }: Account['leftOut'][number]): string {
  const numbers = firstLines.map(String);
  if (lines === 1) return `line ${numbers[0]}`;
  return lines > numbers.length ? `from line ${numbers[0]}` : `lines ${listed(numbers)}`;
}

/** "15 lines: 3 of headings, 10 counted and 2 left out." and then each reason. */
export function linesText(account: Account): string {
  const { headingLines, countedLines, leftOut } = account;
  const all = linesOf(account);
  const left = all - headingLines - countedLines;
  const parts = [
    ...(headingLines > 0 ? [`${numberText(headingLines)} of headings`] : []),
    `${numberText(countedLines)} counted`,
    ...(left > 0 ? [`${numberText(left)} left out`] : []),
  ];
  const reasons = leftOut.map(
    (entry) => `${numberText(entry.lines)} as ${entry.reason} (${placeText(entry)})`,
  );
  return `${counted(all, 'line')}: ${listed(parts)}.${left > 0 ? ` Left out: ${reasons.join('; ')}.` : ''}`;
}

/** Names the columns that are ignored. */
export function columnsText({ columns }: Account, questions: readonly Question[]): string {
  if (columns.length === 0) return '';
  const ignored = columns.filter(({ column }) => roleOfColumn(questions, column) === null).map(columnName);
  if (ignored.length === 0) return `${counted(columns.length, 'column')}, none ignored.`;
  return `${counted(columns.length, 'column')}, ${numberText(ignored.length)} ignored: ${listed(ignored, 30).replace(/\.$/, '')}.`;
}

export const formatText = ({ sheet, format }: Account): string =>
  [sheet && `Sheet “${sheet}”.`, format && `Recognised as ${format}.`].filter(Boolean).join(' ');

/** The account of the table numbered `table`, in short. */
export function accountText(account: Account, table: number, questions: readonly Question[]): string {
  const own = questions.filter((question) => question.table === table);
  return [formatText(account), linesText(account), columnsText(account, own)].filter(Boolean).join(' ');
}
