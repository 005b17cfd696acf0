import { indicesWhere } from '@/base/arrays';
import type { Draw, Election } from '@/engine/election';
import { nameKey } from '@/engine/names';
import { drawnOf, electedOf } from '@/engine/result/outcome';
import type { Tally } from '@/engine/result/tally';
import { diagnosisSentences } from './diagnosis';
import { levelPhrase } from './levels';
import { outsideSentences } from './outside';
import { candidateNames } from './places';
import { counted } from '@/base/text';

export function headline(election: Election, { outcome }: Tally): string {
  switch (outcome.status) {
    case 'infeasible':
      if (election.candidates.length === 0) return 'No candidates yet';
      return election.ifShort === 'nearest'
        ? 'No board is possible'
        : `No board is possible under ${levelPhrase(election.level)}`;
    case 'awaiting-votes':
      return 'No votes yet';
    case 'tied':
      return `A tie for ${counted(election.membership.targets.seats - outcome.elected.length, 'seat')}`;
    case 'decided':
      return `Elected: ${candidateNames(election, outcome.board.elected, Infinity)}`;
  }
}

/** The line under the names. */
export function resultSummary(election: Election, { outcome, outside, diagnosis, isNearest }: Tally): string {
  const seats = counted(election.membership.targets.seats, 'seat');
  if (election.candidates.length === 0) return `The election fills ${seats}. Add the candidates under Slate.`;
  if (diagnosis) return diagnosisSentences(election, diagnosis).join(' ');
  if (!('board' in outcome)) {
    const standing = counted(
      election.candidates.filter(({ withdrawn }) => !withdrawn).length,
      'candidate stands',
      'candidates stand',
    );
    return `${standing} for ${seats}.${isNearest ? ' The slate allows no admissible board, so some bounds will give way.' : ''}`;
  }
  const total = counted(outcome.board.total, 'approval');
  const isWithin = election.level !== 'none' && outside?.lines === 0 && outside.cells === 0;
  if (outcome.status === 'tied') return `Several boards have ${total}.`;
  return `Together they have ${total}${isWithin ? ', and every group is within its bounds' : ''}.`;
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
  if (unapproved.length > 0)
    notes.push(`Elected with no approvals: ${candidateNames(election, unapproved)}.`);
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
