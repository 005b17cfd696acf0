import { sameItems } from '@/base/arrays';
import type { Election } from '@/engine/election';
import { electedOf, tiedOf, type Outcome } from '@/engine/result/outcome';
import { candidateNames } from './places';

/** What adding some ballots would do to the result. `subject` is "This ballot", or "These 20 ballots". */
export function ballotEffectText(
  election: Election,
  before: Outcome,
  after: Outcome,
  subject: string,
): string {
  const names = (people: readonly number[]) => candidateNames(election, people, 3);
  if (!('board' in after)) return `${subject} would leave no board possible.`;
  if (after.status === 'tied') {
    const isSame = sameItems(tiedOf(before), after.tied);
    return `${subject} would ${isSame ? 'leave the' : 'make a'} tie between ${names(after.tied)}.`;
  }
  const winners = electedOf(before);
  const entering = after.board.elected.filter((index) => !winners.includes(index));
  const leaving = winners.filter((index) => !after.board.elected.includes(index));
  if (entering.length + leaving.length === 0) return `${subject} would change no winner.`;
  if (entering.length === 0) return `${subject} would unseat ${names(leaving)}.`;
  return `${subject} would seat ${names(entering)}${leaving.length > 0 ? ` in place of ${names(leaving)}` : ''}.`;
}
