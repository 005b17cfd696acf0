import { sum, times } from '@/base/arrays';
import { classes } from '@/ui/classes';
import { MARK_SHAPES, MOST_MARKS } from './marks';
import {
  boundsText,
  countByMark,
  MARK_LABELS,
  outsideText,
  type Group,
  type Mark,
  type Seats,
} from './model';
import styles from './SeatMap.module.css';

export function SeatMark({ mark }: { mark: Mark }) {
  const { tone, fill, stroke, isDashed } = MARK_SHAPES[mark];
  return (
    <svg viewBox="0 0 12 12" className={classes(styles.mark, styles[tone])} aria-hidden>
      {fill && <path d={fill} fill="currentColor" />}
      {stroke && (
        <path
          d={stroke}
          fill="none"
          stroke="currentColor"
          strokeWidth={1.3}
          strokeDasharray={isDashed ? '2.4 1.35' : undefined}
        />
      )}
    </svg>
  );
}

/** A cell's seats without names: a mark for each, or a number beside each kind of mark. */
export function SeatMarks({ seats, most = MOST_MARKS }: { seats: readonly Seats[]; most?: number }) {
  const kinds = countByMark(seats);
  if (kinds.length === 0) return null;
  const inNumbers = sum(kinds.map(({ count }) => count)) > most;
  const text = kinds.map(({ mark, count }) => `${count} ${MARK_LABELS[mark]}`).join(', ');
  return (
    <span role="img" aria-label={text} className={styles.marks}>
      {kinds.map(({ mark, count }) =>
        inNumbers ? (
          <span key={mark} className={styles.counted}>
            <SeatMark mark={mark} />
            {count}
          </span>
        ) : (
          times(count, (seat) => <SeatMark key={`${mark} ${seat}`} mark={mark} />)
        ),
      )}
    </span>
  );
}

export const OutsideTag = ({ group }: { group: Group }) =>
  outsideText(group) && <mark className={styles.outside}>{outsideText(group)}</mark>;

/** A row's or a column's seats on the whole board, against its bounds. */
export function GroupSeats({ group }: { group: Group }) {
  const bounds = boundsText(group);
  const Figure = group.isPointedOut ? 'mark' : 'strong';
  return (
    <span className={styles.group}>
      {group.seats !== null && <Figure>{group.seats}</Figure>}{' '}
      {bounds && <span className={styles.bounds}>{group.seats === null ? bounds : `(${bounds})`}</span>}{' '}
      <OutsideTag group={group} />
    </span>
  );
}

export const Legend = ({ marks }: { marks: readonly Mark[] }) => (
  <span className={styles.legend}>
    {marks.map((mark) => (
      <span key={mark}>
        <SeatMark mark={mark} /> {MARK_LABELS[mark]}
      </span>
    ))}
  </span>
);
