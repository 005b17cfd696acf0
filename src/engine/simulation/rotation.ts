import { filled } from '@/base/arrays';
import type { Membership } from '@/engine/membership';

/** When the seats fall vacant, in years from this election. */
export interface Rotation {
  /** For each continuing member. */
  continuing: readonly number[];
  /** For each seat that is filled now, longest first. */
  elected: readonly number[];
  termLength: number;
}

/** Without terms: an election every year of as many seats as now, with the continuing members leaving in their order. */
export function assumedRotation({ continuing, targets: { seats } }: Membership): Rotation {
  const termLength = Math.ceil(continuing.length / seats) + 1;
  return {
    continuing: continuing.map((_, index) => 1 + Math.floor(index / seats)),
    elected: filled(seats, termLength),
    termLength,
  };
}
