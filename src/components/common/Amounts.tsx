import type { ReactNode } from 'react';
import type { Membership } from '@/engine/membership';
import { ColumnHeadings, RowHeading } from '@/ui/Headings';
import { Scroller } from '@/ui/Scroller';
import styles from './Amounts.module.css';

interface Props {
  label: string;
  membership: Membership;
  /** What stands in each cell, and in each row's and column's total. */
  show: (kind: 'cells' | 'rows' | 'columns', index: number) => ReactNode;
  total: ReactNode;
}

export const Amounts = ({ label, membership: { rows, columns }, show, total }: Props) => (
  <Scroller label={label}>
    <table className={styles.amounts}>
      <thead>
        <tr>
          <td style={{ background: 'none' }} />
          <ColumnHeadings names={[...columns, 'Total']} />
        </tr>
      </thead>
      <tbody>
        {rows.map((name, row) => (
          <tr key={name}>
            <RowHeading name={name} />
            {columns.map((_, column) => (
              <td key={column}>{show('cells', row * columns.length + column)}</td>
            ))}
            <td>{show('rows', row)}</td>
          </tr>
        ))}
      </tbody>
      <tfoot>
        <tr>
          <th scope="row">Total</th>
          {columns.map((_, column) => (
            <td key={column}>{show('columns', column)}</td>
          ))}
          <td>{total}</td>
        </tr>
      </tfoot>
    </table>
  </Scroller>
);
