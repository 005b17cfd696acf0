import { memo, useMemo, useState } from 'react';
import { changeBallot, toggleTick } from '../../plan/ballot-edits';
import { rowAt, type BallotPage } from '../../plan/ballots';
import { LIMITS } from '../../plan/limits';
import { readWhole } from '../../plan/numbers';
import type { Named } from '../../plan/plan';
import { useEdit } from '../../state/plan-store';
import { IconButton } from '../../ui/IconButton';
import { numberText } from '../../words/text';
import styles from './BallotGrid.module.css';

/** In the grid's positions, the delete button and the copies come before the candidates. */
export const [DELETE, COPIES] = [-2, -1];

interface Props {
  pages: readonly BallotPage[];
  row: number;
  top: number;
  candidates: readonly Named[];
  /** The candidates in view. */
  columns: readonly number[];
  /** The column that Tab stops at, if it is in this row. */
  stop: number | undefined;
  onProblem: (text: string) => void;
}

export const BallotLine = memo(function BallotLine({
  pages,
  row,
  top,
  candidates,
  columns,
  stop,
  onProblem,
}: Props) {
  const edit = useEdit();
  const { approved, copies } = useMemo(() => rowAt(pages, row), [pages, row]);
  const [draft, setDraft] = useState<string | null>(null);
  const control = (column: number) => ({ 'data-at': `${row},${column}`, tabIndex: column === stop ? 0 : -1 });

  function typeCopies(text: string) {
    const typed = readWhole(text, 1, LIMITS.approvals);
    setDraft(typeof typed === 'string' ? text : null);
    onProblem(typeof typed === 'string' ? `Copies of row ${row + 1}: ${typed}` : '');
    if (typeof typed === 'number')
      edit(
        changeBallot(row, (before) => ({ ...before, copies: typed })),
        `copies/${row}`,
      );
  }
  return (
    <div role="row" aria-rowindex={row + 2} className={styles.line} style={{ top }}>
      <div role="rowheader" className={styles.lead}>
        <IconButton
          icon="close"
          label={`Delete row ${row + 1}`}
          {...control(DELETE)}
          onClick={() => edit(changeBallot(row, () => null))}
        />
        <span className="grow">{numberText(row + 1)}</span>
        <input
          aria-label={`Copies of row ${row + 1}`}
          inputMode="numeric"
          data-plan-field
          {...control(COPIES)}
          value={draft ?? copies}
          aria-invalid={draft !== null}
          onFocus={(event) => event.target.select()}
          onChange={(event) => typeCopies(event.target.value)}
          onBlur={() => draft !== null && (setDraft(null), onProblem(''))}
        />
      </div>
      {columns.map((column) => {
        const { id, name } = candidates[column]!;
        return (
          <div
            key={id}
            role="gridcell"
            aria-colindex={column + 2}
            className={styles.cell}
            style={{ left: `calc(var(--lead) + ${column} * var(--pitch))` }}
          >
            <input
              type="checkbox"
              aria-label={`Row ${row + 1}, ${name}`}
              {...control(column)}
              checked={approved.has(id)}
              onChange={() => edit(toggleTick(row, id))}
            />
          </div>
        );
      })}
    </div>
  );
});
