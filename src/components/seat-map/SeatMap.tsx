import { useRef } from 'react';
import { sum } from '@/base/arrays';
import { STATUS_LABELS } from '@/text/record';
import { classes } from '@/ui/classes';
import { ColumnHeadings, RowHeading } from '@/ui/Headings';
import { PictureDownloads } from '@/ui/PictureDownloads';
import { Scroller } from '@/ui/Scroller';
import { useWidth } from '@/ui/use-width';
import { useCountStatus } from '@/components/common/Tags';
import { MARK_LABELS, marksUsed, type SeatMapModel, type Seats } from './model';
import styles from './SeatMap.module.css';
import { GroupSeats, Legend, OutsideTag, SeatMark, SeatMarks } from './SeatMarks';

/** Past this many people the map shows how many sit in each cell, and not who. */
const MOST_NAMES = 130;
const MOST_NAMES_WHEN_NARROW = 40;
/** In em. Narrower columns would break names apart, so the map is then laid out row by row. */
const NARROWEST_COLUMN = 6.6;

const SeatHolder = ({ mark, name }: Seats) => (
  <span className={classes(styles.sitter, styles[mark])}>
    <SeatMark mark={mark} />
    <span>
      <bdi>{name}</bdi>
      <span className="unseen">, {MARK_LABELS[mark]}</span>
    </span>
  </span>
);

function CellSeats({ model, cell, withNames }: { model: SeatMapModel; cell: number; withNames: boolean }) {
  const group = model.groups.cells[cell]!;
  const seats = model.seats[cell]!;
  if (model.isInDigits) return group.isPointedOut ? <mark>{group.seats}</mark> : group.seats;
  const isNamed = ({ name }: Seats) => withNames && name !== undefined;
  return (
    <>
      {seats.filter(isNamed).map((seat, index) => (
        <SeatHolder key={index} {...seat} />
      ))}
      <SeatMarks seats={seats.filter((seat) => !isNamed(seat))} /> <OutsideTag group={group} />
    </>
  );
}

function Grid({ model, withNames }: { model: SeatMapModel; withNames: boolean }) {
  const { membership, groups, isInDigits } = model;
  const { rows, columns } = membership;
  const hasBounds = groups.rows[0]!.bounds !== null;
  const seatsHeading = hasBounds ? 'Seats (bounds)' : 'Seats';
  const totalHeading = isInDigits ? 'Total' : seatsHeading;
  return (
    <table className={classes(styles.map, isInDigits && styles.digits)}>
      <thead>
        <tr>
          <td />
          <ColumnHeadings names={[...columns, totalHeading]} />
        </tr>
      </thead>
      <tbody>
        {rows.map((name, row) => (
          <tr key={name}>
            <RowHeading name={name} />
            {columns.map((_, column) => {
              const cell = row * columns.length + column;
              const isAtStake = [groups.cells[cell]!, groups.rows[row]!, groups.columns[column]!].some(
                (one) => one.isPointedOut,
              );
              return (
                <td
                  key={column}
                  className={classes(isAtStake && !isInDigits && styles.atStake)}
                  style={withNames ? { width: `${76 / columns.length}%` } : undefined}
                >
                  <CellSeats model={model} cell={cell} withNames={withNames} />
                </td>
              );
            })}
            <td>
              <GroupSeats group={groups.rows[row]!} />
            </td>
          </tr>
        ))}
      </tbody>
      <tfoot>
        <tr>
          <th scope="row">{totalHeading}</th>
          {groups.columns.map((group, column) => (
            <td key={column}>
              <GroupSeats group={group} />
            </td>
          ))}
          <td>
            {isInDigits ? sum(groups.cells.map(({ seats }) => seats ?? 0)) : membership.boardTargets.seats}
          </td>
        </tr>
      </tfoot>
    </table>
  );
}

/** The same for a narrow screen: each row with its filled cells, and then the columns' seats. */
function RowByRow({ model }: { model: SeatMapModel }) {
  const { membership, groups, seats } = model;
  const { rows, columns } = membership;
  return (
    <div className={styles.rowByRow}>
      {rows.map((name, row) => (
        <div key={name}>
          <p className={styles.line}>
            <strong>
              <bdi>{name}</bdi>
            </strong>{' '}
            <GroupSeats group={groups.rows[row]!} />
          </p>
          {columns.map((heading, column) => {
            const cell = row * columns.length + column;
            const { bounds } = groups.cells[cell]!;
            if (seats[cell]!.length === 0 && !bounds?.min) return null;
            return (
              <div key={column} className={styles.place}>
                <bdi className="small muted">{heading}</bdi>
                <span>
                  <CellSeats model={model} cell={cell} withNames />
                </span>
              </div>
            );
          })}
        </div>
      ))}
      <div>
        {columns.map((name, column) => (
          <p key={name} className={styles.line}>
            <bdi>{name}</bdi> <GroupSeats group={groups.columns[column]!} />
          </p>
        ))}
      </div>
    </div>
  );
}

/** The picture is drawn only when it is asked for. */
function SeatMapDownloads({ model }: { model: SeatMapModel }) {
  const status = STATUS_LABELS[useCountStatus()];
  return (
    <PictureDownloads
      name="Seat map"
      draw={async () => (await import('./seat-map-picture')).seatMapPicture(model, status)}
    />
  );
}

/** The table's grid with every seat, its holder's name, and each group's seats against its bounds. */
export function SeatMap({ label, model }: { label: string; model: SeatMapModel }) {
  const frame = useRef<HTMLDivElement>(null);
  const width = useWidth(frame, 'em');
  const { rows, columns } = model.membership;
  const nameCount = model.seats.flat().filter(({ name }) => name !== undefined).length;

  const headingRoom = Math.min(7, Math.max(...rows.map(({ length }) => length)) * 0.55) + 5;
  const isNarrow = width > 0 && width < columns.length * NARROWEST_COLUMN + headingRoom;
  const withNames = nameCount > 0 && nameCount <= (isNarrow ? MOST_NAMES_WHEN_NARROW : MOST_NAMES);
  return (
    <figure className={styles.figure}>
      <Scroller label={label} ref={frame}>
        {isNarrow && withNames ? <RowByRow model={model} /> : <Grid model={model} withNames={withNames} />}
      </Scroller>
      {!model.isInDigits && (
        <figcaption className="row spread">
          <Legend marks={marksUsed(model)} />
          <SeatMapDownloads model={model} />
        </figcaption>
      )}
    </figure>
  );
}
