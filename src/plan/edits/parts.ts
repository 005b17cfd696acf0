import { sameItems } from '@/base/arrays';
import { nameKey } from '@/engine/names';
import { stageOf } from '@/plan/model/stage';
import { splitValues, valuesText } from '@/plan/model/values';
import { addAttribute, addPeople, addRules, type NewPerson } from './people-edits';
import {
  named,
  type Axis,
  type Edit,
  type Named,
  type Plan,
  type PlanRule,
  type Roll,
} from '@/plan/model/plan';
import { addAmounts } from './regroup';
import { withLinesMapped, type Grouping, type RosterMapping } from '@/plan/model/roster';
import { mapPeople, withLines } from './table-edits';
import { clearTrialVotes } from './trial-votes';
import { applyVotes, type VotesPart } from './vote-parts';

export interface MembersPart extends Pick<Plan, 'members'> {
  kind: 'members';
  /** Blank where the file does not name it. */
  rowDimension: string;
  columnDimension: string;
  rows: readonly string[];
  columns: readonly string[];
  /** The dimension that a table of one dimension goes without. */
  lacks?: Axis;
  /** Its lines are given by name, since they have no ids yet. */
  roster?: RosterMapping;
}

export interface PeoplePart {
  kind: Roll;
  /** Rows and columns that the table lacks. */
  added: Record<Axis, Named[]>;
  attributes: readonly string[];
  people: readonly NewPerson[];
  /** The year in which each one's term ends, where the file says. */
  termEnds?: readonly string[];
  /** The seats to fill, where they are to be as many as the members who leave. */
  seats?: string;
}

/** What one file brings to a plan. */
export type Part = MembersPart | PeoplePart | VotesPart | { kind: 'rules'; rules: Omit<PlanRule, 'id'>[] };

export type Mode = 'add' | 'replace';

export function byName<T extends { name: string }>(items: readonly T[]): (name: string) => T | undefined {
  const known = new Map(items.map((item) => [nameKey(item.name), item]));
  return (name) => known.get(nameKey(name));
}

function applyMembers(plan: Plan, part: MembersPart, mode: Mode): Plan {
  const lines = (axis: Axis) => {
    const find = byName(plan[axis]);
    return part[axis].map((name) => ({ ...(find(name) ?? named(name)), name }));
  };
  const rows = lines('rows');
  const columns = lines('columns');
  const has = (among: readonly Named[], id: string | null) => among.some((line) => line.id === id);
  if (mode === 'replace') {
    const withIds = (grouping: Grouping, among: readonly Named[]) =>
      withLinesMapped(grouping, (name) => byName(among)(name)?.id ?? '');
    const roster = part.roster && {
      ...part.roster,
      rows: withIds(part.roster.rows, rows),
      columns: withIds(part.roster.columns, columns),
    };
    return {
      ...mapPeople(plan, ({ row, column }) => ({
        row: has(rows, row) ? row : null,
        column: has(columns, column) ? column : null,
      })),
      rowDimension: part.lacks === 'rows' ? '' : part.rowDimension || plan.rowDimension,
      columnDimension: part.lacks === 'columns' ? '' : part.columnDimension || plan.columnDimension,
      rows,
      columns,
      members: part.members,
      roster: roster ?? plan.roster,
      census: { ...plan.census, isCarriedOver: false },
    };
  }
  const grown = withNewLines(plan, {
    rows: rows.filter(({ id }) => !has(plan.rows, id)),
    columns: columns.filter(({ id }) => !has(plan.columns, id)),
  });
  const members = grown.members.map((texts, down) => {
    const more = part.members[rows.findIndex(({ id }) => id === grown.rows[down]!.id)];
    return texts.map((text, across) =>
      addAmounts(text, more?.[columns.findIndex(({ id }) => id === grown.columns[across]!.id)] ?? ''),
    );
  });
  return { ...grown, members };
}

const withNewLines = (plan: Plan, { rows, columns }: Record<Axis, Named[]>): Plan =>
  withLines(withLines(plan, 'rows', [...plan.rows, ...rows]), 'columns', [...plan.columns, ...columns]);

/** Someone already in the plan keeps their id, and with it their votes. */
function applyPeople(plan: Plan, part: PeoplePart, mode: Mode): Plan {
  plan = withNewLines({ ...plan, seats: part.seats ?? plan.seats }, part.added);
  for (const name of part.attributes) if (!byName(plan.attributes)(name)) plan = addAttribute(name)(plan);
  const sources = plan.attributes.map(({ name }) =>
    part.attributes.findIndex((other) => nameKey(other) === nameKey(name)),
  );
  const before: readonly NewPerson[] = plan[part.kind];
  const findBefore = byName(before);
  const arrivals = part.people.map((person) => {
    const known = findBefore(person.name);
    const values = sources.map((source, index) => {
      const [held = [], arriving = held] = [known?.values?.[index], person.values?.[source]];
      // An earlier release allowed a semicolon within one value. That stays one value when its own export comes back.
      return sameItems(splitValues(valuesText(held)), arriving) ? held : arriving;
    });
    return { ...known, ...person, id: known?.id ?? person.id, values };
  });
  const findArrival = byName(arrivals);
  const people =
    mode === 'replace'
      ? arrivals
      : [
          ...before.map((person) => findArrival(person.name) ?? person),
          ...arrivals.filter(({ name }) => !findBefore(name)),
        ];
  const ends = {
    ...plan.terms.ends,
    ...Object.fromEntries(part.termEnds?.map((year, index) => [arrivals[index]!.id, year]) ?? []),
  };
  const applied = addPeople(
    part.kind,
    people,
  )({ ...plan, [part.kind]: [], terms: part.termEnds ? { ...plan.terms, ends } : plan.terms });
  const isNewSlate = part.kind === 'candidates' && !people.some(({ name }) => findBefore(name));
  return isNewSlate && stageOf(plan) === 'planning' ? clearTrialVotes(applied) : applied;
}

export const applyPart =
  (part: Part, mode: Mode): Edit =>
  (plan) => {
    switch (part.kind) {
      case 'members':
        return applyMembers(plan, part, mode);
      case 'candidates':
      case 'continuing':
        return applyPeople(plan, part, mode);
      case 'rules':
        return addRules(part.rules)(mode === 'add' ? plan : { ...plan, rules: [] });
      case 'votes':
        return applyVotes(part, { as: 'new' })(mode === 'add' ? plan : { ...plan, batches: [] });
    }
  };

/** What a rule is on, given its name. An attribute comes before a dimension of the same name. */
export function ruleSubjectCalled(
  plan: Pick<Plan, Axis | 'rowDimension' | 'columnDimension' | 'attributes'>,
  name: string,
): Pick<PlanRule, 'attribute' | 'axis'> | undefined {
  const attribute = byName(plan.attributes)(name);
  if (attribute) return { attribute: attribute.id };
  if (nameKey(name) === nameKey(plan.rowDimension)) return { attribute: '', axis: 'rows' };
  return nameKey(name) === nameKey(plan.columnDimension) ? { attribute: '', axis: 'columns' } : undefined;
}
