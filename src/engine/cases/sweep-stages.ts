import { filled, indices, sum, toRows } from '@/base/arrays';
import { exactly, type Bounds, type Range } from '@/engine/bounds';

interface Line {
  /** The table's row, or −1 for the spare row that takes up what columns stay under their maximums. */
  row: number;
  total: Range;
  caps: readonly number[];
}

/** One step of the sweep. */
export interface Stage extends Line {
  /** Equal for columns that are interchangeable from this stage on. */
  kinds: number[];
  /** What the later stages can still take: in each column, and in all. */
  roomAfter: number[];
  totalAfter: Range;
}

const stageBefore = (next: Stage, line: Line): Stage => ({
  ...line,
  kinds: line.caps.map((cap, column) =>
    line.caps.findIndex((other, peer) => other === cap && next.kinds[peer] === next.kinds[column]),
  ),
  roomAfter: next.roomAfter.map((room, column) => room + next.caps[column]!),
  totalAfter: { min: next.totalAfter.min + next.total.min, max: next.totalAfter.max + next.total.max },
});

export function stagesOf({ seats, rows, columns, cells }: Bounds): Stage[] {
  const caps = toRows(
    cells.map(({ max }) => max),
    columns.length,
  );
  const none = filled(columns.length, 0);
  const stages: Stage[] = [
    { row: -1, total: exactly(0), caps: none, kinds: none, roomAfter: none, totalAfter: exactly(0) },
  ];
  const unevenness = caps.map((line) => line.filter((cap) => cap < Math.max(...line)).length);
  // Uneven rows go first: once they are past, more columns are alike.
  const order = indices(rows.length).sort(
    (a, b) => unevenness[b]! - unevenness[a]! || rows[b]!.min - rows[a]!.min,
  );
  for (const row of order.reverse())
    stages.unshift(stageBefore(stages[0]!, { row, total: rows[row]!, caps: caps[row]! }));
  const spare = {
    row: -1,
    total: exactly(sum(columns.map(({ max }) => max)) - seats),
    caps: columns.map(({ min, max }) => max - min),
  };
  return [stageBefore(stages[0]!, spare), ...stages];
}
