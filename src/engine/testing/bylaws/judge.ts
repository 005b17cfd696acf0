import { filled, indicesWhere } from '@/base/arrays';
import type { Election } from '@/engine/election';
import type { Outside } from '@/engine/outside';
import { aimsOf, compareDistances, demandsOf, distanceOf, lineLimitsOf, seatsIn } from './method';

/** How far outside a table lies once so many more seats are placed best. Null if the rules on lines cannot then hold. */
export function placer(election: Election): (seats: number[], more: number) => Outside | null {
  const aims = aimsOf(election);
  const limits = lineLimitsOf(election);
  return function place(seats: number[], more: number, from = 0): Outside | null {
    if (more === 0) {
      const isKept = limits.every(
        (line) => line.min <= seatsIn(line, seats) && seatsIn(line, seats) <= line.max,
      );
      return isKept ? distanceOf(aims, seats) : null;
    }
    let least: Outside | null = null;
    for (let cell = from; cell < seats.length; cell++) {
      seats[cell]!++;
      const distance = place(seats, more - 1, cell);
      seats[cell]!--;
      if (distance && (!least || compareDistances(distance, least) < 0)) least = distance;
    }
    return least;
  };
}

/** How far outside a board lies, full or short. Null if it breaks a rule. */
export function judge(election: Election, isCutBack: boolean): (board: readonly number[]) => Outside | null {
  const { candidates, membership } = election;
  const demands = demandsOf(election, isCutBack);
  const demandsOn = candidates.map((_, index) =>
    indicesWhere(demands, (one) => one.candidates.includes(index)),
  );
  const place = placer(election);
  const placed = new Map<string, Outside | null>();
  return (board) => {
    const open = membership.targets.seats - board.length;
    const held = filled(demands.length, 0);
    for (const index of board) for (const demand of demandsOn[index]!) held[demand]!++;
    const unmet = filled(membership.attributes.length, 0);
    for (let demand = 0; demand < demands.length; demand++) {
      const { attribute, min, max } = demands[demand]!;
      unmet[attribute]! += Math.max(0, min - held[demand]!);
      if (held[demand]! > max || unmet[attribute]! > open) return null;
    }
    const seats = filled(membership.members.length, 0);
    for (const index of board) seats[candidates[index]!.cell]!++;
    if (open === 0) return place(seats, 0);
    const key = seats.join();
    if (!placed.has(key)) placed.set(key, place(seats, open));
    return placed.get(key)!;
  };
}
