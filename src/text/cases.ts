import { sum } from '@/base/arrays';
import { isolated, listed } from '@/base/text';
import type { Case } from '@/engine/bounds';
import { dimensionCount, linesOfCell, type Membership } from '@/engine/membership';
import { amountsByCell, cellName } from './places';

const MOST_CELLS_NAMED = 2;

function cellsText(membership: Membership, amounts: readonly number[]): string {
  const names = amounts.flatMap((amount, cell) =>
    amount > 0 ? [`${cellName(membership, cell)}${amount > 1 ? ` (${amount})` : ''}`] : [],
  );
  return listed(names, MOST_CELLS_NAMED);
}

/** How a case differs from another, for a table that is too large to print each case in digits. */
export function caseDifference(membership: Membership, reference: Case, seats: Case): string {
  const lost = reference.map((held, cell) => held - seats[cell]!);
  const gained = lost.map((amount) => -amount);
  const moved = sum(lost.filter((amount) => amount > 0));
  if (moved !== sum(gained.filter((amount) => amount > 0))) return newSeatsText(membership, seats);
  const [from, to] = [lost, gained].map((amounts) =>
    linesOfCell(
      membership,
      amounts.findIndex((amount) => amount > 0),
    ).map(isolated),
  );
  // One seat that stays in its row or its column is said the short way.
  const shared =
    moved === 1 && dimensionCount(membership) === 2
      ? [0, 1].find((axis) => from![axis] === to![axis])
      : undefined;
  if (shared !== undefined)
    return `In ${from![shared]}, a seat moves from ${from![1 - shared]} to ${to![1 - shared]}.`;
  return `${moved === 1 ? 'A seat moves' : `${moved} seats move`} from ${cellsText(membership, lost)} to ${cellsText(membership, gained)}.`;
}

export const newSeatsText = (membership: Membership, seats: Case): string =>
  `New seats: ${amountsByCell(membership, seats, 6)}.`;
