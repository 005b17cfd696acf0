import type { Election } from '@/engine/election';
import { counted, inSentence, listed } from '@/base/text';
import { nameOf, type Plan, type PlanPerson } from '@/plan/model/plan';

export const ballotTitle = (plan: Plan): string => plan.ballot.title ?? plan.name;

export function ballotInstructions(plan: Plan, { membership, level }: Election): string {
  if (plan.ballot.instructions !== null) return plan.ballot.instructions;
  const dimensions = [
    membership.rows.length > 1 && membership.rowDimension,
    membership.columns.length > 1 && membership.columnDimension,
  ].filter((name) => name !== false);
  const winner =
    level === 'none' || dimensions.length === 0
      ? 'The most approved board that the rules allow'
      : `Of the boards that are balanced by ${listed(dimensions.map(inSentence))}, the one with the most approvals`;
  return `Mark every candidate you approve of. You may mark any number.\n${counted(membership.targets.seats, 'seat is', 'seats are')} to be filled. ${winner} will be elected.`;
}

/** "Ann Lee (North / Law)". The readers know a name with a bracket after it, so the form's export asks nothing. */
export function formOption({ rows, columns }: Plan, { name, row, column }: PlanPerson): string {
  const groups = [rows.length > 1 && nameOf(rows, row), columns.length > 1 && nameOf(columns, column)]
    .filter(Boolean)
    .join(' / ');
  // A bracket within the bracket would end it early.
  return groups ? `${name} (${groups.replaceAll('(', '[').replaceAll(')', ']')})` : name;
}
