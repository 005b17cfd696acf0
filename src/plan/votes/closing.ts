import type { Outcome } from '@/engine/result/outcome';
import { counted, dateText, isolated, listed, quoted } from '@/base/text';
import { InputError } from '@/plan/model/limits';
import { countStatus } from '@/plan/model/stage';
import type { Closing, Edit, Plan } from '@/plan/model/plan';
import { reconcile } from './reconciliation';
import { differencesOf } from './second-entry';

/** Why the count cannot be closed yet. */
export function obstaclesToClosing(plan: Plan, outcome: Outcome['status']): string[] {
  const status = countStatus(plan);
  if (status === 'no-votes') return ['There are no votes yet.'];
  const obstacles: string[] = [];
  if (status === 'made-up') obstacles.push('The votes are made up.');
  if (outcome === 'tied') obstacles.push('A tie is open. Settle it by lot.');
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
  if (reconcile(plan).faults.length > 0)
    obstacles.push('The reconciliation holds a figure that cannot be right.');
  return obstacles;
}

export const closeCount =
  (closing: Closing, outcome: Outcome['status']): Edit =>
  (plan) => {
    const [obstacle] = obstaclesToClosing(plan, outcome);
    if (obstacle) throw new InputError(`The count cannot be closed. ${obstacle}`);
    return { ...plan, closing };
  };

export const reopenCount =
  (date: string, reason: string): Edit =>
  (plan) =>
    plan.closing
      ? { ...plan, closing: null, reopenings: [...plan.reopenings, { closing: plan.closing, date, reason }] }
      : plan;

export const closingText = ({ date, tellers }: Closing): string =>
  `The count was closed on ${dateText(date)} by ${listed(tellers.map(isolated), Infinity)}.`;

export const reopeningTexts = ({ reopenings }: Plan): string[] =>
  reopenings.map(
    ({ closing, date, reason }) =>
      `${closingText(closing)} It was reopened on ${dateText(date)}, for this reason: “${reason.replace(/\.$/, '')}”. Its fingerprint until then began ${closing.fingerprint.slice(0, 12)}.`,
  );
