import { filled, indices, times, toColumns, toRows } from '@/base/arrays';
import { exactly, type Bounds, type Range } from '@/engine/bounds';
import type { Contest, Quota } from './contest';

/**
 * A contest as sums that must each lie within a range. The variables are the candidates, each 0 or 1. Under a leeway,
 * more follow: the seats by which each row, column and cell is over its aim, and under it.
 */
export class Constraints {
  /** The seats, then each bound and quota that some board could break. These first sums count only candidates. */
  readonly quotas: Quota[];
  readonly ranges: Range[];
  /** For each variable: its approvals, and the most that it can be. The least is 0. */
  readonly gains: number[];
  readonly most: number[];
  /** A variable's terms run from its start to the next variable's. Each adds it to a sum, or takes it away. */
  readonly starts: Int32Array;
  readonly sumOfTerm: Int32Array;
  readonly signOfTerm: Float64Array;
  private readonly terms: [sum: number, sign: number][][];

  /** With `keepsEveryCell`, each cell has a sum whatever its bounds, so that they can be narrowed later. */
  constructor(contest: Contest, keepsEveryCell = false) {
    const { bounds, candidates, quotas, leeway } = contest;
    const { seats } = bounds;
    const everyone = { ...exactly(seats), candidates: indices(candidates.length) };
    const canBreak = (quota: Quota) => quota.min > 0 || quota.max < Math.min(seats, quota.candidates.length);
    const { lines, cells } = asQuotas(contest, bounds);
    this.quotas = [
      everyone,
      ...(keepsEveryCell ? cells : cells.filter(canBreak)),
      ...[...lines, ...quotas].filter(canBreak),
    ].map((quota) => ({ ...quota, max: Math.min(quota.max, seats) }));
    this.ranges = [];
    this.gains = candidates.map(({ approvals }) => approvals);
    this.most = candidates.map(() => 1);
    this.terms = candidates.map(() => []);
    for (const quota of this.quotas) this.addSum(quota);
    if (leeway) {
      const aims = asQuotas(contest, leeway.aims);
      this.addLeeway(aims.lines.filter(canBreak), leeway.lines);
      this.addLeeway(aims.cells.filter(canBreak), leeway.cells);
    }

    this.starts = new Int32Array(this.terms.length + 1);
    this.terms.forEach(({ length }, variable) => {
      this.starts[variable + 1] = this.starts[variable]! + length;
    });
    this.sumOfTerm = new Int32Array(this.starts.at(-1)!);
    this.signOfTerm = new Float64Array(this.sumOfTerm.length);
    let term = 0;
    for (const terms of this.terms) {
      for (const [sum, sign] of terms) {
        this.sumOfTerm[term] = sum;
        this.signOfTerm[term++] = sign;
      }
    }
  }

  /** Only with `keepsEveryCell`, and within the contest's own bounds. */
  boundCells(cells: readonly Range[]): void {
    cells.forEach(({ min, max }, cell) =>
      Object.assign(this.quotas[1 + cell]!, { min, max: Math.min(max, this.quotas[0]!.max) }),
    );
  }

  private addSum(quota: Quota): number {
    const sum = this.ranges.push(quota) - 1;
    for (const candidate of quota.candidates) this.terms[candidate]!.push([sum, 1]);
    return sum;
  }

  /** Each aim is met once the seats over are taken away and the seats under are added. Together they have a limit. */
  private addLeeway(aims: readonly Quota[], limit: number): void {
    const outside = this.addSum({ min: 0, max: limit, candidates: [] });
    for (const aim of aims) {
      // A least can be above all the seats, which stand for no most.
      const sum = this.addSum({ ...aim, max: Math.max(aim.min, aim.max) });
      for (const sign of [-1, 1]) {
        const most = Math.min(limit, sign < 0 ? aim.candidates.length - aim.max : aim.min);
        if (most <= 0) continue;
        this.gains.push(0);
        this.most.push(most);
        this.terms.push([
          [sum, sign],
          [outside, 1],
        ]);
      }
    }
  }

  areQuotasKept(elected: readonly number[]): boolean {
    const { starts, sumOfTerm } = this;
    const held = filled(this.ranges.length, 0);
    for (const candidate of elected) {
      for (let term = starts[candidate]!; term < starts[candidate + 1]!; term++) held[sumOfTerm[term]!]!++;
    }
    return this.quotas.every(({ min, max }, sum) => min <= held[sum]! && held[sum]! <= max);
  }

  /** What one unit of a variable comes to, at a weight for each sum. */
  weigh(variable: number, weights: Float64Array): number {
    const { starts, sumOfTerm, signOfTerm } = this;
    let total = 0;
    for (let term = starts[variable]!, end = starts[variable + 1]!; term < end; term++)
      total += signOfTerm[term]! * weights[sumOfTerm[term]!]!;
    return total;
  }
}

function asQuotas({ candidates }: Contest, { rows, columns, cells }: Bounds) {
  const byCell = times(cells.length, (): number[] => []);
  candidates.forEach(({ cell }, candidate) => byCell[cell]!.push(candidate));
  const over = (ranges: readonly Range[], groups: number[][]) =>
    ranges.map(({ min, max }, index): Quota => ({ min, max, candidates: groups[index]! }));
  const joined = (lines: number[][][]) => lines.map((line) => ([] as number[]).concat(...line));
  return {
    lines: [
      ...over(rows, joined(toRows(byCell, columns.length))),
      ...over(columns, joined(toColumns(byCell, columns.length))),
    ],
    cells: over(cells, byCell),
  };
}
