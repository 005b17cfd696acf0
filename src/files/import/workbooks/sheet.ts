export interface WorkbookRow {
  cells: string[];
  /** The sheet's row number, from 1. */
  line: number;
  isHidden?: boolean;
}

export interface WorkbookSheet {
  name: string;
  isHidden: boolean;
  /** Indices into a row's cells. */
  hiddenColumns: ReadonlySet<number>;
  /** Rows of one width. One empty row stands for each gap. */
  rows(): Iterable<WorkbookRow>;
}
