import type { Election } from '@/engine/election';
import { counted } from '@/base/text';
import { hasTable } from '@/engine/membership';
import { nameOf, type Plan, type PlanPerson } from '@/plan/model/plan';
import { dimensionsText } from './places';
import { hasRules } from './rules';

export const ballotTitle = (plan: Plan): string => plan.ballot.title ?? plan.name;

/** Whether a level's bounds bear on the result. */
export const isBalanced = ({ membership, level }: Election): boolean =>
  level !== 'none' && hasTable(membership);

/** Which board wins. It is true whether or not the bounds have to give way. */
export function winnerSentence(election: Election): string {
  const balanced = `${election.ifShort === 'stop' ? 'are' : 'come nearest to being'} balanced by ${dimensionsText(election.membership)}`;
  const conditions = [hasRules(election) && 'keep the rules', isBalanced(election) && balanced].filter(
    Boolean,
  );
  return conditions.length === 0
    ? 'The candidates with the most approvals win.'
    : `Of the boards that ${conditions.join(' and ')}, the one with the most approvals wins.`;
}

export function ballotInstructions(plan: Plan, election: Election): string {
  if (plan.ballot.instructions !== null) return plan.ballot.instructions;
  const seats = counted(election.membership.targets.seats, 'seat is', 'seats are');
  return `Mark every candidate you approve of. You may mark any number.\n${seats} to be filled. ${winnerSentence(election)}`;
}

/** "Ann Lee (North / Law)". The readers know a name with a bracket after it, so the form's export asks nothing. */
export function formOption({ rows, columns }: Plan, { name, row, column }: PlanPerson): string {
  const groups = [rows.length > 1 && nameOf(rows, row), columns.length > 1 && nameOf(columns, column)]
    .filter(Boolean)
    .join(' / ');
  // A bracket within the bracket would end it early.
  return groups ? `${name} (${groups.replaceAll('(', '[').replaceAll(')', ']')})` : name;
}
