import { admissibleBounds, hasCases } from '@/engine/balance';
import { COUNTED_LEVELS, type Bounds, type CountedLevel } from '@/engine/bounds';
import { anyFlow } from '@/engine/flow/solve';
import type { Membership } from '@/engine/membership';
import { GLANCE, indexCases } from './case-index';
import { estimateCases, type Estimate } from './estimate';

export type Count =
  | { kind: 'exact'; value: bigint }
  | ({ kind: 'estimate' } & Estimate)
  /** There are cases, but sampling met too few to say how many. */
  | { kind: 'unknown' };

export type Counts = Partial<Record<CountedLevel, Count>>;

export function countCases(bounds: Bounds, effort = 1): Count {
  const index = indexCases(bounds, effort);
  if (index) return { kind: 'exact', value: index.count };
  if (!anyFlow(bounds)) return { kind: 'exact', value: 0n };
  const estimate = estimateCases(bounds);
  return estimate && estimate.error < 1 ? { kind: 'estimate', ...estimate } : { kind: 'unknown' };
}

/** Cheap levels come first, so that none waits on a costly one. */
export function countLevels(membership: Membership, onProgress?: (sofar: Counts) => void): Counts {
  const none: Count = { kind: 'exact', value: 0n };
  if (!hasCases(membership)) return { 1: none, 2: none, 3: none };
  const counts: Counts = {};
  for (const level of COUNTED_LEVELS) {
    const index = indexCases(admissibleBounds(membership, level), GLANCE);
    if (!index) continue;
    counts[level] = { kind: 'exact', value: index.count };
    onProgress?.(counts);
  }
  for (const level of COUNTED_LEVELS) {
    if (counts[level]) continue;
    counts[level] = countCases(admissibleBounds(membership, level));
    onProgress?.(counts);
  }
  return counts;
}
