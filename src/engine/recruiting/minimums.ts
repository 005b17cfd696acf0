import { filled, indicesWhere, sameItems, sum } from '@/base/arrays';
import type { Membership } from '@/engine/membership';
import type { RecruitKind, RecruitPool, Recruits } from './pool';

/** At least so many of the recruits are from this row and column, and have these values. Null leaves that free. */
export interface Minimum {
  count: number;
  row: number | null;
  column: number | null;
  values: readonly string[] | null;
}

/** A minimum is loosened only where every new way to meet the list has been tried, so these bound the work. */
const MOST_TRIED = 1500;
const MOST_STEPS = 30_000;

type Group = Omit<Minimum, 'count'>;

/** Groups of one family share nobody. The families run from the most particular to the least. */
const FAMILIES: readonly (readonly (keyof Group)[])[] = [
  ['row', 'column', 'values'],
  ['row', 'column'],
  ['values'],
  ['row'],
  ['column'],
];

interface Loosening extends Minimum {
  family: number;
  /** The sorts of people who count towards it. */
  sorts: number[];
}

const isOfCell = ({ row, column }: Group) => row !== null && column !== null;

const groupOf = ({ rows, columns }: Membership, { cell, values }: RecruitKind): Group => ({
  row: rows.length > 1 ? Math.floor(cell / columns.length) : null,
  column: columns.length > 1 ? cell % columns.length : null,
  values: values.some(Boolean) ? values : null,
});

const isWithin = (inner: Group, outer: Group) =>
  (outer.row ?? inner.row) === inner.row &&
  (outer.column ?? inner.column) === inner.column &&
  (!outer.values || sameItems(outer.values, inner.values ?? []));

/** Everything that is true of the listed people. */
function tightestMinimums(listed: readonly Group[], sorts: readonly Group[]): Loosening[] {
  const byGroup = new Map<string, Loosening>();
  FAMILIES.forEach((keys, family) => {
    for (const own of listed.filter(({ values }) => values || !keys.includes('values'))) {
      const kept = <Key extends keyof Group>(key: Key) => (keys.includes(key) ? own[key] : null);
      const group = { row: kept('row'), column: kept('column'), values: kept('values') };
      if (group.row === null && group.column === null && !group.values) continue;
      const count = listed.filter((one) => isWithin(one, group)).length;
      const within = indicesWhere(sorts, (sort) => isWithin(sort, group));
      byGroup.set(JSON.stringify(group), { ...group, count, family, sorts: within });
    }
  });
  return [...byGroup.values()].sort(
    (a, b) => a.family - b.family || (a.row ?? 0) - (b.row ?? 0) || (a.column ?? 0) - (b.column ?? 0),
  );
}

/** Lowers each minimum in turn, for as long as every `size` people who meet them all will do. */
function loosen(
  minimums: readonly Loosening[],
  sorts: readonly number[],
  size: number,
  willDo: (people: readonly number[]) => boolean,
): void {
  const verdicts = new Map<string, boolean>();
  let steps = 0;
  function everyWayWillDo(people: readonly number[], seen: Set<string>): boolean {
    const key = String(people);
    if (seen.has(key)) return true;
    seen.add(key);
    if (++steps > MOST_STEPS) return false;
    const lacking = minimums.map((one) =>
      Math.max(0, one.count - people.filter((sort) => one.sorts.includes(sort)).length),
    );
    const lackingIn = (family: number) => sum(lacking.filter((_, at) => minimums[at]!.family === family));
    if (FAMILIES.some((_, family) => people.length + lackingIn(family) > size)) return true;
    if (people.length < size) {
      const choices = minimums.find((_, at) => lacking[at]! > 0)?.sorts ?? sorts;
      return choices.every((sort) =>
        everyWayWillDo(
          [...people, sort].sort((a, b) => a - b),
          seen,
        ),
      );
    }
    if (!verdicts.has(key) && verdicts.size < MOST_TRIED) verdicts.set(key, willDo(people));
    return verdicts.get(key) ?? false;
  }
  for (const minimum of minimums) {
    do minimum.count--;
    while (minimum.count >= 0 && everyWayWillDo([], new Set()));
    minimum.count++;
  }
}

/**
 * A list of recruits, loosened to the few minimums that matter: any so many people who meet them are enough. That
 * turns "one from North / Law and one from South / Tax" into "one each from North and South", where it is true.
 */
export function minimumsFor(
  membership: Membership,
  pool: RecruitPool,
  recruits: Recruits,
  isEnough: (recruits: Recruits) => boolean,
): Minimum[] {
  const listed = pool.kinds.flatMap((kind, index) => filled(recruits[index]!, kind));
  const profiles = [membership.attributes.map(() => ''), ...listed.map(({ values }) => values)].filter(
    (values, index, all) => all.findIndex((other) => sameItems(other, values)) === index,
  );
  const sorts = membership.members.flatMap((_, cell) => profiles.map((values) => ({ cell, values })));
  // Someone from a cell that has no seat is of no kind, and is no help.
  const kindOf = sorts.map(({ cell, values }) =>
    pool.kinds.findIndex((kind) => kind.cell === cell && sameItems(kind.values, values)),
  );
  const groupsOf = (kinds: readonly RecruitKind[]) => kinds.map((kind) => groupOf(membership, kind));
  const minimums = tightestMinimums(groupsOf(listed), groupsOf(sorts));
  const byCell = structuredClone(minimums.filter(isOfCell));
  loosen(minimums, [...sorts.keys()], listed.length, (people) =>
    isEnough(recruits.map((_, kind) => people.filter((sort) => kindOf[sort] === kind).length)),
  );
  const loosened = minimums.filter(({ count }) => count > 0);
  const shorter = loosened.some(isOfCell) && loosened.length > byCell.length ? byCell : loosened;
  return shorter.map(({ count, row, column, values }) => ({ count, row, column, values }));
}
