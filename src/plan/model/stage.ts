import { sameItems } from '@/base/arrays';
import type { Election } from '@/engine/election';
import { lotOrder } from '@/engine/result/lot-order';
import { drawnOf, electedOf } from '@/engine/result/outcome';
import type { Tally } from '@/engine/result/tally';
import { issueBallot } from './ballot-paper';
import { checkPlan } from './check';
import { InputError } from './limits';
import { NO_VOTES, type Edit, type Plan } from './plan';
import { problemText } from './problems';

export type Stage = 'planning' | 'voting' | 'closed';

export function stageOf({ vote, closing }: Pick<Plan, 'vote' | 'closing'>): Stage {
  if (closing) return 'closed';
  return vote ? 'voting' : 'planning';
}

/** What a user may set out to do. The page offers only these, and `passGate` refuses whatever else arrives. */
export type Action =
  | 'change-plan'
  | 'try-votes'
  | 'start-vote'
  | 'return-to-planning'
  | 'enter-votes'
  | 'amend'
  | 'draw-lot'
  | 'close'
  | 'reopen'
  | 'record-declined';

const ACTIONS: Record<Stage, readonly Action[]> = {
  planning: ['change-plan', 'try-votes', 'start-vote', 'draw-lot'],
  voting: ['return-to-planning', 'enter-votes', 'amend', 'draw-lot', 'close'],
  closed: ['reopen', 'record-declined'],
};

export function allows(plan: Pick<Plan, 'vote' | 'closing'>, action: Action): boolean {
  const isTooLate = action === 'return-to-planning' && plan.vote?.hasHadVotes && !plan.vote.isAssumed;
  return ACTIONS[stageOf(plan)].includes(action) && !isTooLate;
}

/** Leaves the trial votes out for good, and fixes the candidates' numbers. */
export const startVote: Edit = (plan) => {
  const tried = { ...plan, ...NO_VOTES, terms: { ...plan.terms, lot: null } };
  const [problem] = checkPlan(tried).problems;
  if (problem) throw new InputError(`The vote cannot start yet. ${problemText(problem)}`);
  if (plan.candidates.length === 0) throw new InputError('The vote cannot start without candidates.');
  const vote = { startedAt: new Date().toISOString(), hasHadVotes: false, isAssumed: false };
  return issueBallot({ ...tried, vote });
};

/** Whatever votes the plan holds become trial votes. */
export const returnToPlanning: Edit = (plan) => ({
  ...plan,
  ...NO_VOTES,
  batches: plan.batches.filter(({ setAside }) => setAside === null),
  lot: plan.lot,
});

export const confirmRealVotes: Edit = (plan) => ({
  ...plan,
  vote: plan.vote && { ...plan.vote, isAssumed: false },
});

/** The same election, to explore freely. */
export const trialCopy: Edit = (plan) => ({ ...returnToPlanning(plan), name: `${plan.name} (copy)` });

/** What the names in a result are: `trial` ones would win, `provisional` ones are leading, `closed` ones are elected. */
export type CountStatus = 'trial' | 'provisional' | 'closed';

type Counted = { election: Election; tally: Pick<Tally, 'outcome' | 'fingerprint'> };

export const winnerIds = ({ election, tally }: Counted): string[] =>
  electedOf(tally.outcome)
    .toSorted((a, b) => a - b)
    .map((index) => election.candidates[index]!.id);

/** A result is the signed one only if it comes from the signed inputs and the plan's own lot, and has the signed winners. */
export function isSignedResult({ closing, lot }: Pick<Plan, 'closing' | 'lot'>, counted: Counted): boolean {
  const { election, tally } = counted;
  if (closing?.fingerprint !== tally.fingerprint) return false;
  const drawn = drawnOf(tally.outcome);
  const ownOrder = drawn.length > 0 && lot ? lotOrder(lot, election.candidates, drawn) : [];
  const winners = winnerIds(counted).sort();
  return sameItems(ownOrder ?? [], drawn) && sameItems(closing.winners?.toSorted() ?? winners, winners);
}

export function countStatus(plan: Pick<Plan, 'vote' | 'closing' | 'lot'>, counted: Counted): CountStatus {
  if (stageOf(plan) === 'planning') return 'trial';
  return isSignedResult(plan, counted) ? 'closed' : 'provisional';
}
