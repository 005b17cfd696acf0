import { filled, indices, sum } from '@/base/arrays';
import type { Bounds, Range } from '@/engine/bounds';
import type { CaseIndex } from './case-index-type';
import { Shapes } from './shapes';

/*
 * Counts cases whose cells are unbounded, by the Robinson–Schensted–Knuth correspondence (Knuth, "Permutations,
 * matrices, and generalized Young tableaux", 1970). A shape is a stack of rows of boxes, none longer than the one above.
 * A strip adds boxes to a shape, no two in one column. Each table of seats is one pair of ways to grow the same shape:
 * by a strip for each of the table's rows, and by a strip for each of its columns. So rows and columns are counted
 * apart, and the count is the sum over the shapes of the two counts multiplied.
 *
 * Take two rows and two columns with one seat each. Two boxes lie side by side or one above the other, and each of
 * those shapes grows in one way, a box at a time. That gives 1 × 1 + 1 × 1 = 2 cases: the two diagonals.
 */

/** Shapes visited, times their depth. Known before any work is done. */
const WORK_BUDGET = 150_000_000;
const MOST_SHAPES = 1_500_000;

/** One row or column: the size of its strip, and the sizes that the tableau can have before and after it. */
interface Stage {
  line: number;
  strip: Range;
  before: Range;
  after: Range;
}

/** Small lines go first, so that the many large shapes are met by few stages. */
function stagesOf(lines: readonly Range[], seats: number): Stage[] {
  let before = { min: 0, max: 0 };
  let restMin = sum(lines.map(({ min }) => min));
  let restMax = sum(lines.map(({ max }) => max));
  return indices(lines.length)
    .sort((a, b) => lines[a]!.min - lines[b]!.min)
    .map((line) => {
      const strip = lines[line]!;
      restMin -= strip.min;
      restMax -= strip.max;
      const after = {
        min: Math.max(before.min + strip.min, seats - restMax),
        max: Math.min(before.max + strip.max, seats - restMin),
      };
      const stage = { line, strip, before, after };
      before = after;
      return stage;
    });
}

function workOf(shapes: Shapes, stages: readonly Stage[]): number {
  let work = 0;
  for (const { strip, before, after } of stages) {
    for (let size = before.min; size <= before.max; size++) {
      work += shapes.first[Math.min(size + strip.max, after.max) + 1]! - shapes.first[size]!;
    }
  }
  return work * shapes.depth;
}

/** For each stage, the number of tableaux of each shape that it can end on, from the first such shape. */
function grow(shapes: Shapes, steps: ReturnType<Shapes['stepsByRow']>, stages: readonly Stage[]): bigint[][] {
  const { first } = shapes;
  const layers = [[1n]];
  stages.forEach(({ strip, before, after }, stage) => {
    const next = filled(first[after.max + 1]! - first[after.min]!, 0n);
    for (let size = before.min; size <= before.max; size++) {
      const top = Math.min(size + strip.max, after.max);
      const base = first[size]!;
      const ways = filled(first[top + 1]! - base, 0n);
      const source = layers[stage]!;
      for (let shape = base; shape < first[size + 1]!; shape++)
        ways[shape - base] = source[shape - first[before.min]!]!;
      // Lengthening the lowest row first never puts two new boxes in one column: that is a strip.
      for (let row = Math.min(stage, shapes.depth - 1); row >= 0; row--) {
        const { smaller, larger, start } = steps[row]!;
        for (let step = start[size + 1]!; step < start[top + 1]!; step++) {
          const from = ways[smaller[step]! - base]!;
          if (from !== 0n) ways[larger[step]! - base]! += from;
        }
      }
      for (let shape = first[Math.max(size + strip.min, after.min)]!; shape < first[top + 1]!; shape++) {
        const found = ways[shape - base]!;
        if (found !== 0n) next[shape - first[after.min]!]! += found;
      }
    }
    layers.push(next);
  });
  return layers;
}

/** The tableau with this position among those of a shape: each box holds the stage that added it. */
function tableauAt(
  shapes: Shapes,
  stages: readonly Stage[],
  layers: bigint[][],
  end: number[],
  position: bigint,
): number[][] {
  const tableau = end.map((length) => filled(length, 0));
  let outer = end;
  for (let stage = stages.length - 1; stage >= 0; stage--) {
    const { strip, before } = stages[stage]!;
    const outerSize = sum(outer);
    const least = Math.max(before.min, outerSize - strip.max);
    const most = Math.min(before.max, outerSize - strip.min);
    const inner = [...outer];
    const peel = (row: number, size: number): boolean => {
      if (row === inner.length) {
        const ways =
          size > most ? 0n : layers[stage]![shapes.numberOf(inner, size) - shapes.first[before.min]!]!;
        if (position < ways) return true;
        position -= ways;
        return false;
      }
      for (let cut = 0; outer[row]! - cut >= (outer[row + 1] ?? 0) && size - cut >= least; cut++) {
        inner[row] = outer[row]! - cut;
        if (peel(row + 1, size - cut)) return true;
      }
      return false;
    };
    peel(0, outerSize);
    inner.forEach((length, row) => tableau[row]!.fill(stage, length, outer[row]));
    outer = inner;
  }
  return tableau;
}

/** Undoes row insertion, last box first; gives the row stage and column stage of every seat. */
function* unbump(recording: number[][], insertion: number[][], stages: number): Generator<[number, number]> {
  for (let stage = stages - 1; stage >= 0; stage--) {
    for (const [row, boxes] of recording.entries()) {
      while (boxes.at(-1) === stage) {
        boxes.pop();
        let bumped = insertion[row]!.pop()!;
        for (let above = row - 1; above >= 0; above--) {
          const entries = insertion[above]!;
          const slot = entries.findLastIndex((entry) => entry < bumped);
          const displaced = entries[slot]!;
          entries[slot] = bumped;
          bumped = displaced;
        }
        yield [stage, bumped];
      }
    }
  }
}

export function tableauIndex({ seats, rows, columns }: Bounds, effort: number): CaseIndex | null {
  const shapes = new Shapes(seats, Math.max(1, Math.min(rows.length, columns.length, seats)));
  const rowStages = stagesOf(rows, seats);
  const columnStages = stagesOf(columns, seats);
  const work = workOf(shapes, [...rowStages, ...columnStages]);
  if (shapes.first.at(-1)! > effort * MOST_SHAPES || work > effort * WORK_BUDGET) return null;
  const steps = shapes.stepsByRow();
  const rowLayers = grow(shapes, steps, rowStages);
  const columnLayers = grow(shapes, steps, columnStages);
  const byColumns = columnLayers.at(-1)!;
  let count = 0n;
  const starts = rowLayers.at(-1)!.map((ways, shape) => {
    const start = count;
    count += ways * byColumns[shape]!;
    return start;
  });

  const at = (position: bigint) => {
    const which = starts.findLastIndex((start) => start <= position);
    const shape = shapes.shapeOf(shapes.first[seats]! + which, seats);
    const within = position - starts[which]!;
    const recording = tableauAt(shapes, rowStages, rowLayers, shape, within / byColumns[which]!);
    const insertion = tableauAt(shapes, columnStages, columnLayers, shape, within % byColumns[which]!);
    const table = filled(rows.length * columns.length, 0);
    for (const [row, column] of unbump(recording, insertion, rows.length)) {
      table[rowStages[row]!.line * columns.length + columnStages[column]!.line]!++;
    }
    return table;
  };
  return { count, at };
}
