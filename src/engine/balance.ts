import { boundsOf, type Bounds, type Level, type Range } from './bounds';
import type { Membership } from './membership';
import { nearestBounds } from './flow/nearest';
import { anyFlow } from './flow/solve';
import { withinReach } from './rules';

/**
 * What a level asks for, counted in new seats. Continuing members can put that out of reach: a group that
 * already holds two seats where its share allows one has a maximum of −1.
 */
export const aimsOf = (membership: Pick<Membership, 'balancedTargets'>, level: Level): Bounds =>
  boundsOf(membership.balancedTargets, level);

function clipped(aims: Bounds): Bounds {
  const clip = (ranges: readonly Range[]) => ranges.map((range) => withinReach(range, aims.seats));
  return { seats: aims.seats, rows: clip(aims.rows), columns: clip(aims.columns), cells: clip(aims.cells) };
}

/**
 * The bounds of the admissible cases: of those that keep the rules on rows and columns, the ones that lie least
 * outside the level's aims. Everything that counts, lists or fills cases starts from these, and so need not know
 * which balance the plan has. They admit no case only where those rules contradict each other.
 */
export function admissibleBounds(
  membership: Pick<Membership, 'balancedTargets' | 'limits' | 'lineRules'>,
  level: Level,
): Bounds {
  const { balancedTargets, limits, lineRules } = membership;
  const aims = aimsOf(membership, level);
  if (lineRules.length > 0) return nearestBounds(limits, aims) ?? limits;
  // Targets that are none of them negative can always be rounded, in rows, columns and cells at once.
  if (balancedTargets.cells.every(({ numerator }) => numerator >= 0n)) return aims;
  const reachable = clipped(aims);
  return anyFlow(reachable) ? reachable : nearestBounds(limits, aims)!;
}

/** False where no table keeps the rules on rows and columns. */
export const hasCases = ({ lineRules, limits }: Membership): boolean =>
  lineRules.length === 0 || anyFlow(limits) !== null;
