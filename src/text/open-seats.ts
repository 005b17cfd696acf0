import { counted, listed } from '@/base/text';
import { canBeElected, type Election } from '@/engine/election';
import { needsOf } from '@/engine/result/open-seats';
import type { Board } from '@/engine/solver/contest';
import { placeName } from './places';
import { valueText } from './rules';

const FULL_GROUPS_NAMED = 6;

/** What the rules ask of whoever takes the open seats of this board. Empty where it is full. */
export function openSeatSentences(election: Election, board: Board): string[] {
  const { membership } = election;
  const open = membership.targets.seats - board.elected.length;
  if (open === 0) return [];
  const { values, lines, fullValues, fullLines } = needsOf(election, board);
  const subject = (count: number) => {
    if (open === 1) return 'Whoever takes it';
    return count === open ? 'Whoever takes them' : `At least ${count} of those who take them`;
  };
  const full = [
    ...fullValues.map(({ attribute, value }) => valueText(membership, attribute, value)),
    ...fullLines.map((place) => placeName(membership, place)),
  ];
  const sentences = [
    ...values.map(
      ({ attribute, value, count }) =>
        `${subject(count)} must have ${valueText(membership, attribute, value)}.`,
    ),
    ...lines.map(({ place, count }) => `${subject(count)} must be from ${placeName(membership, place)}.`),
    ...(full.length > 0 ? [`The rules allow no more from ${listed(full, FULL_GROUPS_NAMED, 'or')}.`] : []),
  ];
  return sentences.length > 0
    ? sentences
    : [`The rules ask nothing of whoever takes ${open === 1 ? 'it' : 'them'}.`];
}

/** Why seats stay open. It holds for every best board, tied or not. */
export function openSeatsText(election: Election, open: number): string {
  const able = election.candidates.filter((candidate) => canBeElected(election, candidate)).length;
  const candidates = election.leastSupport > 0 ? 'candidates with enough support' : 'candidates';
  const cause =
    able + open === election.membership.targets.seats
      ? `there are no more ${candidates}`
      : `the ${candidates} can fill no more within the rules`;
  return `${counted(open, 'seat stays', 'seats stay')} open, because ${cause}.`;
}
