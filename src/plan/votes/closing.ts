import type { Election } from '@/engine/election';
import { fingerprint } from '@/engine/fingerprint';
import type { Outcome } from '@/engine/result/outcome';
import { counted, quoted } from '@/base/text';
import type { Tally } from '@/engine/result/tally';
import type { SecondCount } from '@/engine/second-count/second-count';
import { checkPlan } from '@/plan/model/check';
import { InputError } from '@/plan/model/limits';
import type { Closing, Declined, Edit, Plan } from '@/plan/model/plan';
import { stageOf, winnerIds } from '@/plan/model/stage';
import { hasOpenTermTie, termsOfWinners } from '@/plan/model/terms';
import { countedBatches, hasMadeUpVotes } from './batches';
import { missingTotals, reconcile } from './reconciliation';
import { differencesOf } from './second-entry';

/** Why the count cannot be closed yet. */
export function obstaclesToClosing(plan: Plan, outcome: Outcome['status']): string[] {
  if (stageOf(plan) === 'planning') return ['The vote has not started.'];
  if (countedBatches(plan.batches).length === 0) return ['There are no votes yet.'];
  const obstacles: string[] = [];
  if (hasMadeUpVotes(plan.batches)) obstacles.push('Some of the votes are made up. Set them aside.');
  if (outcome === 'tied') obstacles.push('A tie is open. Settle it by lot, under Result.');
  if (outcome === 'infeasible') obstacles.push('No board is possible from this slate.');
  if (outcome === 'awaiting-votes') obstacles.push('No approvals have been entered.');
  for (const batch of plan.batches) {
    if (batch.setAside !== null || batch.kind !== 'ballots' || !batch.second) continue;
    const differences = differencesOf(batch).length;
    if (!batch.second.isFinished)
      obstacles.push(`The second entry of ${quoted(batch.name)} is not finished.`);
    if (differences > 0)
      obstacles.push(
        `The two entries of ${quoted(batch.name)} have ${counted(differences, 'difference')} to settle.`,
      );
  }
  obstacles.push(...missingTotals(plan));
  if (reconcile(plan).faults.length > 0)
    obstacles.push('The reconciliation holds a figure that cannot be right.');
  return obstacles;
}

export interface Signing extends Pick<Closing, 'date' | 'tellers'> {
  /** The tellers have said that they know that the quorum was missed. */
  acknowledgesQuorum: boolean;
}

/** Stores the winners, so that a later count that differs can say so. `secondCount` is of this very result. */
export const closeCount =
  (
    { date, tellers, acknowledgesQuorum }: Signing,
    counted: { election: Election; tally: Tally },
    secondCount: SecondCount,
  ): Edit =>
  (plan) => {
    const { outcome, fingerprint: signed } = counted.tally;
    const { election } = checkPlan(plan);
    const [obstacle] = [
      ...obstaclesToClosing(plan, outcome.status),
      ...(election && fingerprint(election) === signed && election.lot === counted.election.lot
        ? []
        : ['The plan has changed since it was counted.']),
      ...(hasOpenTermTie(termsOfWinners(plan, counted.election, counted.tally))
        ? ['A lot must settle the terms first.']
        : []),
      ...(reconcile(plan).quorum?.isMet === false && !acknowledgesQuorum
        ? ['The missed quorum has not been acknowledged.']
        : []),
    ];
    if (obstacle) throw new InputError(`The count cannot be closed. ${obstacle}`);
    return {
      ...plan,
      batches: plan.batches.map((batch) => (batch.isOpen ? { ...batch, isOpen: false } : batch)),
      closing: { date, tellers, fingerprint: signed, winners: winnerIds(counted), secondCount },
    };
  };

export const reopenCount: Edit = (plan) => ({ ...plan, closing: null });

export const recordDeclined =
  (declined: Declined): Edit =>
  (plan) => ({ ...plan, declined: [...plan.declined, declined] });

/** The winners as they now sit: without those who declined, and with those who took their seats. */
export function seatedWinners(
  { declined }: Pick<Plan, 'declined'>,
  { candidates }: Election,
  elected: readonly number[],
): number[] {
  const positionOf = (id: string | null) => candidates.findIndex((candidate) => candidate.id === id);
  return declined.reduce(
    (board, { candidate, successor }) =>
      board
        .map((index) => (index === positionOf(candidate) ? positionOf(successor) : index))
        .filter((index) => index >= 0),
    [...elected],
  );
}
