import { sameItems, sum } from '@/base/arrays';
import { breaches } from '@/engine/bounds';
import { canBeElected, quotasOf, type Election } from '@/engine/election';
import { FailedCheck } from '@/engine/failed-check';
import { anyFlow } from '@/engine/flow/solve';
import { outsideOf, type Outside } from '@/engine/outside';
import { boardOf, type Board, type Margin } from '@/engine/solver/contest';
import type { DecidingContest } from './nearest';
import { demandsOf, withoutStandIns } from './open-seats';

/** Whether those elected keep the rules on attributes. With open seats, a least may wait for one of them. */
function keepsAttributeRules(election: Election, { elected }: Board, open: number): boolean {
  const seated = new Set(elected);
  const heldOf = (holders: readonly number[]) => holders.filter((index) => seated.has(index)).length;
  if (election.ifShort !== 'fill')
    return quotasOf(election).every(({ candidates, min, max }) => {
      const held = heldOf(candidates);
      return min <= held && held <= max;
    });
  const unmet = election.membership.attributes.map(() => 0);
  for (const { attribute, candidates, min, max } of demandsOf(election)) {
    if (heldOf(candidates) > max) return false;
    unmet[attribute]! += Math.max(0, min - heldOf(candidates));
  }
  return unmet.every((count) => count <= open);
}

/** How far outside the contest says that its boards lie. */
function promisedOutside({ leeway, bounds, aims }: DecidingContest): Outside | null {
  if (leeway) return leeway;
  const anyCase = anyFlow(bounds)?.seats();
  return anyCase ? outsideOf(aims, anyCase) : null;
}

function faultOf(election: Election, contest: DecidingContest, board: Board): string | null {
  const { membership, candidates } = election;
  const real = withoutStandIns(election, board);
  const people = real.elected.map((index) => candidates[index]!);
  const { seats } = boardOf(contest, board.elected);
  if (
    new Set(real.elected).size !== people.length ||
    people.length + contest.open !== membership.targets.seats
  )
    return 'the board has the wrong number of people';
  if (!people.every((person) => canBeElected(election, person)))
    return 'the board holds someone who cannot be elected';
  if (sum(people.map(({ approvals }) => approvals)) !== board.total)
    return 'the board’s approvals do not add up to its total';
  if (!sameItems(seats, board.seats)) return 'the board’s people do not sit in its seats';
  const breaksLineRule = breaches(membership.limits, seats.slice(0, membership.members.length)).length > 0;
  if (breaksLineRule || !keepsAttributeRules(election, real, contest.open)) return 'the board breaks a rule';
  const found = outsideOf(contest.aims, seats);
  const promised = promisedOutside(contest);
  return found.lines === promised?.lines && found.cells === promised.cells
    ? null
    : 'the board does not lie as near to its bounds as the nearest boards do';
}

/** Works out again, from its people, all that the solver says of a board. */
export function checkBoard(election: Election, contest: DecidingContest, board: Board): void {
  const fault = faultOf(election, contest, board);
  if (fault) throw new FailedCheck(fault);
}

/** A margin is found apart from the board and its ties, so each is a check on the other. */
export function checkMargin(margin: Margin, isTied: boolean): void {
  if (margin !== null && margin < 0) throw new FailedCheck('another board has more approvals');
  if ((margin === 0) !== isTied) throw new FailedCheck('the ties and the margins disagree');
}
