import { useId, type KeyboardEvent } from 'react';
import type { Account, ShownLine } from '@/files/import/ledger';
import {
  columnName,
  columnsText,
  formatText,
  linesText,
  questionOfColumn,
  roleOfColumn,
} from '@/files/import/ledger-text';
import { IGNORE, keyInTable, type Answers, type Question } from '@/files/import/questions';
import { COUNT, lineKey, SKIP } from '@/files/import/tables/line-choices';
import { Scroller } from '@/ui/Scroller';
import { Select } from '@/ui/Select';
import { SheetLine, type Counting } from './SheetLine';
import styles from './SheetView.module.css';

/** Past this, a column's role is among the questions under the table. */
export const COLUMNS_SHOWN = 80;
/** A line further down can be made the headings under “How the file is read”. */
const HEADINGS_OFFERED = 6;
const LINES_IN_VIEW = 12;

interface Props {
  account: Account;
  /** Those that are about this table. */
  questions: readonly Question[];
  /** Which of the tables that are read together it is. */
  table: number;
  answers: Answers;
  /** The line that an error names. */
  faultyLine: number | null;
  onAnswer: (answers: Answers) => void;
}

/** Marks an option that gives the column a role. The key of the question that seeks the role follows it. */
const ROLE_PREFIX = '?';

/** A column can take a role that some question is looking for, or any answer to the question about itself. */
function RoleChoice({
  entry,
  questions,
  onAnswer,
}: Pick<Props, 'questions' | 'onAnswer'> & { entry: Account['columns'][number] }) {
  const { column } = entry;
  const number = String(column + 1);
  const current = questionOfColumn(questions, column);
  const ownQuestion = questions.find((question) => question.column === column);
  const roleQuestions = questions.filter(({ role }) => role !== undefined);
  const ownOptions = current?.role ? [] : (ownQuestion?.options ?? [{ value: IGNORE, label: 'Ignore' }]);
  const options = [
    ...roleQuestions.map(({ key, role }) => ({ value: ROLE_PREFIX + key, label: role! })),
    ...ownOptions,
  ];
  function choose(value: string) {
    if (value.startsWith(ROLE_PREFIX)) onAnswer({ [value.slice(ROLE_PREFIX.length)]: number });
    else if (ownQuestion) onAnswer({ [ownQuestion.key]: value });
  }
  const ownAnswer = ownQuestion ? ownQuestion.answer : IGNORE;
  const value = current?.role ? ROLE_PREFIX + current.key : ownAnswer;
  return (
    <Select
      aria-label={`Role of ${columnName(entry)}`}
      aria-invalid={value === null}
      options={options}
      value={value}
      onChange={choose}
    />
  );
}

/** The lines are one stop for the Tab key, and the arrow keys move among them. */
function moveAmongLines(event: KeyboardEvent<HTMLElement>): void {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  const boxes = [...event.currentTarget.querySelectorAll<HTMLElement>('[type=checkbox]')];
  const at = boxes.findIndex((box) => box === event.target);
  if (!step || at < 0) return;
  event.preventDefault();
  boxes[at + step]?.focus();
}

/** Unless the line of headings says the same, and cannot scroll out of view. */
const needsName = ({ column, heading }: Account['columns'][number], lines: readonly ShownLine[]): boolean =>
  lines.length > LINES_IN_VIEW ||
  !lines.some(({ fate, cells }) => fate?.kind === 'heading' && cells[column]?.trim() === heading);

/** What a click on each line does. `name` joins the buttons that choose the headings. */
function lineControls(
  { account, questions, table, answers, onAnswer }: Props,
  lines: readonly ShownLine[],
  name: string,
) {
  const headings = questions.find(({ key }) => key === keyInTable(table, 'headings'));
  const headingsLine = Number((headings && answers[headings.key]) ?? headings?.answer ?? 0);
  const takesChoice = ({ line, fate }: ShownLine) =>
    account.hasLineChoices &&
    fate?.kind !== 'heading' &&
    (line > headingsLine || (line === headingsLine && fate !== null));
  const firstChoice = lines.find(takesChoice);

  function countingOf(shown: ShownLine): Counting | null {
    if (!takesChoice(shown)) return null;
    const key = keyInTable(table, lineKey(shown.line));
    // A choice shows at once, while the file is being read again with it.
    const isPending =
      answers[key] && !questions.some((one) => one.key === key && one.answer === answers[key]);
    const counts = isPending || !shown.fate ? answers[key] !== SKIP : shown.fate.kind === 'counted';
    const opposite = counts ? SKIP : COUNT;
    return {
      counts,
      isTabStop: shown === firstChoice,
      toggle: () => onAnswer({ [key]: answers[key] ? '' : opposite }),
    };
  }
  const headingOf = ({ line }: ShownLine, index: number) =>
    headings?.options.some(({ value }) => value === String(line)) &&
    (index < HEADINGS_OFFERED || line <= headingsLine + 2)
      ? { name, isChosen: line === headingsLine, choose: () => onAnswer({ [headings.key]: String(line) }) }
      : null;

  return { headings, headingOf, countingOf };
}

/** The sheet as the user knows it, with what became of each line and each column. A click changes either. */
export function SheetView(props: Props) {
  const { account, questions, faultyLine, onAnswer } = props;
  const name = useId();
  const columns = account.columns.slice(0, COLUMNS_SHOWN);
  const isIgnored = columns.map(({ column }) => roleOfColumn(questions, column) === null);
  const lines = account.shown.toSorted((a, b) => a.line - b.line);
  const { headings, headingOf, countingOf } = lineControls(props, lines, name);
  return (
    <section className="stack tight" data-testid="ledger">
      <p>
        <strong>{formatText(account)}</strong>{' '}
        {account.isWhole && `${linesText(account)} ${columnsText(account, questions)}`}
      </p>
      <Scroller label={`The lines of ${account.sheet || 'the file'}`} className={styles.sheet}>
        <table className="data small">
          <thead>
            <tr>
              {headings && (
                <th scope="col" className={styles.control}>
                  Headings
                </th>
              )}
              <th scope="col" className={styles.fate}>
                {account.hasLineChoices ? 'Lines that count' : 'Line'}
              </th>
              {columns.length === 0 && <th scope="col">Text</th>}
              {columns.map((entry) => (
                <th key={entry.column} scope="col">
                  <RoleChoice entry={entry} questions={questions} onAnswer={onAnswer} />
                  {needsName(entry, lines) && <bdi className={styles.columnName}>{columnName(entry)}</bdi>}
                </th>
              ))}
            </tr>
          </thead>
          <tbody onKeyDown={moveAmongLines}>
            {lines.map((shown, index) => (
              <SheetLine
                key={shown.line}
                shown={shown}
                linesPassed={shown.line - (lines[index - 1]?.line ?? 0) - 1}
                columns={columns}
                isIgnored={isIgnored}
                isFaulty={shown.line === faultyLine}
                heading={headings && headingOf(shown, index)}
                counting={countingOf(shown)}
              />
            ))}
          </tbody>
        </table>
      </Scroller>
    </section>
  );
}
