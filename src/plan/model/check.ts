import { sameItems } from '@/base/arrays';
import type { Election } from '@/engine/election';
import { withTargets, type Membership, type Person } from '@/engine/membership';
import { fraction } from '@/base/fraction';
import { cleanName } from '@/engine/names';
import { inSentence, numberText } from '@/base/text';
import type { LineRule } from '@/engine/rules';
import { approvalsOf, countBatch, countedBatches, sumOfFigure } from '@/plan/votes/batches';
import { checkRules, checkSupport } from './check-rules';
import { LIMITS } from './limits';
import { isPercent, readAmount, readWhole } from '@/base/numbers';
import type { Plan, PlanPerson, Roll } from './plan';
import { nameProblems, type PlanProblem, type Problem } from './problems';
import type { Result } from '@/base/result';
import { cleanValues } from './values';

/** As much of a plan as can be used, and what keeps the rest from it. */
export interface Checked {
  membership: Membership | null;
  election: Election | null;
  problems: PlanProblem[];
}

/** A step of the check, which is repeated only when the parts of the plan that it reads have changed. */
function step<Key extends keyof Plan, T>(
  part: PlanProblem['part'],
  keys: Key[],
  run: (plan: Pick<Plan, Key>, problems: Problem[]) => T,
) {
  let last: { inputs: unknown[]; value: T; problems: PlanProblem[] } | undefined;
  return (plan: Plan) => {
    const inputs = keys.map((key) => plan[key]);
    if (!last || !sameItems(last.inputs, inputs)) {
      const problems: Problem[] = [];
      last = {
        inputs,
        value: run(plan, problems),
        problems: problems.map((problem) => ({ ...problem, part })),
      };
    }
    return last;
  };
}

const TABLE = ['rowDimension', 'columnDimension', 'rows', 'columns'] as const;
type Table = Pick<Plan, (typeof TABLE)[number]>;

export const dimensionsOf = (plan: Table): Pick<Plan, 'rowDimension' | 'columnDimension'> => ({
  rowDimension: cleanName(plan.rowDimension) || 'Row',
  columnDimension: cleanName(plan.columnDimension) || 'Column',
});

/** With a single line there is nothing to choose. */
const positionOf = (lines: Table['rows'], id: string | null) =>
  lines.length === 1 ? 0 : lines.findIndex((line) => line.id === id);

function checkPeople(table: Table, people: readonly PlanPerson[], roll: Roll, problems: Problem[]): Person[] {
  const noun = roll === 'candidates' ? 'Candidate' : 'Continuing member';
  problems.push(...nameProblems(people, noun));
  const { rowDimension, columnDimension } = dimensionsOf(table);
  return people.map(({ id, name, values, ...place }) => {
    const row = positionOf(table.rows, place.row);
    const column = positionOf(table.columns, place.column);
    const where = `${noun} ${name}`;
    if (row < 0)
      problems.push({ field: `rows/${id}`, where, message: `Choose their ${inSentence(rowDimension)}.` });
    if (column < 0)
      problems.push({
        field: `columns/${id}`,
        where,
        message: `Choose their ${inSentence(columnDimension)}.`,
      });
    return {
      name: cleanName(name),
      cell: row * table.columns.length + column,
      values: values.map(cleanValues),
    };
  });
}

function wholeOrZero(reading: Result<number>, place: Omit<Problem, 'message'>, problems: Problem[]): number {
  if (reading.ok) return reading.value;
  problems.push({ ...place, message: reading.problem });
  return 0;
}

function checkMembership(
  plan: Table & Pick<Plan, 'members' | 'seats' | 'attributes' | 'balance'>,
  { continuing, lineRules }: { continuing: Person[] | null; lineRules: LineRule[] },
  problems: Problem[],
): Membership | null {
  const { rows, columns, attributes } = plan;
  problems.push(
    ...nameProblems(rows, 'Row'),
    ...nameProblems(columns, 'Column'),
    ...nameProblems(attributes, 'Attribute'),
  );
  const members = rows.flatMap((row, down) =>
    columns.map((column, across) => {
      const amount = readAmount(plan.members[down]![across]!);
      if (amount.ok) return amount.value;
      problems.push({
        field: `members/${row.id}/${column.id}`,
        where: `Members, ${row.name}, ${column.name}`,
        message: amount.problem,
      });
      return fraction(1n);
    }),
  );
  if (members.every(({ numerator }) => numerator === 0n)) {
    problems.push({ field: 'members', where: 'Members', message: 'Enter at least one number above 0.' });
  }
  const seats = wholeOrZero(
    readWhole(plan.seats, 1, LIMITS.seats),
    { field: 'seats', where: 'Seats' },
    problems,
  );
  if (problems.length > 0 || !continuing) return null;
  const names = (items: Plan['rows']) => items.map(({ name }) => cleanName(name));
  const association = {
    ...dimensionsOf(plan),
    rows: names(rows),
    columns: names(columns),
    attributes: names(attributes),
    members,
    continuing,
    balance: plan.balance,
    lineRules,
  };
  return withTargets(association, seats);
}

function checkVotes({ batches, candidates }: Pick<Plan, 'batches' | 'candidates'>, problems: Problem[]) {
  const counted = countedBatches(batches);
  for (const batch of counted) {
    for (const [id, message] of countBatch(batch).faults) {
      const candidate = candidates.find((one) => one.id === id);
      if (candidate)
        problems.push({
          field: `total/${batch.id}/${id}`,
          where: `${batch.name}, ${candidate.name}`,
          message,
        });
    }
  }
  const byId = approvalsOf(counted);
  const approvals = candidates.map(({ id }) => byId.get(id) ?? 0);
  const ballots = sumOfFigure(counted, 'votes');
  if (Math.max(ballots ?? 0, ...approvals) > LIMITS.approvals) {
    problems.push({
      field: 'ballots',
      where: 'Votes',
      message: `Added up, they pass the limit of ${numberText(LIMITS.approvals)}.`,
    });
  }
  const hasVotes = counted.some((batch) =>
    batch.kind === 'ballots'
      ? countBatch(batch).votes! > 0
      : candidates.some(({ id }) => countBatch(batch).approvals.has(id)),
  );
  return { approvals, ballots, hasVotes };
}

/** A check that remembers, so that an edit leaves untouched whatever does not depend on it. */
export function planChecker(): (plan: Plan) => Checked {
  const peopleStep = (roll: Roll) =>
    step(roll, [...TABLE, roll], (plan, problems) => checkPeople(plan, plan[roll], roll, problems));
  const continuingStep = peopleStep('continuing');
  const slateStep = peopleStep('candidates');
  const rulesStep = step(
    'rules',
    ['rules', 'attributes', 'rows', 'columns', 'seats', 'continuing'],
    checkRules,
  );
  const supportStep = step('support', ['leastSupport', 'batches'], checkSupport);
  const votesStep = step('ballots', ['batches', 'candidates'], checkVotes);
  let checkedFirst: Parameters<typeof checkMembership>[1];
  const membershipStep = step(
    'members',
    [...TABLE, 'members', 'seats', 'attributes', 'continuing', 'balance', 'rules'],
    (plan, problems) => checkMembership(plan, checkedFirst, problems),
  );
  return (plan) => {
    const seated = continuingStep(plan);
    const ruled = rulesStep(plan);
    const { rules, lineRules } = ruled.value;
    checkedFirst = { continuing: seated.problems.length === 0 ? seated.value : null, lineRules };
    const steps = [membershipStep(plan), slateStep(plan), votesStep(plan), supportStep(plan)] as const;
    const [{ value: membership }, { value: people }, { value: votes }, { value: support }] = steps;
    const problems = [...steps, ruled, seated].flatMap((done) => done.problems);
    if (!membership || problems.length > 0) return { membership, election: null, problems };
    const candidates = plan.candidates.map(({ id, withdrawn }, index) => {
      const { name, cell, values } = people[index]!;
      return { id, name, cell, values, withdrawn, approvals: votes.approvals[index]! };
    });
    const { level, ifShort, lot } = plan;
    return {
      membership,
      election: {
        membership,
        level,
        ifShort,
        candidates,
        rules,
        ...support,
        leastSupport: votes.hasVotes ? support.leastSupport : 0,
        ballots: votes.ballots,
        hasVotes: votes.hasVotes,
        lot,
      },
      problems,
    };
  };
}

export const checkPlan = (plan: Plan): Checked => planChecker()(plan);

export const isInPercent = ({ members }: Plan): boolean => members.some((row) => row.some(isPercent));
