import type { ComponentProps } from 'react';
import { sum, times } from '@/base/arrays';
import type { Bounds, Case, Place } from '@/engine/bounds';
import { approximate } from '@/base/fraction';
import { atPlace, totalsOf, type Membership, type Totals } from '@/engine/membership';
import { classes } from '@/ui/classes';
import { ColumnHeadings, RowHeading } from '@/ui/Headings';
import { cellName, rangeText, targetText } from '@/text/places';
import { counted } from '@/base/text';
import styles from './Tables.module.css';
import { useCarrying } from './use-carrying';

const MOST_DOTS = 9;

interface Props {
  membership: Membership;
  /** Without seats, each cell shows its target, with a part of a dot for the remainder. */
  seats?: Case;
  /** Shown in place of the targets. */
  bounds?: Bounds;
  marked?: readonly Place[];
  /** Cells to look at, though they break nothing. */
  pointedOut?: readonly number[];
  size?: 'small' | 'large';
  /** In place of the sums of the cells. */
  lines?: Omit<Totals, 'cells'>;
  /** Lets a seat be dragged, or picked up and put down. */
  onMove?: (from: number, to: number) => void;
}

function Dots({ amount }: { amount: number }) {
  if (amount > MOST_DOTS) return <strong>{Math.round(amount * 100) / 100}</strong>;
  return (
    <span className={styles.dots}>
      {times(Math.floor(amount), (seat) => (
        <i key={seat} className={styles.seat} />
      ))}
      {amount % 1 > 0 && (
        <i className={classes(styles.seat, styles.part)} style={{ '--part': `${amount % 1}turn` }} />
      )}
    </span>
  );
}

const isMarked = ({ marked = [] }: Props, { kind, index }: Place) =>
  marked.some((place) => place.kind === kind && place.index === index);

/** What a place should have: its bounds if they are shown, or else its target. */
const aimText = ({ membership, bounds }: Props, place: Place) =>
  bounds ? rangeText(atPlace(bounds, place)) : targetText(atPlace(membership.targets, place));

function Total({ table, place }: { table: Props; place: Place }) {
  const { seats, membership, lines } = table;
  const totals = seats && { ...totalsOf(seats, membership.columns.length), ...lines };
  const Figure = isMarked(table, place) ? 'mark' : 'strong';
  return (
    <td className={styles.total}>
      <Figure>{totals ? atPlace(totals, place) : aimText(table, place)}</Figure>
      {totals && <small>{aimText(table, place)}</small>}
    </td>
  );
}

function Cell({
  table,
  index,
  handlers,
}: {
  table: Props;
  index: number;
  handlers?: ComponentProps<'button'>;
}) {
  const { membership, seats, bounds, pointedOut } = table;
  const place = { kind: 'cell', index } as const;
  const facts = [
    seats && counted(seats[index]!, 'seat'),
    `${bounds ? 'bounds' : 'target'} ${aimText(table, place)}`,
    (isMarked(table, place) || pointedOut?.includes(index)) && 'marked',
  ];
  const common = {
    className: styles.cell,
    'aria-label': `${cellName(membership, index)}: ${facts.filter(Boolean).join(', ')}`,
    'data-broken': isMarked(table, place) || undefined,
    'data-pointed-out': pointedOut?.includes(index) || undefined,
  };
  const content = (
    <>
      <Dots amount={seats?.[index] ?? approximate(membership.targets.cells[index]!)} />
      <small>{aimText(table, place)}</small>
    </>
  );
  return (
    <td>
      {handlers ? (
        <button type="button" data-cell={index} {...common} {...handlers}>
          {content}
        </button>
      ) : (
        <div role="img" {...common}>
          {content}
        </div>
      )}
    </td>
  );
}

/** The table with a dot for each seat. */
export function SeatTable(table: Props) {
  const { membership, seats, size, onMove } = table;
  const { rows, columns, targets } = membership;
  const { drag, handlersFor } = useCarrying(seats, onMove);
  return (
    <div className={styles.seatTable} data-size={size}>
      <table className={styles.table} aria-label={seats ? 'Seats' : 'Target seats'}>
        <thead>
          <tr>
            <td />
            <ColumnHeadings names={[...columns, 'Total']} />
          </tr>
        </thead>
        <tbody>
          {rows.map((name, row) => (
            <tr key={row}>
              <RowHeading name={name} />
              {times(columns.length, (column) => row * columns.length + column).map((index) => (
                <Cell key={index} table={table} index={index} handlers={onMove && handlersFor(index)} />
              ))}
              <Total table={table} place={{ kind: 'row', index: row }} />
            </tr>
          ))}
          <tr>
            <th scope="row" className="small">
              Total
            </th>
            {columns.map((_, index) => (
              <Total key={index} table={table} place={{ kind: 'column', index }} />
            ))}
            <td>
              <strong>{seats ? sum(seats) : targets.seats}</strong>
            </td>
          </tr>
        </tbody>
      </table>
      {drag && <i className={classes(styles.seat, styles.carried)} style={{ left: drag.x, top: drag.y }} />}
    </div>
  );
}

export const withSeatMoved = (seats: Case, from: number, to: number): Case =>
  seats.with(from, seats[from]! - 1).with(to, seats[to]! + 1);
