import type { ReactNode } from 'react';
import { Select } from '@/ui/Select';
import styles from './DataTable.module.css';
import type { Table } from './use-rows';

interface Props {
  label: string;
  table: Table;
  groupings: readonly { id: string; heading: string }[];
  selectedCount: number;
  /** What can be done to the selection. */
  children: ReactNode;
}

export function TableTools({ label, table, groupings, selectedCount, children }: Props) {
  const options = [
    { value: '', label: 'No groups' },
    ...groupings.map(({ id, heading }) => ({ value: id, label: `Group by ${heading}` })),
  ];
  return (
    <div className={`row ${styles.tools}`}>
      <input
        type="search"
        aria-label={`Filter: ${label}`}
        placeholder="Filter…"
        value={String((table.state.globalFilter as string | undefined) ?? '')}
        onChange={(event) => table.setGlobalFilter(event.target.value)}
      />
      <Select
        aria-label={`Group: ${label}`}
        options={options}
        value={table.state.grouping[0] ?? ''}
        onChange={(id) => table.setGrouping(id ? [id] : [])}
      />
      <span role="status" className="muted" style={{ marginInlineStart: 'auto' }}>
        {selectedCount > 0 && `${selectedCount.toLocaleString('en')} selected`}
      </span>
      {selectedCount > 0 && children}
    </div>
  );
}
