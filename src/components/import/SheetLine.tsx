import { useEffect, useRef } from 'react';
import { numberText } from '@/base/text';
import type { Account, ShownLine } from '@/files/import/ledger';
import { classes } from '@/ui/classes';
import styles from './SheetView.module.css';

export interface Counting {
  counts: boolean;
  isTabStop: boolean;
  toggle: () => void;
}

interface Props {
  shown: ShownLine;
  /** Between the line that is shown above and this one. */
  linesPassed: number;
  columns: Account['columns'];
  isIgnored: readonly boolean[];
  isFaulty: boolean;
  /** Null where this line is not offered as the headings, and undefined where none is. */
  heading: { name: string; isChosen: boolean; choose: () => void } | null | undefined;
  counting: Counting | null;
}

/** Shorter gaps are mostly empty lines, which the numbers show well enough. */
const GAP_WORTH_A_LINE = 4;

function fateText({ fate }: ShownLine): string {
  if (fate?.kind === 'left-out') return `left out as ${fate.reason}`;
  return fate?.kind === 'heading' ? 'headings' : '';
}

export function SheetLine({ shown, linesPassed, columns, isIgnored, isFaulty, heading, counting }: Props) {
  const { line, cells, fate, struck } = shown;
  const row = useRef<HTMLTableRowElement>(null);
  // Only the sheet scrolls, so that the error above it stays in view.
  useEffect(() => {
    if (isFaulty) row.current?.closest('.scrolls')?.scrollTo({ top: row.current.offsetTop - 140 });
  }, [isFaulty]);
  const label = (
    <span>
      {line} <span className={styles.reason}>{isFaulty ? 'cannot be read' : fateText(shown)}</span>
    </span>
  );
  return (
    <>
      {linesPassed >= GAP_WORTH_A_LINE && (
        <tr className={styles.gap}>
          <td colSpan={Math.max(1, columns.length) + (heading === undefined ? 1 : 2)}>
            Lines {numberText(line - linesPassed)} to {numberText(line - 1)} are not shown.
          </td>
        </tr>
      )}
      <tr ref={row} data-fate={isFaulty ? 'faulty' : fate?.kind}>
        {heading !== undefined && (
          <td className={styles.control}>
            {heading && (
              <input
                type="radio"
                name={heading.name}
                aria-label={`Line ${line} holds the headings`}
                checked={heading.isChosen}
                onChange={heading.choose}
              />
            )}
          </td>
        )}
        <th scope="row" className={styles.fate}>
          {counting ? (
            <label>
              <input
                type="checkbox"
                aria-label={`Count line ${line}`}
                tabIndex={counting.isTabStop ? 0 : -1}
                checked={counting.counts}
                onChange={counting.toggle}
              />
              {label}
            </label>
          ) : (
            label
          )}
        </th>
        {columns.length === 0 && <td>{cells.join('; ')}</td>}
        {columns.map(({ column }, place) => (
          <td key={column} className={classes(isIgnored[place] && styles.unused)}>
            <bdi>{struck?.includes(column) ? <s>{cells[column]}</s> : cells[column]}</bdi>
          </td>
        ))}
      </tr>
    </>
  );
}
