import { columnTotals, rowTotals, sum, toRows } from '../../engine/arrays';
import type { Case, Place } from '../../engine/bounds';
import type { Membership } from '../../engine/election';
import { classes } from '../../ui/classes';
import { initials } from '../../words/initials';
import styles from './SeatTable.module.css';

interface Props {
  membership: Membership;
  seats: Case;
  /** Places to point out. */
  marked?: readonly Place[];
  /** On a card, where names are cut to their first letters. */
  isCompact?: boolean;
  /** Totals to show in place of the cells' sums. */
  totals?: { rows: readonly number[]; columns: readonly number[] };
}

/** A case as a table, with its totals. */
export function SeatTable({ membership, seats, marked = [], isCompact, totals }: Props) {
  const width = membership.columns.length;
  const [rows, columns] = [membership.rows, membership.columns].map((names) =>
    isCompact ? initials(names) : names,
  ) as [string[], string[]];
  const [byRow, byColumn] = [
    totals?.rows ?? rowTotals(seats, width),
    totals?.columns ?? columnTotals(seats, width),
  ];
  const cell = (kind: Place['kind'], index: number, value: number) => (
    <td key={index} className={classes(kind !== 'cell' && styles.total, value === 0 && styles.zero)}>
      {marked.some((place) => place.kind === kind && place.index === index) ? <mark>{value}</mark> : value}
    </td>
  );
  const total = <span className={classes(isCompact && 'unseen')}>Total</span>;
  return (
    <table className={classes(styles.seats, isCompact && styles.compact)}>
      <thead>
        <tr>
          <td />
          {columns.map((name, index) => (
            <th key={index} scope="col" dir="auto">
              {name}
            </th>
          ))}
          <th scope="col">{total}</th>
        </tr>
      </thead>
      <tbody>
        {toRows(seats, width).map((cells, row) => (
          <tr key={row}>
            <th scope="row" dir="auto">
              {rows[row]}
            </th>
            {cells.map((value, column) => cell('cell', row * width + column, value))}
            {cell('row', row, byRow[row]!)}
          </tr>
        ))}
      </tbody>
      <tfoot>
        <tr>
          <th scope="row">{total}</th>
          {byColumn.map((value, column) => cell('column', column, value))}
          <td className={styles.total}>{sum(seats)}</td>
        </tr>
      </tfoot>
    </table>
  );
}
