import { cleanName } from '@/engine/names';
import { PLACE_KEYS } from '@/plan/edits/table-edits';
import { inBallotOrder } from '@/plan/model/ballot-paper';
import { nameOf, type Plan, type PlanPerson, type PlanRule } from '@/plan/model/plan';
import { cleanValues } from '@/plan/model/values';

/* All that is fixed when the vote starts, a line a fact. The rules code is made from this text, so it must not change. */

/** The parts of a plan that the facts are read from. An amendment's draft brings these back. */
export const FIXED_PARTS = [
  'rowDimension',
  'columnDimension',
  'rows',
  'columns',
  'members',
  'seats',
  'level',
  'balance',
  'ifShort',
  'leastSupport',
  'attributes',
  'continuing',
  'candidates',
  'rules',
  'terms',
  'quorum',
  'ballot',
] as const satisfies readonly (keyof Plan)[];

export type FixedParts = Pick<Plan, (typeof FIXED_PARTS)[number]>;

/** By a key that outlasts a change to the fact: what it is about, and what it says. */
export type Facts = Map<string, { subject: string; says: string }>;

/** In quotes as in JSON, so that no text of a user's can pass for more than itself. */
const text = (written: string) => JSON.stringify(cleanName(written));

const setting = (written: string) =>
  /^[\d.,%/]+$/.test(cleanName(written)) ? cleanName(written) : text(written);

function personText(plan: FixedParts, { name, row, column, values }: PlanPerson): string {
  const places = [
    plan.rows.length > 1 && nameOf(plan.rows, row),
    plan.columns.length > 1 && nameOf(plan.columns, column),
  ].filter((place) => place !== false);
  const attributes = plan.attributes.flatMap((attribute, index) =>
    cleanValues(values[index] ?? []).map((value) => `${text(attribute.name)} = ${text(value)}`),
  );
  return [text(name), ...places.map(text), ...attributes.sort()].join(', ');
}

function ruleFact(plan: FixedParts, { axis, attribute, value, min, max }: PlanRule): string {
  const what = axis ? PLACE_KEYS[axis] : text(nameOf(plan.attributes, attribute));
  const which = value === null ? `each ${what}` : `${what} ${text(axis ? nameOf(plan[axis], value) : value)}`;
  const bounds = [min !== null && `at least ${setting(min)}`, max !== null && `at most ${setting(max)}`];
  return [which, ...bounds.filter(Boolean)].join(', ');
}

export function fixedFacts(plan: FixedParts): Facts {
  const facts: Facts = new Map();
  const add = (subject: string, says: string, key = subject) => facts.set(key, { subject, says });
  add('Seats', setting(plan.seats));
  add('Level', String(plan.level));
  add('Balance', plan.balance);
  add('If the slate is short', plan.ifShort);
  add('Least support', plan.leastSupport.trim() === '' ? 'none' : setting(plan.leastSupport));
  add('Quorum', plan.quorum.trim() === '' ? 'none' : setting(plan.quorum));
  add('Dimensions', `${text(plan.rowDimension)}, ${text(plan.columnDimension)}`);
  plan.rows.forEach((row, down) =>
    plan.columns.forEach((column, across) => {
      const subject = `Members of ${text(row.name)}, ${text(column.name)}`;
      add(subject, setting(plan.members[down]![across]!.trim() || '0'), `members ${row.id} ${column.id}`);
    }),
  );
  for (const member of plan.continuing)
    add('Continuing member', personText(plan, member), `continuing ${member.id}`);
  for (const candidate of inBallotOrder(plan)) {
    const says = personText(plan, candidate) + (candidate.withdrawn ? ', withdrawn' : '');
    add(`Candidate ${candidate.number}`, says, `candidate ${candidate.id}`);
  }
  for (const rule of plan.rules) add('Rule', ruleFact(plan, rule), `rule ${rule.id}`);
  // Terms decide something only where they are unequal.
  const { year, length, vacancies } = plan.terms;
  if (vacancies.length > 0)
    add(
      'Terms',
      `from ${setting(year)} for ${setting(length)}, short ones until ${vacancies
        .map(({ ends }) => setting(ends))
        .sort()
        .join(' ')}`,
    );
  return facts;
}

export const factLines = (facts: Facts): string[] =>
  [...facts.values()].map(({ subject, says }) => `${subject}: ${says}`).sort();

/** The lines of `a` that `b` lacks. A line that stands twice is counted twice. */
export function linesBeyond(a: readonly string[], b: readonly string[]): string[] {
  const unmatched = new Map<string, number>();
  for (const line of b) unmatched.set(line, (unmatched.get(line) ?? 0) + 1);
  return a.filter((line) => {
    const left = unmatched.get(line) ?? 0;
    unmatched.set(line, left - 1);
    return left <= 0;
  });
}
