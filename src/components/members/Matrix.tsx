import { isInPercent } from '@/plan/model/check';
import type { Axis, Named } from '@/plan/model/plan';
import { useIsFixed, usePlan } from '@/state/plan-store';
import { classes } from '@/ui/classes';
import { LineName } from './LineName';
import styles from './Matrix.module.css';
import { CellMarks, LineSeats, MemberInput, Total } from './MatrixCells';
import { moveInMatrix, selectOnFocus } from './matrix-keys';
import { tableSize } from './table-size';
import { useBlockPaste } from './use-block-paste';
import { useCellsInView } from './use-cells-in-view';

/** In rem. In a wider cell, the number would stand too far from its row's name. */
const WIDEST_CELL = 16;

interface Props {
  /** In a lesson the numbers change, but not the rows and columns. */
  isFixed?: boolean;
  /** Makes the table a seat map too. It must then lie within a `LiveMapProvider`. */
  withSeats?: boolean;
}

/** What every row needs to know of the table. */
interface Shape extends Props {
  rows: readonly Named[];
  columns: readonly Named[];
  inPercent: boolean;
}

interface LineHeadingProps extends Pick<Props, 'isFixed'> {
  axis: Axis;
  lines: readonly Named[];
  index: number;
}

function LineHeading({ axis, lines, index, isFixed }: LineHeadingProps) {
  const line = lines[index]!;
  // With one dimension, the single line of the other stands for all the members.
  if (lines.length === 1) return <span className="inset">Members</span>;
  if (isFixed)
    return (
      <span className="inset">
        <bdi>{line.name}</bdi>
      </span>
    );
  return <LineName axis={axis} line={line} index={index} count={lines.length} />;
}

/** Over the totals of `lines`. Where each has one cell, a total would only repeat it. */
const TotalHeading = ({
  withSeats,
  lines,
  across,
}: Pick<Props, 'withSeats'> & Record<'lines' | 'across', readonly Named[]>) => (
  <>
    {across.length > 1 && 'Total'}
    {withSeats && lines.length > 1 && <span className={styles.seats}>Seats (bounds)</span>}
  </>
);

interface RowProps extends Shape {
  down: number;
  hasInput: (down: number, across: number) => boolean;
}

function MatrixRow({ down, hasInput, rows, columns, inPercent, isFixed, withSeats }: RowProps) {
  return (
    <tr>
      <th scope="row">
        <LineHeading axis="rows" lines={rows} index={down} isFixed={isFixed} />
      </th>
      {columns.map((column, across) => (
        <td key={column.id}>
          {hasInput(down, across) && (
            <>
              <MemberInput row={rows[down]!} column={column} down={down} across={across} />
              {withSeats && <CellMarks cell={down * columns.length + across} />}
            </>
          )}
        </td>
      ))}
      <td className={styles.total}>
        {columns.length > 1 && <Total inPercent={inPercent} of={(members) => members[down] ?? []} />}
        {withSeats && rows.length > 1 && <LineSeats part="rows" index={down} />}
      </td>
    </tr>
  );
}

function TotalsRow({ rows, columns, inPercent, withSeats }: Shape) {
  return (
    <tr>
      <th scope="row" className={styles.total}>
        <TotalHeading withSeats={withSeats} lines={columns} across={rows} />
      </th>
      {columns.map(({ id }, across) => (
        <td key={id} className={styles.total}>
          {rows.length > 1 && (
            <Total inPercent={inPercent} of={(members) => members.map((row) => row[across] ?? '')} />
          )}
          {withSeats && columns.length > 1 && <LineSeats part="columns" index={across} />}
        </td>
      ))}
      <td className={styles.total}>
        {rows.length > 1 && columns.length > 1 && (
          <Total inPercent={inPercent} of={(members) => members.flat()} />
        )}
        {withSeats && <LineSeats part="board" index={0} />}
      </td>
    </tr>
  );
}

export function Matrix({ isFixed: hasFixedLines, withSeats }: Props) {
  const isReadOnly = useIsFixed();
  const isFixed = hasFixedLines || isReadOnly;
  const rows = usePlan((state) => state.plan.rows);
  const columns = usePlan((state) => state.plan.columns);
  const inPercent = usePlan((state) => isInPercent(state.plan));
  const { onPaste, dialog: pasteDialog } = useBlockPaste(
    isFixed ? { height: rows.length, width: columns.length } : null,
  );
  const { hasInput, frameHandlers } = useCellsInView(rows.length, columns.length);
  const { nameWidth, cellWidth, totalWidth } = tableSize({ rows, columns }, withSeats);
  const widthWith = (cell: number) => `calc(var(--names) + ${cell * columns.length + totalWidth}rem)`;
  const shape = { rows, columns, inPercent, isFixed, withSeats };
  return (
    <div
      className={classes('scrolls', styles.frame)}
      style={{ '--name-width': `${nameWidth}rem` }}
      {...frameHandlers}
    >
      <table
        aria-label="Members"
        className={classes(styles.matrix, withSeats && styles.withSeats)}
        style={{ minWidth: widthWith(cellWidth), maxWidth: widthWith(Math.max(cellWidth, WIDEST_CELL)) }}
        onKeyDown={(event) => moveInMatrix(event, rows.length, columns.length)}
        onFocus={selectOnFocus}
        onPaste={isReadOnly ? undefined : onPaste}
      >
        <thead>
          <tr>
            <td className={styles.corner} />
            {columns.map(({ id }, across) => (
              <th key={id} scope="col">
                <LineHeading axis="columns" lines={columns} index={across} isFixed={isFixed} />
              </th>
            ))}
            <th scope="col" className={styles.total} style={{ width: `${totalWidth}rem` }}>
              <TotalHeading withSeats={withSeats} lines={rows} across={columns} />
            </th>
          </tr>
        </thead>
        <tbody>
          {rows.map((row, down) => (
            <MatrixRow key={row.id} down={down} hasInput={hasInput} {...shape} />
          ))}
        </tbody>
        <tfoot>
          <TotalsRow {...shape} />
        </tfoot>
      </table>
      {pasteDialog}
    </div>
  );
}
