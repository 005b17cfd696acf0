import { Fragment, type ComponentProps } from 'react';
import { classes } from '@/ui/classes';
import type { Column, Identified } from './columns';
import styles from './DataTable.module.css';
import type { TableRow } from './use-rows';
import type { useVisibleRows } from './use-visible-rows';

interface Content<Item> {
  columns: readonly Column<Item>[];
  itemsById: ReadonlyMap<string, Item>;
  countText: (count: number) => string;
}

interface RowProps<Item> extends Content<Item> {
  row: TableRow;
  tabIndex: number;
}

function ItemCells<Item>({ row, tabIndex, columns, itemsById }: RowProps<Item>) {
  const item = itemsById.get(row.id) ?? (row.original as Item);
  return columns.map(({ id, cell, value, isNumber }) => (
    <td key={id} className={classes(isNumber && styles.number, !cell && styles.text)}>
      {cell ? cell(item, tabIndex) : <bdi>{value(item).toLocaleString('en')}</bdi>}
    </td>
  ));
}

/** The group's name spans the columns before the first subtotal. */
function GroupCells<Item>({ row, columns, itemsById, countText }: RowProps<Item>) {
  const members = row.subRows.flatMap(({ id }) => itemsById.get(id) ?? []);
  const firstSubtotal = columns.findIndex(({ subtotal }) => subtotal);
  const span = firstSubtotal < 0 ? columns.length : firstSubtotal;
  return (
    <>
      <th scope="row" colSpan={span} className={styles.text}>
        <bdi>{String(row.groupingValue) || 'None'}</bdi>{' '}
        <span className="muted">{countText(members.length)}</span>
      </th>
      {columns.slice(span).map(({ id, subtotal, isNumber }) => (
        <td key={id} className={classes(styles.text, isNumber && styles.number)}>
          {subtotal?.(members)}
        </td>
      ))}
    </>
  );
}

/** Takes the room of rows that are not drawn. */
const Spacer = ({ height }: { height: number }) => height > 0 && <tr aria-hidden style={{ height }} />;

interface Props<Item> extends Content<Item>, Pick<ComponentProps<'tbody'>, 'onFocus' | 'onBlur'> {
  rows: readonly TableRow[];
  visible: ReturnType<typeof useVisibleRows>;
}

export function TableBody<Item extends Identified>({
  rows,
  visible,
  onFocus,
  onBlur,
  ...content
}: Props<Item>) {
  const { virtualizer, activeIndex, setActiveId, onKeyDown } = visible;
  const drawn = virtualizer.getVirtualItems();
  return (
    <tbody onKeyDown={onKeyDown} onFocus={onFocus} onBlur={onBlur}>
      {drawn.map(({ index, start }, slot) => {
        const row = rows[index]!;
        const tabIndex = index === activeIndex ? 0 : -1;
        const isGroup = row.getIsGrouped();
        const Cells = isGroup ? GroupCells : ItemCells;
        return (
          <Fragment key={row.id}>
            <Spacer height={start - (drawn[slot - 1]?.end ?? 0)} />
            <tr
              ref={virtualizer.measureElement}
              data-index={index}
              aria-rowindex={index + 2}
              className={classes(isGroup && styles.group)}
              onFocus={() => setActiveId(row.id)}
            >
              <td>
                <input
                  type="checkbox"
                  tabIndex={tabIndex}
                  aria-label={`Select ${isGroup ? String(row.groupingValue) : row.original.name}`}
                  checked={isGroup ? row.getIsAllSubRowsSelected() : row.getIsSelected()}
                  onChange={row.getToggleSelectedHandler()}
                />
              </td>
              <Cells row={row} tabIndex={tabIndex} {...content} />
            </tr>
          </Fragment>
        );
      })}
      <Spacer height={virtualizer.getTotalSize() - (drawn.at(-1)?.end ?? 0)} />
    </tbody>
  );
}
