import type { Account, Fate, ShownLine } from '@/files/import/ledger';
import {
  columnName,
  columnsText,
  formatText,
  linesText,
  questionOfColumn,
  roleOfColumn,
} from '@/files/import/ledger-text';
import { IGNORE, type Answers, type Question } from '@/files/import/questions';
import { classes } from '@/ui/classes';
import { Scroller } from '@/ui/Scroller';
import { Select } from '@/ui/Select';
import styles from './Import.module.css';

/** Past this, a column's role is among the questions under the table. */
export const COLUMNS_SHOWN = 80;

interface Props {
  account: Account;
  /** Those that are about this table. */
  questions: readonly Question[];
  onAnswer: (answers: Answers) => void;
}

function fateText(fate: Fate): string {
  if (fate.kind === 'left-out') return `left out as ${fate.reason}`;
  return fate.kind === 'heading' ? 'headings' : 'counted';
}

/** Marks an option that gives the column a role. The key of the question that seeks the role follows it. */
const ROLE_PREFIX = '?';

const isShownAsHeadings = ({ fate, cells }: ShownLine, columns: Account['columns']) =>
  fate?.kind === 'heading' &&
  columns.length > 0 &&
  columns.every(({ column, heading }) => (cells[column] ?? '').trim() === heading);

/** A column can take a role that some question is looking for, or any answer to the question about itself. */
function RoleChoice({
  entry,
  questions,
  onAnswer,
}: Omit<Props, 'account'> & { entry: Account['columns'][number] }) {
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

/** The user's own table, with what became of each line and the role of each column. */
export function LedgerTable({ account, questions, onAnswer }: Props) {
  const columns = account.columns.slice(0, COLUMNS_SHOWN);
  const isIgnored = columns.map(({ column }) => roleOfColumn(questions, column) === null);
  const isRead =
    account.shown.every(({ fate }) => fate !== null) &&
    account.shown.some(({ fate }) => fate?.kind !== 'heading');
  const lines = account.shown
    .filter((line) => !isShownAsHeadings(line, columns))
    .toSorted((a, b) => a.line - b.line);
  return (
    <section className="stack tight" data-testid="ledger">
      <p>
        <strong>{formatText(account)}</strong>{' '}
        {isRead && `${linesText(account)} ${columnsText(account, questions)}`}
      </p>
      <Scroller label={`The lines of ${account.sheet || 'the file'}`} className={styles.ledger}>
        <table className="data small">
          <thead>
            <tr>
              <th scope="col">Line</th>
              {columns.length === 0 && <th scope="col">Text</th>}
              {columns.map((entry) => (
                <th key={entry.column} scope="col">
                  <bdi>{columnName(entry)}</bdi>
                  <RoleChoice entry={entry} questions={questions} onAnswer={onAnswer} />
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {lines.map(({ line, cells, fate }, index) => (
              <tr
                key={index}
                className={classes(
                  fate?.kind === 'left-out' && styles.leftOut,
                  fate?.kind === 'heading' && styles.heading,
                )}
              >
                <th scope="row">
                  {line}
                  {fate && `, ${fateText(fate)}`}
                </th>
                {columns.length === 0 && <td>{cells.join('; ')}</td>}
                {columns.map(({ column }, place) => (
                  <td key={column} className={classes(isIgnored[place] && styles.unused)}>
                    <bdi>{cells[column]}</bdi>
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
    </section>
  );
}
