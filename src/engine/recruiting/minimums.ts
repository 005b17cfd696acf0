import { indicesWhere, sameItems, sum } from '@/base/arrays';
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

const valuesOf = ({ values }: RecruitKind) => (values.some(Boolean) ? values : null);

const isOfCell = ({ row, column }: Group) => row !== null && column !== null;

/** Groups of one family share nobody. The families run from the most particular to the least. */
const FAMILIES = [
  ['row', 'column', 'values'],
  ['row', 'column'],
  ['values'],
  ['row'],
  ['column'],
] as const satisfies (keyof Group)[][];

/**
 * A list of recruits, loosened to the few minimums that matter: any so many people who meet them are enough. That
 * turns "one from North / Law and one from South / Tax" into "one each from North and South", where it is true.
 */
export function minimumsFor(
  { rows, columns, members }: Membership,
  pool: RecruitPool,
  recruits: Recruits,
  isEnough: (recruits: Recruits) => boolean,
): Minimum[] {
  const groupOf = (kind: RecruitKind): Group => ({
    row: rows.length > 1 ? Math.floor(kind.cell / columns.length) : null,
    column: columns.length > 1 ? kind.cell % columns.length : null,
    values: valuesOf(kind),
  });
  const listed = pool.kinds.flatMap((kind, index) => Array<RecruitKind>(recruits[index]!).fill(kind));
  if (listed.length === 0) return [];
  const profiles = [listed[0]!.values.map(() => ''), ...listed.map(({ values }) => values)].filter(
    (values, index, all) => all.findIndex((other) => sameItems(other, values)) === index,
  );
  const sorts = members.flatMap((_, cell) => profiles.map((values) => ({ cell, values })));
  // Someone from a cell that has no seat is of no kind, and is no help.
  const kindOf = sorts.map(({ cell, values }) =>
    pool.kinds.findIndex((kind) => kind.cell === cell && sameItems(kind.values, values)),
  );
  const isIn = (group: Group, kind: RecruitKind) => {
    const own = groupOf(kind);
    return (
      (group.row ?? own.row) === own.row &&
      (group.column ?? own.column) === own.column &&
      (!group.values || sameItems(group.values, kind.values))
    );
  };

  const byGroup = new Map<string, Minimum & { family: number; sorts: number[] }>();
  FAMILIES.forEach((keys: readonly (keyof Group)[], family) => {
    for (const own of listed.map(groupOf)) {
      if (keys.includes('values') && !own.values) continue;
      const kept = <Key extends keyof Group>(key: Key) => (keys.includes(key) ? own[key] : null);
      const group = { row: kept('row'), column: kept('column'), values: kept('values') };
      const count = listed.filter((kind) => isIn(group, kind)).length;
      if (group.row !== null || group.column !== null || group.values)
        byGroup.set(JSON.stringify(group), {
          ...group,
          count,
          family,
          sorts: indicesWhere(sorts, (sort) => isIn(group, sort)),
        });
    }
  });
  const minimums = [...byGroup.values()].sort(
    (a, b) => a.family - b.family || (a.row ?? 0) - (b.row ?? 0) || (a.column ?? 0) - (b.column ?? 0),
  );

  const verdicts = new Map<string, boolean>();
  function willDo(people: readonly number[]): boolean {
    const key = String(people);
    if (!verdicts.has(key) && verdicts.size < MOST_TRIED)
      verdicts.set(
        key,
        isEnough(recruits.map((_, kind) => people.filter((sort) => kindOf[sort] === kind).length)),
      );
    return verdicts.get(key) ?? false;
  }

  let steps = 0;
  function everyWayWillDo(people: readonly number[], seen: Set<string>): boolean {
    if (seen.has(String(people))) return true;
    seen.add(String(people));
    if (++steps > MOST_STEPS) return false;
    const lacking = minimums.map((one) =>
      Math.max(0, one.count - people.filter((sort) => one.sorts.includes(sort)).length),
    );
    const room = listed.length - people.length;
    const lackingIn = (family: number) => sum(lacking.filter((_, at) => minimums[at]!.family === family));
    if (FAMILIES.some((_, family) => lackingIn(family) > room)) return true;
    if (room === 0) return willDo(people);
    const choices = minimums.find((_, at) => lacking[at]! > 0)?.sorts ?? [...sorts.keys()];
    return choices.every((sort) =>
      everyWayWillDo(
        [...people, sort].sort((a, b) => a - b),
        seen,
      ),
    );
  }

  const byCell = structuredClone(minimums.filter(isOfCell));
  for (const minimum of minimums) {
    do minimum.count--;
    while (minimum.count >= 0 && everyWayWillDo([], new Set()));
    minimum.count++;
  }
  const loosened = minimums.filter(({ count }) => count > 0);
  const shorter = loosened.some(isOfCell) && loosened.length > byCell.length ? byCell : loosened;
  return shorter.map(({ count, row, column, values }) => ({ count, row, column, values }));
}
