import { sum } from '@/base/arrays';
import { counted, isolated, listed } from '@/base/text';
import type { Range } from '@/engine/bounds';
import { nameKey } from '@/engine/names';
import { PLACE_KEYS } from '@/plan/edits/table-edits';
import { boundOf, readBound } from '@/plan/model/bound';
import { boardSizeOf, MOST_IN_A_BOUND } from '@/plan/model/check-rules';
import type { Plan, PlanPerson, PlanRule } from '@/plan/model/plan';
import { cleanValues, valuesInUse } from '@/plan/model/values';
import { boundText } from './places';
/* How the board and the slate stand against one rule. It reads the plan, so it works while another entry is wrong. */

export interface RuleStanding {
  summary: string;
  /** Each says why no full board can keep the rules. */
  warnings: string[];
}

interface Group {
  name: string;
  key: string;
  continuing: number;
  standing: number;
}

/** In seats. Undefined where a bound cannot be read. */
function seatsOf({ min, max }: PlanRule, size: number): Range | undefined {
  const [least, most] = [min ?? '0', max ?? String(size)].map((text) => readBound(text, MOST_IN_A_BOUND));
  return least!.ok && most!.ok
    ? { min: boundOf(least!.value, 'min', size), max: boundOf(most!.value, 'max', size) }
    : undefined;
}

/** Every value, row or column that a rule covers. */
function groupsOf(plan: Plan, { axis, attribute, value }: PlanRule): Group[] {
  const index = plan.attributes.findIndex(({ id }) => id === attribute);
  const keysOf = (person: PlanPerson) =>
    axis ? [person[PLACE_KEYS[axis]]] : (person.values[index] ?? []).map(nameKey);
  const values = value === null ? valuesInUse(plan, index) : cleanValues([value]);
  const covered = axis
    ? plan[axis].filter(({ id }) => (value ?? id) === id).map(({ id, name }) => ({ name, key: id }))
    : values.map((name) => ({ name, key: nameKey(name) }));
  const tally = (people: readonly PlanPerson[]) => {
    const counts = new Map<string | null, number>();
    for (const key of people.flatMap((person) => [...new Set(keysOf(person))]))
      counts.set(key, (counts.get(key) ?? 0) + 1);
    return counts;
  };
  const continuing = tally(plan.continuing);
  const standing = tally(plan.candidates.filter(({ withdrawn }) => !withdrawn));
  return covered.map(({ name, key }) => ({
    name: isolated(name),
    key,
    continuing: continuing.get(key) ?? 0,
    standing: standing.get(key) ?? 0,
  }));
}

function peopleWarnings(groups: readonly Group[], { min, max }: Range, seats: number): string[] {
  return groups.flatMap(({ name, continuing, standing }) => {
    if (continuing > max)
      return `${name} already has ${counted(continuing, 'continuing member')}, more than the rule allows.`;
    if (continuing + seats < min)
      return `${name} cannot reach ${min} with the ${counted(seats, 'seat')} to be filled.`;
    const lacking = min - continuing - standing;
    return lacking > 0 ? `${name} needs ${counted(lacking, 'more candidate')}.` : [];
  });
}

/** The rules on the same thing that no board can keep together with this one. */
function contradictions(plan: Plan, rule: PlanRule, own: Range, groups: readonly Group[]): string[] {
  const size = boardSizeOf(plan);
  const related = plan.rules.flatMap((other, position) => {
    const range =
      other.axis === rule.axis && other.attribute === rule.attribute ? seatsOf(other, size) : undefined;
    return range
      ? [{ other, number: position + 1, range, keys: groupsOf(plan, other).map(({ key }) => key) }]
      : [];
  });
  const crossing = related.filter(
    ({ other, range, keys }) =>
      other !== rule &&
      (range.min > own.max || own.min > range.max) &&
      groups.some(({ key }) => keys.includes(key)),
  );
  const leasts = new Map<string, number>();
  for (const { range, keys } of related)
    for (const key of keys) leasts.set(key, Math.max(range.min, leasts.get(key) ?? 0));
  const asked = sum([...leasts.values()]);
  const index = plan.attributes.findIndex(({ id }) => id === rule.attribute);
  const canOverlap = [...plan.continuing, ...plan.candidates].some(
    ({ values }) => (values[index]?.length ?? 0) > 1,
  );
  const allowed = groups.length * own.max;
  return [
    own.min > own.max &&
      `On a board of ${size} it asks for at least ${own.min} and allows at most ${own.max}.`,
    ...crossing.map(({ number }) => `It contradicts rule ${number}.`),
    own.min > 0 &&
      asked > size &&
      !canOverlap &&
      `The minimums on this add up to ${counted(asked, 'seat')}, and the board has ${size}.`,
    rule.axis !== undefined &&
      rule.value === null &&
      allowed < size &&
      `It allows ${counted(allowed, 'seat')} in all, and the board has ${size}.`,
  ].filter((warning) => warning !== false);
}

function summaryOf(rule: PlanRule, groups: readonly Group[], { min, max }: Range, size: number): string {
  const bounds = boundText(rule.min === null ? null : min, rule.max === null ? null : max);
  const inSeats = /[%/]/.test(`${rule.min}${rule.max}`)
    ? `That is ${bounds} of the board’s ${counted(size, 'seat')}. `
    : '';
  const [group] = groups;
  if (rule.value !== null && group)
    return `${inSeats}It counts ${counted(group.continuing, 'continuing member')} and ${counted(group.standing, 'candidate')}.`;
  const crowded = groups.filter(({ continuing, standing }) => continuing + standing > max);
  const names = crowded.map(
    ({ name, continuing, standing }) => `${name} (${continuing} continuing and ${standing} standing)`,
  );
  if (rule.max === null) return `${inSeats}It covers ${counted(groups.length, 'group')}.`;
  return `${inSeats}${names.length > 0 ? `It limits ${listed(names, 4)}.` : 'No group has enough people to pass its maximum.'}`;
}

/** Null while the rule cannot be read. */
export function ruleStanding(plan: Plan, rule: PlanRule): RuleStanding | null {
  const size = boardSizeOf(plan);
  const range = seatsOf(rule, size);
  const groups = groupsOf(plan, rule);
  if (!range || (rule.value !== null && groups.length === 0)) return null;
  return {
    summary: summaryOf(rule, groups, range, size),
    warnings: [
      ...contradictions(plan, rule, range, groups),
      ...peopleWarnings(groups, range, size - plan.continuing.length).slice(0, 3),
    ],
  };
}
