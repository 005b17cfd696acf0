import { classes } from '@/ui/classes';
import { Icon } from '@/ui/Icon';
import { CHECKBOX_WIDTH, leastTableWidth, type Column } from './columns';
import styles from './DataTable.module.css';
import type { Table } from './use-rows';

const SORT_NAMES = { asc: 'ascending', desc: 'descending' } as const;

export function HeadingRow<Item>({ table, columns }: { table: Table; columns: readonly Column<Item>[] }) {
  const widest = columns.filter(({ isNumber }) => !isNumber).toSorted((a, b) => b.width - a.width)[0];
  const tableWidth = leastTableWidth(columns);
  // The widest column takes what is left, or the spare room would go to the checkboxes and the numbers.
  const shareOf = (id: string, width: number) =>
    id === widest?.id ? undefined : `${(100 * width) / tableWidth}%`;
  return (
    <tr aria-rowindex={1}>
      <td style={{ width: `${CHECKBOX_WIDTH}rem` }}>
        <input
          type="checkbox"
          aria-label="Select all"
          checked={table.getIsAllRowsSelected()}
          onChange={table.getToggleAllRowsSelectedHandler()}
        />
      </td>
      {columns.map(({ id, heading, width, isNumber }) => {
        const column = table.getColumn(id)!;
        const sorted = column.getIsSorted();
        return (
          <th
            key={id}
            scope="col"
            className={classes(isNumber && styles.number)}
            style={{ width: isNumber ? `${width}rem` : shareOf(id, width) }}
            aria-sort={sorted ? SORT_NAMES[sorted] : undefined}
          >
            <button type="button" onClick={() => column.toggleSorting()}>
              <bdi>{heading}</bdi>
              {sorted && <Icon name={sorted === 'asc' ? 'up' : 'down'} />}
            </button>
          </th>
        );
      })}
    </tr>
  );
}
