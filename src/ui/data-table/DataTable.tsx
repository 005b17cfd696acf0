import { useMemo, type ReactNode } from 'react';
import { classes } from '@/ui/classes';
import { useFrozenWhileTyping } from '@/ui/use-frozen-while-typing';
import { leastTableWidth, type Column, type Identified } from './columns';
import styles from './DataTable.module.css';
import { HeadingRow } from './HeadingRow';
import { TableBody } from './TableBody';
import { TableTools } from './TableTools';
import { useRows } from './use-rows';
import { useVisibleRows } from './use-visible-rows';

/** A short table is shown whole, since a list that scrolls inside a page that scrolls is awkward. */
const MOST_ROWS_UNSCROLLED = 30;

interface Props<Item> {
  label: string;
  items: readonly Item[];
  columns: readonly Column<Item>[];
  /** "3 candidates". */
  countText: (count: number) => string;
  /** Buttons that act on the selected items that are in view. Without them, nothing can be selected. */
  actions?: (selected: Item[], clearSelection: () => void) => ReactNode;
}

/** A table that sorts, filters, groups and selects. It draws only the rows near the view, each as tall as its text. */
export function DataTable<Item extends Identified>({
  label,
  items,
  columns,
  countText,
  actions,
}: Props<Item>) {
  // While a text is being typed the rows keep their places, though their cells show the newest values.
  const order = useFrozenWhileTyping(items);
  const { table, rows } = useRows(order.items, columns);
  const itemsById = useMemo(() => new Map(items.map((item) => [item.id, item])), [items]);
  const visible = useVisibleRows(rows);
  const selected = table.getFilteredSelectedRowModel().rows.flatMap(({ id }) => itemsById.get(id) ?? []);
  return (
    <div className="stack tight">
      <TableTools
        label={label}
        table={table}
        groupings={columns.filter(({ canGroup }) => canGroup)}
        selectedCount={selected.length}
      >
        {actions?.(selected, () => table.resetRowSelection(true))}
      </TableTools>
      <div
        ref={visible.scroller}
        className={classes('scrolls', styles.frame, items.length <= MOST_ROWS_UNSCROLLED && styles.whole)}
      >
        <table
          aria-label={label}
          aria-rowcount={rows.length + 1}
          className={classes(styles.table, !actions && styles.unselectable)}
          style={{ minWidth: `${leastTableWidth(columns)}rem` }}
        >
          <thead>
            <HeadingRow table={table} columns={columns} />
          </thead>
          <TableBody
            rows={rows}
            columns={columns}
            itemsById={itemsById}
            countText={countText}
            visible={visible}
            onFocus={({ target }) =>
              target.matches('textarea, input:not([type])') ? order.freeze() : order.release()
            }
            onBlur={order.releaseOnLeaving}
          />
        </table>
      </div>
      <p role="status" className="small muted">
        {table.state.globalFilter
          ? `${table.getFilteredRowModel().rows.length.toLocaleString('en')} of `
          : ''}
        {countText(items.length)}
      </p>
    </div>
  );
}
