import { columnTotals, rowTotals, sum, toColumns } from '@/base/arrays';
import type { Card } from '@/engine/cases/gallery';
import type { Membership } from '@/engine/membership';
import styles from './DigitCase.module.css';

/**
 * A small case of a lettered table, in digits as the paper prints it.
 * Each column is one run of text, which is far quicker to lay out than a table.
 */
export function DigitCase({ membership, card: { seats, breaches } }: { membership: Membership; card: Card }) {
  const { rows, columns } = membership;
  const width = columns.length;
  const totals = columnTotals(seats, width);
  const isBroken = (kind: string, index: number) =>
    breaches.some((breach) => breach.kind === kind && breach.index === index);
  const lines = (values: number[], isMarked: (line: number) => boolean) =>
    values.some((_, line) => isMarked(line))
      ? values.flatMap((value, line) => [isMarked(line) ? <mark key={line}>{value}</mark> : value, '\n'])
      : values.join('\n');
  return (
    <div className={styles.table}>
      <div className={styles.names}>{`\n${rows.join('\n')}`}</div>
      {toColumns(seats, width).map((cells, column) => (
        <div key={column}>
          {columns[column]}
          <b>{lines(cells, (row) => isBroken('cell', row * width + column))}</b>
          {lines([totals[column]!], () => isBroken('column', column))}
        </div>
      ))}
      <div className={styles.totals}>
        <span>{lines(rowTotals(seats, width), (row) => isBroken('row', row))}</span>
        {sum(seats)}
      </div>
    </div>
  );
}
