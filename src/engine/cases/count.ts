import { boundsOf, COUNTED_LEVELS, type Bounds, type CountedLevel } from '../bounds';
import { anyFlow } from '../flow/solve';
import type { Targets } from '../targets';
import { indexCases } from './case-index';
import { estimateCases, type Estimate } from './estimate';

export type Count =
  | { kind: 'exact'; value: bigint }
  | ({ kind: 'estimate' } & Estimate)
  /** There are cases, but sampling met too few to say how many. */
  | { kind: 'unknown' };

export type Counts = Partial<Record<CountedLevel, Count>>;

export function countCases(bounds: Bounds): Count {
  const index = indexCases(bounds);
  if (index) return { kind: 'exact', value: index.count };
  if (!anyFlow(bounds)) return { kind: 'exact', value: 0n };
  const estimate = estimateCases(bounds);
  return estimate && estimate.error < 1 ? { kind: 'estimate', ...estimate } : { kind: 'unknown' };
}

export function countLevels(targets: Targets, onProgress?: (sofar: Counts) => void): Counts {
  const counts: Counts = {};
  for (const level of COUNTED_LEVELS) {
    counts[level] = countCases(boundsOf(targets, level));
    onProgress?.(counts);
  }
  return counts;
}
