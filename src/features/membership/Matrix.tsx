import { createColumnHelper, tableFeatures, useTable } from '@tanstack/react-table';
import { useMemo } from 'react';

import { isInPercent } from '../../plan/check';
import type { Axis, Named } from '../../plan/plan';

import { usePlan } from '../../state/plan-store';
import { classes } from '../../ui/classes';
import styles from './Matrix.module.css';
import { LineName, MemberInput, Total } from './MatrixCells';
import { moveInMatrix, positionOf } from './matrix-keys';
import { useBlockPaste } from './use-block-paste';
import { useCellsInView } from './use-cells-in-view';

const features = tableFeatures({});
const helper = createColumnHelper<typeof features, Named>();

/** Room for the longest name, within reason, in rem. */
const roomFor = (lines: readonly Named[], letter: number, extra: number, most: number) =>
  Math.min(most, Math.max(3.6, ...lines.map(({ name }) => name.length * letter + extra)));

/** `isFixed`: in a lesson the numbers change, but not the rows and columns. */
export function Matrix({ isFixed }: { isFixed?: boolean }) {
  const rows = usePlan((state) => state.plan.rows);
  const columns = usePlan((state) => state.plan.columns);

  const inPercent = usePlan((state) => isInPercent(state.plan));
  const table = useTable({
    features,
    data: rows,
    columns: useMemo(() => helper.columns(columns.map(({ id }) => helper.display({ id }))), [columns]),
    getRowId: ({ id }) => id,
  });

  const { onPaste, question } = useBlockPaste(
    isFixed ? { height: rows.length, width: columns.length } : null,
  );
  const { hasInput, watch } = useCellsInView(rows.length, columns.length);
  const heading = (axis: Axis, lines: readonly Named[], index: number) =>
    isFixed ? (
      lines[index]!.name
    ) : (
      <LineName axis={axis} line={lines[index]!} index={index} count={lines.length} />
    );
  const isDense = columns.some(({ name }) => name.length > 2) && !isFixed;
  const [nameWidth, cellWidth] =
    columns.length > 3
      ? [roomFor(rows, 0.5, 2.4, 6.6), roomFor(columns, 0.44, 0.8, 4.1)]
      : [roomFor(rows, 0.5, 2.4, 9), roomFor(columns, 0.44, 0.8, 5.5)];
  return (
    <div className={classes('scrolls', styles.frame)} {...watch}>
      <table
        aria-label="Members"
        className={classes(styles.matrix, isDense && styles.dense)}
        style={{ minWidth: `${nameWidth + cellWidth * columns.length + 3.4}rem` }}
        onKeyDown={(event) => moveInMatrix(event, rows.length, columns.length)}
        onFocus={({ target }) => target instanceof HTMLInputElement && positionOf(target) && target.select()}
        onPaste={onPaste}
      >
        <thead>
          <tr>
            <td style={{ width: `${nameWidth}rem` }} />
            {table.getHeaderGroups()[0]!.headers.map(({ id, index }) => (
              <th key={id} scope="col">
                {heading('columns', columns, index)}
              </th>
            ))}
            <th scope="col" className={styles.total} style={{ width: '3.4rem' }}>
              Total
            </th>
          </tr>
        </thead>
        <tbody>
          {table.getRowModel().rows.map((row) => (
            <tr key={row.id}>
              <th scope="row">{heading('rows', rows, row.index)}</th>
              {row.getAllCells().map(({ id }, across) => (
                <td key={id}>
                  {hasInput(row.index, across) && (
                    <MemberInput
                      row={row.original}
                      column={columns[across]!}
                      down={row.index}
                      across={across}
                    />
                  )}
                </td>
              ))}
              <td className={styles.total}>
                <Total inPercent={inPercent} of={(members) => members[row.index] ?? []} />
              </td>
            </tr>
          ))}
        </tbody>
        <tfoot>
          <tr>
            <th scope="row" className={styles.total}>
              Total
            </th>
            {columns.map(({ id }, across) => (
              <td key={id} className={styles.total}>
                <Total inPercent={inPercent} of={(members) => members.map((row) => row[across] ?? '')} />
              </td>
            ))}
            <td className={styles.total}>
              <Total inPercent={inPercent} of={(members) => members.flat()} />
            </td>
          </tr>
        </tfoot>
      </table>
      {question}
    </div>
  );
}
