import type { Fate } from '@/files/import/ledger';
import type { Inquiry } from '@/files/import/questions';
import type { NameFinder } from '@/files/import/readers/names';
import type { DoubtfulLines } from '@/files/import/tables/line-filters';
import type { ReadingLog, HeadingPlace } from '@/files/import/tables/sheet';
import { cellText, type Row, type Table } from '@/files/import/tables/table';
import type { Votes } from '@/files/import/votes/found';

/** What a named format knows about its table. The general reader works out the rest from the values. */
export interface Layout extends HeadingPlace {
  /** Columns that the service adds, and which hold no votes. */
  serviceColumns?: readonly number[];
  /** Those of them that tell one voter from another. */
  voterColumns?: readonly number[];
  /** The service's own marks. Undefined for any other text. */
  readMark?: (text: string, column: number) => boolean | undefined;
  doubtfulLines?: readonly DoubtfulLines[];
  /** Null for a line of data. */
  knownFate?: (row: Row) => Fate | null;
  /** Present if it is a list of totals. */
  totals?: { received: string; blank: string };
}

/** A service whose export is a table. */
export interface TableFormat {
  name: string;
  /** Null unless the table's first `rows` carry the format's signature. */
  recognise(
    rows: readonly Row[],
    context: { table: Table; finder: NameFinder; inquiry: Inquiry },
  ): Layout | null;
}

/** A format with a grammar of its own. */
export interface TextFormat {
  name: string;
  /** `start` is the first few thousand characters. */
  recognise(start: string): boolean;
  read(
    text: { lines(): Iterable<Row>; withSemicolons(): Iterable<Row> },
    finder: NameFinder,
    log: ReadingLog,
  ): Votes;
}

export const columnsMatching = (row: Row, pattern: RegExp): number[] =>
  row.cells.flatMap((_, column) => (pattern.test(cellText(row, column)) ? [column] : []));

/** Responses whose cell in `column` shows that they were never sent. */
export const unfinishedResponses = (column: number | undefined, pattern: RegExp): DoubtfulLines[] =>
  column === undefined
    ? []
    : [
        {
          key: 'unfinished',
          reason: 'an unfinished response',
          applies: ({ cells }) => pattern.test(cells[column] ?? ''),
        },
      ];
