import type { Card } from '@/engine/cases/gallery';
import type { Election } from '@/engine/election';
import { amountsByCell, candidateNames } from './places';
import { listed } from '@/base/text';
import { breachEffect } from './rules';

/** Who a case would seat, or why nobody. */
export function seatingText(election: Election, { seats, board, breaches }: Card): string {
  if (breaches.length > 0)
    return `Dropped: it would ${listed(
      breaches.map((breach) => breachEffect(election, breach)),
      2,
    )}.`;
  if (election.candidates.length === 0) return 'Select it for its details.';
  if (board)
    return election.hasVotes
      ? `It would seat ${candidateNames(election, board.elected)}.`
      : 'The slate can fill it. The votes will say with whom.';
  const missing = [...seats];
  for (const { cell, withdrawn } of election.candidates) if (!withdrawn) missing[cell]!--;
  return missing.some((count) => count > 0)
    ? `The slate cannot fill it. More candidates are needed: ${amountsByCell(election.membership, missing, 4)}.`
    : 'No way of filling it keeps the rules.';
}
