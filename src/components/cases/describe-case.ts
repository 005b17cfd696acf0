import { sum } from '@/base/arrays';
import type { Card } from '@/engine/cases/gallery';
import type { Election } from '@/engine/election';
import { caseDifference } from '@/text/cases';
import { candidateNames } from '@/text/places';

const MOST_NAMED = 3;

/** How a case differs from another. Several moves between named cells are hard to follow, so their people are named instead. */
export function describeCase(election: Election, reference: Card, card: Card): string {
  const moved = sum(reference.seats.map((held, cell) => Math.max(0, held - card.seats[cell]!)));
  const [before = [], after = []] = [reference.board?.elected, card.board?.elected];
  // For a moment after an edit, the reference may be of a longer slate.
  const isOfThisSlate = before.every((index) => index < election.candidates.length);
  if (
    moved < 2 ||
    !election.hasVotes ||
    !isOfThisSlate ||
    after.length === 0 ||
    before.length !== after.length
  )
    return caseDifference(election.membership, reference.seats, card.seats);
  const only = (these: number[], others: number[]) =>
    candidateNames(
      election,
      these.filter((index) => !others.includes(index)),
      MOST_NAMED,
    );
  return `${moved} seats move. It would seat ${only(after, before)} in place of ${only(before, after)}.`;
}
