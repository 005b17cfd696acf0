import { indices, toRows } from '@/base/arrays';
import type { Case } from '@/engine/bounds';
import type { Fraction } from '@/base/fraction';
import { randomBelow, seededRandom } from '@/engine/random';
import type { Targets } from '@/engine/targets';

/**
 * Cox's rounding. With a spare row and column that make every line whole, fractional entries lie on cycles.
 * Each step moves a cycle up or down until an entry is whole, at odds that leave every mean unchanged
 * (Cox, "A constructive procedure for unbiased controlled rounding", 1987). A cycle that can rise by 0.3 or fall by 0.1
 * rises one time in four.
 */
export function unbiasedRounding(targets: Targets, seed: string): Case {
  const random = seededRandom(seed);
  const whole = targets.cells[0]!.denominator;
  const spare = ({ numerator }: Fraction) => (whole - (numerator % whole)) % whole;
  const width = targets.columns.length + 1;
  const table = [
    ...toRows(targets.cells, width - 1).flatMap((line, row) => [
      ...line.map(({ numerator }) => numerator),
      spare(targets.rows[row]!),
    ]),
    ...targets.columns.map(spare),
    0n,
  ];
  const height = table.length / width;
  const isFractional = (entry: number) => table[entry]! % whole !== 0n;

  const cycleFrom = (start: number): number[] => {
    const path = [start];
    const leftBy = new Map([[Math.floor(start / width), 0]]);
    for (;;) {
      const last = path.at(-1)!;
      const row = Math.floor(last / width);
      const column = last % width;
      const isInColumn = path.length % 2 === 1;
      const line = isInColumn ? height + column : row;
      if (leftBy.has(line)) return path.slice(leftBy.get(line));
      leftBy.set(line, path.length);
      const entries = isInColumn
        ? indices(height).map((other) => other * width + column)
        : indices(width).map((other) => row * width + other);
      path.push(entries.find((entry) => entry !== last && isFractional(entry))!);
    }
  };

  for (let start = 0; start < table.length; start++) {
    while (isFractional(start)) {
      const cycle = cycleFrom(start);
      const roomWhen = (rising: number) =>
        cycle
          .map((entry, step) =>
            step % 2 === rising ? whole - (table[entry]! % whole) : table[entry]! % whole,
          )
          .reduce((a, b) => (a < b ? a : b));
      const up = roomWhen(0);
      const down = roomWhen(1);
      const change = randomBelow(up + down, random) < down ? up : -down;
      for (const [step, entry] of cycle.entries()) table[entry]! += step % 2 === 0 ? change : -change;
    }
  }
  return toRows(table, width)
    .slice(0, -1)
    .flatMap((line) => line.slice(0, -1).map((entry) => Number(entry / whole)));
}
