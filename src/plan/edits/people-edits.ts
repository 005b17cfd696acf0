import { nameKey } from '@/engine/names';
import { checkLimit } from '@/plan/model/limits';
import {
  named,
  newId,
  type Edit,
  type Named,
  type Plan,
  type PlanCandidate,
  type PlanPerson,
  type PlanRule,
  type Roll,
} from '@/plan/model/plan';

import { cleanValues } from '@/plan/model/values';
import { mapPeople } from './table-edits';

export const patch =
  (change: Partial<Plan>): Edit =>
  (plan) => ({ ...plan, ...change });

export type NewPerson = Named & Partial<PlanCandidate>;

export const addPeople =
  (roll: Roll, people: readonly NewPerson[]): Edit =>
  (plan) => {
    checkLimit(roll, plan[roll].length + people.length);
    const added = people.map(({ id, name, row = null, column = null, values = [], withdrawn = false }) => {
      const person: PlanPerson = {
        id,
        name,
        row,
        column,
        values: plan.attributes.map((_, index) => values[index] ?? []),
      };
      return roll === 'candidates' ? { ...person, withdrawn } : person;
    });
    return { ...plan, [roll]: [...plan[roll], ...added] };
  };

export const changePeople =
  (roll: Roll, ids: readonly string[], change: Partial<PlanCandidate>): Edit =>
  (plan) => {
    const changed = new Set(ids);
    return {
      ...plan,
      [roll]: plan[roll].map((person) => (changed.has(person.id) ? { ...person, ...change } : person)),
    };
  };

export const removePeople =
  (roll: Roll, ids: readonly string[]): Edit =>
  (plan) => {
    const removed = new Set(ids);
    return { ...plan, [roll]: plan[roll].filter((person) => !removed.has(person.id)) };
  };

export const addAttribute =
  (name: string): Edit =>
  (plan) => {
    checkLimit('attributes', plan.attributes.length + 1);
    return {
      ...mapPeople(plan, ({ values }) => ({ values: [...values, []] })),
      attributes: [...plan.attributes, named(name)],
    };
  };

/** Its rules go with it. */
export const removeAttribute =
  (index: number): Edit =>
  (plan) => ({
    ...mapPeople(plan, ({ values }) => ({ values: values.toSpliced(index, 1) })),
    attributes: plan.attributes.toSpliced(index, 1),
    rules: plan.rules.filter(({ attribute }) => attribute !== plan.attributes[index]!.id),
  });

export const addRules =
  (rules: readonly Omit<PlanRule, 'id'>[]): Edit =>
  (plan) => {
    checkLimit('rules', plan.rules.length + rules.length);
    return { ...plan, rules: [...plan.rules, ...rules.map((rule) => ({ ...rule, id: newId() }))] };
  };

export const changeRule =
  (id: string, change: Partial<PlanRule>): Edit =>
  (plan) => ({
    ...plan,
    rules: plan.rules.map((rule) => (rule.id === id ? { ...rule, ...change } : rule)),
  });

export const removeRule =
  (id: string): Edit =>
  (plan) => ({ ...plan, rules: plan.rules.filter((rule) => rule.id !== id) });

/** Everyone who has the value `from` gets the values `to` in its place: one to merge it, or several to split it. */
export const replaceValue =
  (attribute: number, from: string, to: readonly string[]): Edit =>
  (plan) => {
    const isIt = (value: string | null) => value !== null && nameKey(value) === nameKey(from);
    const { id } = plan.attributes[attribute]!;
    return {
      ...mapPeople(plan, ({ values }) => ({
        values: values.with(
          attribute,
          cleanValues(values[attribute]!.flatMap((value) => (isIt(value) ? to : value))),
        ),
      })),
      rules: plan.rules.map((rule) =>
        rule.attribute === id && isIt(rule.value) && to.length === 1 ? { ...rule, value: to[0]! } : rule,
      ),
    };
  };
