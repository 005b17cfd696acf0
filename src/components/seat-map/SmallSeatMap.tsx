import { times } from '@/base/arrays';
import type { Case } from '@/engine/bounds';
import type { Membership } from '@/engine/membership';

/** In a cell one unit wide and high: up to this many seats are dots, and more are a number. */
const MOST_DOTS = 4;
/** A larger table has no room for numbers either, and shades its cells. */
const MOST_LINES_WITH_NUMBERS = 14;
const SHADES = 4;

const DOT_PLACES = [
  [[0.5, 0.5]],
  [
    [0.29, 0.5],
    [0.71, 0.5],
  ],
  [
    [0.29, 0.3],
    [0.71, 0.3],
    [0.5, 0.7],
  ],
  [
    [0.29, 0.29],
    [0.71, 0.29],
    [0.29, 0.71],
    [0.71, 0.71],
  ],
] as const;

/** The side of one cell, in rem. */
export function smallCellSize({ rows, columns }: Membership): number {
  const lines = Math.max(rows.length, columns.length);
  if (lines <= 5) return 1.1;
  return lines <= MOST_LINES_WITH_NUMBERS ? 0.9 : 11 / lines;
}

/** The cells that have seats, each with its place in the grid. */
type FilledCells = readonly { count: number; x: number; y: number }[];

const Shades = ({ filled, most }: { filled: FilledCells; most: number }) =>
  times(SHADES, (shade) => {
    const cells = filled.filter(({ count }) => Math.ceil((count / most) * SHADES) === shade + 1);
    return (
      <path
        key={shade}
        d={cells.map(({ x, y }) => `M${x} ${y}h1v1h-1z`).join('')}
        fillOpacity={(shade + 1) / SHADES}
      />
    );
  });

function Dots({ filled }: { filled: FilledCells }) {
  const centres = filled.flatMap(({ count, x, y }) =>
    DOT_PLACES[count - 1]!.map(([right, down]) => `M${x + right} ${y + down}h0`),
  );
  return <path d={centres.join('')} stroke="currentColor" strokeWidth={0.38} strokeLinecap="round" />;
}

const Numbers = ({ filled }: { filled: FilledCells }) =>
  filled.map(({ count, x, y }) => (
    <text
      key={`${x} ${y}`}
      x={x + 0.5}
      y={y + 0.76}
      fontSize={count > 99 ? 0.5 : 0.72}
      fontWeight={600}
      textAnchor="middle"
    >
      {count}
    </text>
  ));

/** A case at a glance: the table's grid with a dot for each new seat. The large map says which cell is which. */
export function SmallSeatMap({ seats, membership }: { seats: Case; membership: Membership }) {
  const width = membership.columns.length;
  const height = membership.rows.length;
  const most = Math.max(...seats);
  const isShaded = Math.max(width, height) > MOST_LINES_WITH_NUMBERS;
  const filled = seats.flatMap((count, cell) =>
    count > 0 ? [{ count, x: cell % width, y: Math.floor(cell / width) }] : [],
  );
  const grid =
    times(height + 1, (y) => `M0 ${y}h${width}`).join('') +
    times(width + 1, (x) => `M${x} 0v${height}`).join('');
  const SeatsInCells = most <= MOST_DOTS ? Dots : Numbers;
  return (
    <svg
      viewBox={`-0.05 -0.05 ${width + 0.1} ${height + 0.1}`}
      width="100%"
      height="100%"
      fill="currentColor"
      aria-hidden
    >
      <path
        d={isShaded ? `M0 0h${width}v${height}H0z` : grid}
        fill="none"
        stroke="var(--bar)"
        strokeWidth={0.04}
      />
      {isShaded ? <Shades filled={filled} most={most} /> : <SeatsInCells filled={filled} />}
    </svg>
  );
}
