import { filled, times } from '@/base/arrays';
import { nameKey } from '@/engine/names';
import { checkLimit } from '@/plan/model/limits';
import {
  blankPlan,
  hasDimension,
  named,
  type Axis,
  type Edit,
  type Named,
  type Plan,
  type PlanPerson,
} from '@/plan/model/plan';

export const PLACE_KEYS = { rows: 'row', columns: 'column' } as const;

export const mapPeople = (plan: Plan, change: (person: PlanPerson) => Partial<PlanPerson>): Plan => ({
  ...plan,
  candidates: plan.candidates.map((person) => ({ ...person, ...change(person) })),
  continuing: plan.continuing.map((person) => ({ ...person, ...change(person) })),
});

export const peopleIn = (plan: Plan, axis: Axis, id: string): PlanPerson[] =>
  [...plan.candidates, ...plan.continuing].filter((person) => person[PLACE_KEYS[axis]] === id);

/** Sets the rows or the columns. Numbers follow their ids, and new lines start blank. */
export function withLines(plan: Plan, axis: Axis, lines: readonly Named[]): Plan {
  checkLimit(axis, lines.length);
  const origins = lines.map(({ id }) => plan[axis].findIndex((line) => line.id === id));
  const members =
    axis === 'rows'
      ? origins.map((origin) => plan.members[origin] ?? filled(plan.columns.length, ''))
      : plan.members.map((row) => origins.map((origin) => row[origin] ?? ''));
  return { ...plan, [axis]: lines, members };
}

function freshName(lines: readonly Named[], axis: Axis): string {
  const taken = new Set(lines.map(({ name }) => nameKey(name)));
  const letters = (axis === 'rows' ? 'ABCDEFGHIJKLM' : 'XYZWVUTSRQPON').split('');
  const numbered = times(
    lines.length + 1,
    (offset) => `${axis === 'rows' ? 'Row' : 'Column'} ${lines.length + 1 + offset}`,
  );
  const usesLetters = lines.every(({ name }) => name.length === 1);
  return [...(usesLetters ? letters : []), ...numbered].find((name) => !taken.has(nameKey(name)))!;
}

export const addLine =
  (axis: Axis): Edit =>
  (plan) => {
    const { rowDimension, columnDimension } = blankPlan();
    // A dimension that the plan lacked begins with a name, and with two lines.
    const dimension = axis === 'rows' ? { rowDimension } : { columnDimension };
    const first = { ...plan[axis][0]!, name: freshName([], axis) };
    const grown = hasDimension(plan, axis) ? plan : { ...plan, ...dimension, [axis]: [first] };
    return withLines(grown, axis, [...grown[axis], named(freshName(grown[axis], axis))]);
  };

export const renameLine =
  (axis: Axis | 'attributes', id: string, name: string): Edit =>
  (plan) => ({
    ...plan,
    [axis]: plan[axis].map((line) => (line.id === id ? { id, name } : line)),
  });

export const moveLine =
  (axis: Axis, from: number, to: number): Edit =>
  (plan) =>
    withLines(plan, axis, plan[axis].toSpliced(from, 1).toSpliced(to, 0, plan[axis][from]!));

/** Its members and its people go with it. To keep them, merge it into another line. */
export const removeLine =
  (axis: Axis, id: string): Edit =>
  (plan) => {
    const rest = withLines(
      plan,
      axis,
      plan[axis].filter((line) => line.id !== id),
    );
    const stays = (person: PlanPerson) => person[PLACE_KEYS[axis]] !== id;
    return { ...rest, candidates: rest.candidates.filter(stays), continuing: rest.continuing.filter(stays) };
  };

/** Writes a block of numbers with its corner at a cell, growing the table to hold it. */
export const setMembers =
  (top: number, left: number, block: readonly (readonly string[])[]): Edit =>
  (plan) => {
    while (plan.rows.length < top + block.length) plan = addLine('rows')(plan);
    for (const cells of block)
      while (plan.columns.length < left + cells.length) plan = addLine('columns')(plan);
    const members = plan.members.map((row, down) => {
      const cells = block[down - top];
      return cells ? row.map((text, across) => cells[across - left] ?? text) : row;
    });
    return { ...plan, members };
  };

/** A board that is balanced by one thing, or by nothing, has a single nameless line where a dimension would be. */
export const withoutDimension =
  (axis: Axis): Edit =>
  (plan) => {
    const line = named('All');
    const place = axis === 'rows' ? { row: line.id } : { column: line.id };
    const rows = axis === 'rows' ? [line] : plan.rows;
    const columns = axis === 'columns' ? [line] : plan.columns;
    const isOneCell = rows.length * columns.length === 1;
    return {
      ...plan,
      [axis === 'rows' ? 'rowDimension' : 'columnDimension']: '',
      rows,
      columns,
      members: rows.map(() => columns.map(() => (isOneCell ? '1' : ''))),
      candidates: plan.candidates.map((person) => ({ ...person, ...place })),
      continuing: plan.continuing.map((person) => ({ ...person, ...place })),
      rules: plan.rules.filter((rule) => rule.axis !== axis),
    };
  };

/** Everybody is in a single cell. */
export const withoutTable: Edit = (plan) => withoutDimension('rows')(withoutDimension('columns')(plan));
