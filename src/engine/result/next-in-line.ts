import { admissibleBounds, aimsOf } from '@/engine/balance';
import { breaches, narrowCells, type Case } from '@/engine/bounds';
import { canBeElected, ranking, type Election } from '@/engine/election';
import { nearestBounds } from '@/engine/flow/nearest';
import { anyFlow } from '@/engine/flow/solve';
import { countByCell } from '@/engine/membership';
import { compareOutside, outsideOf, type Outside } from '@/engine/outside';
import { demandsOf } from './open-seats';

/** Whether a winner's place can go to another candidate without breaking a rule on an attribute. */
function ruleKeeper(election: Election, elected: readonly number[], open: number) {
  const seated = new Set(elected);
  const demands = demandsOf(election);
  const held = demands.map(({ candidates }) => candidates.filter((index) => seated.has(index)).length);
  const demandsOn = election.candidates.map((): number[] => []);
  demands.forEach(({ candidates }, demand) => candidates.forEach((index) => demandsOn[index]!.push(demand)));
  return (leaver: number, heir: number): boolean => {
    const unmet = election.membership.attributes.map(() => 0);
    for (const [demand, { attribute, min, max }] of demands.entries()) {
      const now =
        held[demand]! -
        Number(demandsOn[leaver]!.includes(demand)) +
        Number(demandsOn[heir]!.includes(demand));
      if (now > max) return false;
      unmet[attribute]! += Math.max(0, min - now);
    }
    return unmet.every((count) => count <= open);
  };
}

/** How far outside the board lies once a seat has moved between two cells. Null where that is not allowed. */
function distanceAfterMove({ membership, level, ifShort }: Election, seats: Case, open: number) {
  const aims = aimsOf(membership, level);
  const allowed = ifShort === 'stop' ? admissibleBounds(membership, level) : membership.limits;
  function distance(from: number, to: number): Outside | null {
    const moved = seats.map((held, cell) => held - Number(cell === from) + Number(cell === to));
    if (open === 0) return breaches(allowed, moved).length > 0 ? null : outsideOf(aims, moved);
    const placedBest = nearestBounds(
      narrowCells(allowed, (cell) => ({ min: moved[cell]! })),
      aims,
    );
    return placedBest && outsideOf(aims, anyFlow(placedBest)!.seats());
  }
  const known = new Map<number, Outside | null>();
  return (from: number, to: number): Outside | null => {
    const key = from * seats.length + to;
    if (!known.has(key)) known.set(key, distance(from, to));
    return known.get(key) ?? null;
  };
}

/**
 * For each member of a board, who would take their seat: of those who could without breaking a rule, the ones who
 * leave the board least outside, and of them the most approved. `declined` are passed over.
 */
export function nextInLine(
  election: Election,
  elected: readonly number[],
  declined: readonly number[] = [],
): Map<number, number[]> {
  const { candidates, membership } = election;
  const open = membership.targets.seats - elected.length;
  const seats = countByCell(
    elected.map((index) => candidates[index]!),
    membership.members.length,
  );
  const keepsRules = ruleKeeper(election, elected, open);
  const distanceOf = distanceAfterMove(election, seats, open);
  const taken = new Set([...elected, ...declined]);
  const waiting = ranking(election).filter(
    (index) => !taken.has(index) && canBeElected(election, candidates[index]!),
  );
  function heirsOf(leaver: number): number[] {
    let best: { outside: Outside; approvals: number; heirs: number[] } | null = null;
    for (const heir of waiting) {
      const { cell, approvals } = candidates[heir]!;
      // The list falls in approvals, and nothing is nearer than within every bound.
      if (best && best.outside.lines + best.outside.cells === 0 && approvals < best.approvals) break;
      const outside = keepsRules(leaver, heir) ? distanceOf(candidates[leaver]!.cell, cell) : null;
      if (!outside) continue;
      const order: number = best ? compareOutside(outside, best.outside) || best.approvals - approvals : -1;
      if (order < 0) best = { outside, approvals, heirs: [heir] };
      else if (order === 0) best!.heirs.push(heir);
    }
    return best?.heirs.sort((a, b) => a - b) ?? [];
  }
  return new Map(elected.map((leaver) => [leaver, heirsOf(leaver)]));
}
