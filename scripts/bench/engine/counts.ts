import { boundsOf, COUNTED_LEVELS } from '@/engine/bounds';
import { countLevels, type Count } from '@/engine/cases/count';
import { estimateCases } from '@/engine/cases/estimate';
import type { Membership } from '@/engine/membership';
import type { Targets } from '@/engine/targets';
import { madeUpTable, membershipOf } from '@/engine/testing/made-up';
import type { Line } from '../line';
import { fasterLine, mustAgree, withinLine } from './lines';
import { countByListing } from './listing';
import { duration, timed } from './timing';

const countsOf = (membership: Membership): Count[] => Object.values(countLevels(membership));

function sizeOf(count: Count): { size: number; error: number } {
  if (count.kind === 'unknown') return { size: NaN, error: Infinity };
  return count.kind === 'exact'
    ? { size: Number(count.value), error: 0 }
    : { size: count.mantissa * 10 ** count.exponent, error: count.error };
}

/** Nothing can list this many, so each count is held to a fresh sample, within twice their intervals. */
function checkBySampling(work: string, targets: Targets, counts: Count[]): void {
  COUNTED_LEVELS.forEach((level, slot) => {
    const ours = sizeOf(counts[slot]!);
    const peer = sizeOf({ kind: 'estimate', ...estimateCases(boundsOf(targets, level), 'check')! });
    mustAgree(work, Math.abs(ours.size / peer.size - 1) <= 2 * Math.hypot(ours.error, peer.error), true);
  });
}

function listingLine(): Line {
  const membership = membershipOf(madeUpTable(4, 5), 12);
  const { targets } = membership;
  return fasterLine(
    'Three exact counts at 4×5, 12 seats, against listing with pruning',
    100,
    timed(() => countsOf(membership)),
    timed(() =>
      COUNTED_LEVELS.map((level): Count => ({
        kind: 'exact',
        value: countByListing(boundsOf(targets, level)),
      })),
    ),
  );
}

function timedCounts(work: string, height: number, width: number, seats: number) {
  const membership = membershipOf(madeUpTable(height, width), seats);
  const { targets } = membership;
  const { ms, answer } = timed(() => countsOf(membership));
  const title = `${work} at ${height}×${width}, ${seats} seats`;
  checkBySampling(title, targets, answer);
  return { title, ms, counts: answer };
}

function exactLine(height: number, width: number, seats: number, limitMs: number): Line {
  const { title, ms, counts } = timedCounts('Three exact counts', height, width, seats);
  const line = withinLine(title, limitMs, ms);
  const isExact = counts.every(({ kind }) => kind === 'exact');
  return isExact ? line : { ...line, measured: `${line.measured}, not all exact`, met: false };
}

function estimateLine(height: number, width: number, seats: number): Line {
  const { title, ms, counts } = timedCounts('Three counts or estimates', height, width, seats);
  const error = Math.max(...counts.map((count) => sizeOf(count).error));
  return {
    work: title,
    measured: `±${(100 * error).toFixed(1)}% in ${duration(ms)}`,
    goal: '±5% in 2 s',
    met: error <= 0.05 && ms <= 2000,
  };
}

export const countLines = (): Line[] => [
  listingLine(),
  exactLine(8, 6, 24, 50),
  exactLine(10, 10, 40, 2000),
  estimateLine(11, 7, 80),
  estimateLine(20, 20, 100),
];
