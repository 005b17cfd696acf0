import { nameKey } from '@/engine/names';
import type { Named, Plan, PlanPerson, PlanRule } from '@/plan/model/plan';
import { fixedChanges } from '@/plan/record/fixed-changes';
import type { FixedParts } from '@/plan/record/fixed-facts';
import { approvalsOf } from '@/plan/votes/batches';

type Identified = { id: string };

/** Turns an id of `items` into that of the same thing among `others`: by its id, or else by its key. */
function idsAmong<Item extends Identified>(
  items: readonly Item[],
  others: readonly Item[],
  keyOf: (item: Item) => string,
): (id: string) => string {
  const unshared = (these: readonly Item[], those: readonly Item[]) => {
    const ids = new Set(those.map(({ id }) => id));
    return these.filter(({ id }) => !ids.has(id));
  };
  const free = new Map<string, Item[]>();
  for (const other of unshared(others, items))
    free.set(keyOf(other), [...(free.get(keyOf(other)) ?? []), other]);
  const matches = new Map(
    unshared(items, others).map((item) => [item.id, free.get(keyOf(item))?.shift()?.id]),
  );
  return (id) => matches.get(id) ?? id;
}

const keyOfName = ({ name }: Named) => nameKey(name);
const keyOfRule = ({ axis, attribute, value }: PlanRule) => JSON.stringify([axis, attribute, value]);

/** Two plans that were typed apart share no ids, so their rows, people and rules are matched by name. */
function withIdsOf(other: Plan, plan: Plan): FixedParts {
  const idsOf = (part: 'rows' | 'columns' | 'attributes' | 'continuing' | 'candidates') =>
    idsAmong<Named>(plan[part], other[part], keyOfName);
  const lineIds = { rows: idsOf('rows'), columns: idsOf('columns') };
  const attributeId = idsOf('attributes');
  const candidateId = idsOf('candidates');
  const renewed = <Item extends Identified>(items: readonly Item[], idOf: (id: string) => string) =>
    items.map((item) => ({ ...item, id: idOf(item.id) }));
  const placed = <Person extends PlanPerson>(person: Person) => ({
    ...person,
    row: person.row && lineIds.rows(person.row),
    column: person.column && lineIds.columns(person.column),
  });
  const rules = plan.rules.map((rule) => ({
    ...rule,
    attribute: attributeId(rule.attribute),
    value: rule.axis && rule.value !== null ? lineIds[rule.axis](rule.value) : rule.value,
  }));
  return {
    ...plan,
    rows: renewed(plan.rows, lineIds.rows),
    columns: renewed(plan.columns, lineIds.columns),
    attributes: renewed(plan.attributes, attributeId),
    continuing: renewed(plan.continuing, idsOf('continuing')).map(placed),
    candidates: renewed(plan.candidates, candidateId).map(placed),
    rules: renewed(rules, idsAmong(rules, other.rules, keyOfRule)),
    ballot: { ...plan.ballot, numbering: plan.ballot.numbering.map(candidateId) },
  };
}

/** A sentence for each difference in what a vote would fix. */
export const fixedDifferences = (before: Plan, after: Plan): string[] =>
  fixedChanges(withIdsOf(after, before), after);

/** Whether any candidate of the later plan has other approvals in the earlier. */
export function haveOtherVotes(before: Plan, after: Plan): boolean {
  const [was, now] = [approvalsOf(before.batches), approvalsOf(after.batches)];
  const earlierId = idsAmong(after.candidates, before.candidates, keyOfName);
  return after.candidates.some(({ id }) => (was.get(earlierId(id)) ?? 0) !== (now.get(id) ?? 0));
}
