/** Headings that hold a user's names, which may run right to left. */
export const ColumnHeadings = ({ names }: { names: readonly string[] }) =>
  names.map((name, column) => (
    <th key={column} scope="col">
      <bdi>{name}</bdi>
    </th>
  ));

export const RowHeading = ({ name }: { name: string }) => (
  <th scope="row">
    <bdi>{name}</bdi>
  </th>
);
