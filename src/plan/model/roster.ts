/** How the values under one heading of a roster become the rows, or the columns, of the table. */
export interface Grouping {
  heading: string;
  /** `line` is a row's or a column's id, or null where such members are left out. */
  groups: readonly { value: string; line: string | null }[];
}

/** How the last roster was read, so that next year's is read alike. It holds values such as countries, and nothing of any member. */
export interface RosterMapping {
  rows: Grouping;
  columns: Grouping;
  filters: readonly { heading: string; kept: readonly string[]; dropped: readonly string[] }[];
}

export const withLinesMapped = (grouping: Grouping, map: (line: string) => string): Grouping => ({
  ...grouping,
  groups: grouping.groups.map(({ value, line }) => ({ value, line: line === null ? null : map(line) })),
});
