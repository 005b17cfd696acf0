import { aimsOf } from '@/engine/balance';
import { breaches, type Bounds, type Breach, type Place, type Range } from '@/engine/bounds';
import type { Election } from '@/engine/election';
import { atPlace, partOfTable, totalsOf } from '@/engine/membership';
import { outsideOf, type Outside } from '@/engine/outside';
import type { Board, Contest } from '@/engine/solver/contest';
import { bestBoard } from '@/engine/solver/solver';
import { shortfallOf, type Shortfall } from './shortfall';

/** How the nearest boards miss their bounds. It is known before the vote. */
export interface GivingWay {
  shortfall: Shortfall;
  outside: Outside;
  /** Missed by every nearest board, each by the least that it can be. */
  certain: Breach[];
  /** The votes decide where the rest falls, among these. */
  possible: Place[];
}

function narrowedAt(bounds: Bounds, place: Place, limit: Partial<Range>): Bounds {
  const { min, max } = atPlace(bounds, place);
  const range = { min: Math.max(min, limit.min ?? min), max: Math.min(max, limit.max ?? max) };
  const part = partOfTable(place.kind);
  return { ...bounds, [part]: bounds[part].with(place.index, range) };
}

/** `contest` is among the nearest boards, without votes, and `board` is one of them. */
export function givingWay(election: Election, contest: Contest, board: Board): GivingWay {
  const aims = aimsOf(election.membership, election.level);
  const seatsWhere = (place: Place, limit: Partial<Range>): number | null => {
    const bounds = narrowedAt(contest.bounds, place, limit);
    const { min, max } = atPlace(bounds, place);
    const found = min <= max && bestBoard({ ...contest, bounds });
    return found ? atPlace(totalsOf(found.seats, aims.columns.length), place) : null;
  };

  function mildest(breach: Breach): Breach | null {
    const { side, limit, value } = breach;
    const milder = seatsWhere(breach, side === 'max' ? { max: value - 1 } : { min: value + 1 });
    if (milder === null) return breach;
    const isMet = side === 'max' ? milder <= limit : milder >= limit;
    return isMet ? null : mildest({ ...breach, value: milder });
  }
  const certain = breaches(aims, board.seats).flatMap((breach) => mildest(breach) ?? []);

  function canMissByMore(place: Place): boolean {
    const { min, max } = atPlace(aims, place);
    const known = certain.find(({ kind, index }) => kind === place.kind && index === place.index)?.value;
    return (
      seatsWhere(place, { max: Math.min(min, known ?? min) - 1 }) !== null ||
      seatsWhere(place, { min: Math.max(max, known ?? max) + 1 }) !== null
    );
  }
  const places = (['row', 'column', 'cell'] as const).flatMap((kind) =>
    aims[`${kind}s`].map((_, index) => ({ kind, index })),
  );
  return {
    shortfall: shortfallOf(election),
    outside: outsideOf(aims, board.seats),
    certain,
    possible: places.filter(canMissByMore),
  };
}
