import type { Reading } from '@/files/import/import';
import type { Answers } from '@/files/import/questions';
import type { Axis } from '@/plan/model/plan';
import { Fold } from '@/ui/Fold';
import styles from './Import.module.css';
import { COLUMNS_SHOWN, SheetView } from './SheetView';
import { Leavers } from './Leavers';
import { PartSample } from './PartSample';
import { Assumptions, Doubts } from './Questions';
import { ValueGroups } from './ValueGroups';

const AXES = ['rows', 'columns'] as const;
/** So many values are seldom meant as rows or columns, so their grouping is not folded away. */
const MANY_VALUES = 12;
const MOST_NOTES = 8;

interface Props {
  reading: Reading;
  notes: readonly string[];
  answers: Answers;
  onAnswer: (answers: Answers) => void;
}

/** The questions first, then the user's own table, and then what would go into the plan. */
export function ReadingDetails({ reading, notes, answers, onAnswer }: Props) {
  const { questions, accounts, part } = reading;
  const faultyLine = Number(/^Line (\d+):/.exec(reading.error ?? '')?.[1]) || null;
  const valuesOf = (axis: Axis) => questions.filter(({ grouping }) => grouping?.axis === axis);
  const groupsOf = (axis: Axis) => (
    <ValueGroups key={axis} axis={axis} values={valuesOf(axis)} onAnswer={onAnswer} />
  );
  const crowded = AXES.filter((axis) => valuesOf(axis).length > MANY_VALUES);
  const folded = AXES.filter((axis) => valuesOf(axis).length > 0 && !crowded.includes(axis));
  return (
    <>
      <Doubts questions={questions} answers={answers} onAnswer={onAnswer} />
      {crowded.map(groupsOf)}
      {reading.kind === 'continuing' && <Leavers reading={reading} answers={answers} onAnswer={onAnswer} />}
      {/* Under the questions, so that none moves from under the pointer. */}
      <div role="status" className={`stack tight ${styles.notes}`}>
        {notes.slice(0, MOST_NOTES).map((note) => (
          <p key={note} className="note">
            {note}
          </p>
        ))}
      </div>
      {accounts.map(
        (account, table) =>
          account.shown.length > 0 && (
            <SheetView
              key={table}
              account={account}
              table={table}
              answers={answers}
              faultyLine={accounts.length === 1 ? faultyLine : null}
              questions={questions.filter((question) => question.table === table)}
              onAnswer={onAnswer}
            />
          ),
      )}
      {folded.length > 0 && (
        <Fold title="Put values into groups" hint="such as countries into regions">
          {folded.map(groupsOf)}
        </Fold>
      )}
      {part && (
        <Fold title="What goes into the plan">
          <PartSample part={part} />
        </Fold>
      )}
      <Assumptions questions={questions} answers={answers} onAnswer={onAnswer} columnsShown={COLUMNS_SHOWN} />
    </>
  );
}
