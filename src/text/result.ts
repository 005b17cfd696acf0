import { indicesWhere } from '@/base/arrays';
import type { Draw, Election } from '@/engine/election';
import { hasTable } from '@/engine/membership';
import { nameKey } from '@/engine/names';
import { drawnOf, electedOf } from '@/engine/result/outcome';
import type { Tally } from '@/engine/result/tally';
import type { CountStatus } from '@/plan/model/stage';
import { diagnosisSentences } from './diagnosis';
import { levelPhrase } from './levels';
import { openSeatSentences, openSeatsText } from './open-seats';
import { outsideSentences } from './outside';
import { candidateNames } from './places';
import { counted } from '@/base/text';
import { winnersLabel } from './reasons';

export function headline(
  election: Election,
  { outcome, open }: Tally,
  status: CountStatus = 'closed',
): string {
  switch (outcome.status) {
    case 'infeasible':
      if (election.candidates.length === 0) return 'No candidates yet';
      return election.ifShort === 'stop' && hasTable(election.membership)
        ? `No board is possible under ${levelPhrase(election.level)}`
        : 'No board is possible';
    case 'awaiting-votes':
      return 'No votes yet';
    case 'tied':
      return `A tie for ${counted(election.membership.targets.seats - open - outcome.elected.length, 'seat')}`;
    case 'decided':
      return `${winnersLabel(status)}: ${candidateNames(election, outcome.board.elected, Infinity)}`;
  }
}

/** The one sentence that goes with the names. Where there is no board, it says why. */
export function resultSummary(election: Election, { outcome, outside, diagnosis, open }: Tally): string {
  const seats = counted(election.membership.targets.seats, 'seat');
  if (election.candidates.length === 0) return `The election fills ${seats}.`;
  if (diagnosis) return diagnosisSentences(election, diagnosis)[0]!;
  if (!('board' in outcome)) {
    const standing = election.candidates.filter(({ withdrawn }) => !withdrawn).length;
    return `${counted(standing, 'candidate stands', 'candidates stand')} for ${seats}.`;
  }
  const total = counted(outcome.board.total, 'approval');
  if (outcome.status === 'tied')
    return `Several boards have ${total}, so ${counted(election.membership.targets.seats - open - outcome.elected.length, 'seat is', 'seats are')} tied.`;
  const opening =
    outcome.board.elected.length === 1 ? `That is with ${total}` : `Together they have ${total}`;
  if (open > 0) return `${opening}, and ${counted(open, 'seat stays', 'seats stay')} open.`;
  if (election.level === 'none' || !hasTable(election.membership)) return `${opening}.`;
  const isWithin = outside?.lines === 0 && outside.cells === 0;
  return `${opening}, ${isWithin ? 'and every group is within its bounds' : 'on a board as near to the bounds as can be'}.`;
}

/** A seed is given whole and exactly, or nobody could check the draw. */
export const drawText = (draw: Draw): string =>
  draw.kind === 'seed' ? `the announced seed “${draw.seed}”` : 'an order drawn in the room';

/** What must be said wherever the result is: a lot, a lot that no longer applies, a bound that gave way, a seat without a vote. */
export function resultNotes(election: Election, tally: Tally): string[] {
  const { outcome, fingerprint } = tally;
  const { lot, candidates } = election;
  const notes: string[] = [];
  if (lot && drawnOf(outcome).length > 0) {
    notes.push(
      `A tie was settled by lot, from ${drawText(lot)}. In order: ${candidateNames(election, drawnOf(outcome), 30)}.`,
    );
  } else if (lot && lot.fingerprint !== fingerprint) {
    notes.push(
      `The inputs have changed since the lot was drawn from ${drawText(lot)}, so it is not applied.`,
    );
  }
  if (tally.open > 0 && 'board' in outcome) {
    const needs = outcome.status === 'decided' ? openSeatSentences(election, outcome.board) : [];
    notes.push([openSeatsText(election, tally.open), ...needs].join(' '));
  }
  const outside = outsideSentences(election, tally);
  if (outside.length > 0) notes.push(outside.join(' '));
  const sitting = new Set(election.membership.continuing.map(({ name }) => nameKey(name)));
  const twice =
    sitting.size > 0
      ? indicesWhere(candidates, ({ name, withdrawn }) => !withdrawn && sitting.has(nameKey(name)))
      : [];
  if (twice.length > 0)
    notes.push(
      `Both a candidate and a continuing member: ${candidateNames(election, twice)}. If that is one person, remove one entry.`,
    );
  const unapproved = electedOf(outcome).filter((index) => candidates[index]!.approvals === 0);
  if (unapproved.length > 0) notes.push(`Seated with no approvals: ${candidateNames(election, unapproved)}.`);
  return notes;
}

/** For the command line, where the page has two lists of names. */
export function tieText(election: Election, { outcome }: Tally): string[] {
  if (outcome.status !== 'tied') return [];
  const safe = outcome.elected.length > 0 ? candidateNames(election, outcome.elected) : 'nobody';
  return [`Tied: ${candidateNames(election, outcome.tied, 12)}. Safe: ${safe}.`];
}

export function withdrawalText(election: Election): string {
  const withdrawn = indicesWhere(election.candidates, (candidate) => candidate.withdrawn);
  return withdrawn.length > 0
    ? `${candidateNames(election, withdrawn)} withdrew, and could not be elected.`
    : '';
}
