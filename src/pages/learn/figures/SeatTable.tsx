import type { ComponentProps } from 'react';
import { sum, times } from '@/base/arrays';
import type { Bounds, Case, Place } from '@/engine/bounds';
import { approximate } from '@/base/fraction';
import { atPlace, totalsOf, type Membership } from '@/engine/membership';
import { classes } from '@/ui/classes';
import { ColumnHeadings, RowHeading } from '@/ui/Headings';
import { cellName, rangeText, targetText } from '@/text/places';
import { counted } from '@/base/text';
import styles from './Tables.module.css';
import { useCarrying } from './use-carrying';

interface Props {
  membership: Membership;
  /** Without seats, each cell shows its target, with a part of a dot for the remainder. */
  seats?: Case;
  /** Shown in place of the targets. */
  bounds?: Bounds;
  marked?: readonly Place[];
  /** So many of each cell's seats are drawn as squares. */
  guaranteed?: Case;
  size?: 'small' | 'narrow' | 'large';
  /** Lets a seat be dragged, or picked up and put down. */
  onChange?: (seats: Case) => void;
}

export const Dots = ({ amount, squares = 0 }: { amount: number; squares?: number }) => (
  <span className={styles.dots}>
    {times(Math.floor(amount), (seat) => (
      <i key={seat} className={styles.seat} data-square={seat < squares || undefined} />
    ))}
    {amount % 1 > 0 && (
      <i className={classes(styles.seat, styles.remainder)} style={{ '--part': `${amount % 1}turn` }} />
    )}
  </span>
);

const isMarked = ({ marked = [] }: Props, { kind, index }: Place) =>
  marked.some((place) => place.kind === kind && place.index === index);

/** What a place should have: its bounds if they are shown, or else its target. */
const aimText = ({ membership, bounds }: Props, place: Place) =>
  bounds ? rangeText(atPlace(bounds, place)) : targetText(atPlace(membership.targets, place));

function Total({ table, place }: { table: Props; place: Place }) {
  const { seats, membership } = table;
  const totals = seats && totalsOf(seats, membership.columns.length);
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
  const { membership, seats, bounds, guaranteed } = table;
  const place = { kind: 'cell', index } as const;
  const facts = [
    seats && counted(seats[index]!, 'seat'),
    `${bounds ? 'bounds' : 'target'} ${aimText(table, place)}`,
    guaranteed?.[index] && `${guaranteed[index]} guaranteed`,
    isMarked(table, place) && 'marked',
  ];
  const common = {
    className: styles.cell,
    'aria-label': `${cellName(membership, index)}: ${facts.filter(Boolean).join(', ')}`,
    'data-broken': isMarked(table, place) || undefined,
  };
  const content = (
    <>
      <Dots
        amount={seats?.[index] ?? approximate(membership.targets.cells[index]!)}
        squares={guaranteed?.[index]}
      />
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
  const { membership, seats, size, onChange } = table;
  const { rows, columns, targets } = membership;
  const { drag, handlersFor } = useCarrying(seats, onChange);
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
                <Cell key={index} table={table} index={index} handlers={onChange && handlersFor(index)} />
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
