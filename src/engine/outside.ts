import { sum } from '@/base/arrays';
import { breaches, type Bounds, type Breach, type Case } from './bounds';

/** The seats by which a case misses its bounds: added over the rows and columns, and over the cells. */
export interface Outside {
  lines: number;
  cells: number;
}

const seatsMissed = ({ value, limit }: Breach): number => Math.abs(value - limit);

export function outsideOf(aims: Bounds, seats: Case): Outside {
  const missed = breaches(aims, seats);
  return {
    lines: sum(missed.filter(({ kind }) => kind !== 'cell').map(seatsMissed)),
    cells: sum(missed.filter(({ kind }) => kind === 'cell').map(seatsMissed)),
  };
}

/** The bounds that `after` misses by more than `before` does. */
export function worsenedBreaches(aims: Bounds, before: Case, after: Case): Breach[] {
  const keyOf = ({ kind, index, side }: Breach) => `${kind} ${index} ${side}`;
  const missedBefore = new Map(breaches(aims, before).map((breach) => [keyOf(breach), seatsMissed(breach)]));
  return breaches(aims, after).filter(
    (breach) => seatsMissed(breach) > (missedBefore.get(keyOf(breach)) ?? 0),
  );
}

/** Negative where `a` is the nearer: rows and columns count first. */
export const compareOutside = (a: Outside, b: Outside): number => a.lines - b.lines || a.cells - b.cells;
