import type { Case } from '@/engine/bounds';

/** The cases within some bounds, counted exactly and numbered from 0 in a fixed order. */
export interface CaseIndex {
  count: bigint;
  at(position: bigint): Case;
}
