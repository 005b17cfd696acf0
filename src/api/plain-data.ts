import { nameKey } from '@/engine/names';
import { PLACE_KEYS, withoutTable } from '@/plan/edits/table-edits';
import { BallotPacker } from '@/plan/votes/ballots';
import { newBatch } from '@/plan/edits/batch-edits';
import { ballotVotes, totalVotes, type Batch } from '@/plan/votes/batches';
import { LIMITS } from '@/plan/model/limits';
import { byName, ruleSubjectCalled } from '@/plan/edits/parts';
import {
  scriptedPlan,
  type Axis,
  type Named,
  type Plan,
  type PlanPerson,
  type PlanRule,
} from '@/plan/model/plan';
import type { Problem } from '@/plan/model/problems';
import { quoted } from '@/base/text';
import { InvalidInputError, type ElectionData, type Person } from './api';

/* Each id in the plan is the path of its field, such as `candidates[2]`, so that a problem can be traced back. */

type Table = Pick<Plan, Axis | 'rowDimension' | 'columnDimension' | 'members' | 'attributes'>;

function linesOf(data: ElectionData, members: NonNullable<ElectionData['members']>, axis: Axis): Named[] {
  const count = axis === 'rows' ? members.length : members[0]!.length;
  const names =
    data[axis] ??
    Array.from({ length: count }, (_, index) => `${axis === 'rows' ? 'Row' : 'Column'} ${index + 1}`);
  if (names.length !== count)
    throw new InvalidInputError(axis, `It has ${names.length} names, but \`members\` has ${count} ${axis}.`);
  return names.map((name, index) => ({ id: `${axis}[${index}]`, name }));
}

function attributesOf({ candidates = [], continuing = [] }: ElectionData): Named[] {
  const names = new Map(
    [...candidates, ...continuing]
      .flatMap(({ attributes = {} }) => Object.keys(attributes))
      .map((name) => [nameKey(name), name]),
  );
  if (names.size > LIMITS.attributes)
    throw new InvalidInputError('candidates', `They may have at most ${LIMITS.attributes} attributes.`);
  return [...names.values()].map((name) => ({ id: `attributes.${name}`, name }));
}

function attributeValuesOf({ attributes = {} }: Person, id: string): Map<string, string[]> {
  const values = new Map<string, string[]>();
  for (const [name, value] of Object.entries(attributes)) {
    const key = nameKey(name);
    if (key === '') throw new InvalidInputError(`${id}.attributes`, 'One of them has no name.');
    if (values.has(key))
      throw new InvalidInputError(`${id}.attributes.${name}`, 'It is given twice, in two spellings.');
    values.set(key, [value].flat());
  }
  return values;
}

function personOf(person: Person, id: string, table: Table): PlanPerson {
  const lineId = (key: 'row' | 'column') => {
    const given = person[key] ?? (table[`${key}s`].length === 1 ? 0 : undefined);
    if (given === undefined)
      throw new InvalidInputError(`${id}.${key}`, 'It must be a name, or a position counted from 0.');
    const line = typeof given === 'number' ? table[`${key}s`][given] : byName(table[`${key}s`])(given);
    if (!line)
      throw new InvalidInputError(
        `${id}.${key}`,
        `There is no ${key} ${typeof given === 'number' ? `at position ${given}, counting from 0` : `called ${quoted(given)}`}.`,
      );
    return line.id;
  };
  const values = attributeValuesOf(person, id);
  return {
    id,
    name: person.name,
    row: lineId('row'),
    column: lineId('column'),
    values: table.attributes.map(({ name }) => values.get(nameKey(name)) ?? []),
  };
}

function rulesOf({ rules = [] }: ElectionData, table: Table): PlanRule[] {
  return rules.map(({ attribute: name, value = '*', min, max }, index) => {
    const id = `rules[${index}]`;
    const bounds = { min: min?.toString() ?? null, max: max?.toString() ?? null };
    const subject = ruleSubjectCalled(table, name);
    if (!subject)
      throw new InvalidInputError(`${id}.attribute`, `Nobody has an attribute called ${quoted(name)}.`);
    if (value === '*') return { id, ...subject, value: null, ...bounds };
    const line = subject.axis && byName(table[subject.axis])(value);
    if (subject.axis && !line)
      throw new InvalidInputError(
        `${id}.value`,
        `There is no ${PLACE_KEYS[subject.axis]} called ${quoted(value)}.`,
      );
    return { id, ...subject, value: line?.id ?? value, ...bounds };
  });
}

function batchOfBallots(ballots: NonNullable<ElectionData['ballots']>, slate: readonly Named[]): Batch {
  const packer = new BallotPacker(slate.map(({ id }) => id));
  const exactly = new Map(slate.map((candidate) => [candidate.name, candidate]));
  const find = byName(slate);
  ballots.forEach((names, ballot) => {
    names.forEach((name, place) => {
      const candidate = exactly.get(name) ?? find(name);
      if (!candidate)
        throw new InvalidInputError(
          `ballots[${ballot}][${place}]`,
          `There is no candidate called ${quoted(name)}.`,
        );
      packer.tick(packer.positionOf(candidate.id));
    });
    packer.endRow(1);
  });
  return newBatch('Ballots', ballotVotes(packer.finish()));
}

function batchesOf({ candidates = [], ballots }: ElectionData, slate: readonly Named[]): Batch[] {
  const withTotal = candidates.findIndex(({ approvals }) => approvals !== undefined);
  if (withTotal < 0) return ballots ? [batchOfBallots(ballots, slate)] : [];
  if (ballots)
    throw new InvalidInputError(
      `candidates[${withTotal}].approvals`,
      'Give approvals or ballots, and not both.',
    );
  const without = candidates.findIndex(({ approvals }) => approvals === undefined);
  if (without >= 0)
    throw new InvalidInputError(
      `candidates[${without}].approvals`,
      'It is missing, though other candidates have theirs.',
    );
  return [
    newBatch(
      'Totals',
      totalVotes(
        Object.fromEntries(slate.map(({ id }, index) => [id, String(candidates[index]!.approvals)])),
      ),
    ),
  ];
}

function tableOf(data: ElectionData): Table {
  const { members, rowDimension = 'Row', columnDimension = 'Column' } = data;
  const attributes = attributesOf(data);
  if (!members) {
    if (data.rows || data.columns)
      throw new InvalidInputError('members', 'It is missing, though rows or columns are named.');
    return { ...withoutTable(scriptedPlan()), attributes };
  }
  const width = members[0]!.length;
  const uneven = members.findIndex((row) => row.length !== width);
  if (uneven >= 0)
    throw new InvalidInputError(
      `members[${uneven}]`,
      `It has ${members[uneven]!.length} numbers, where the first row has ${width}.`,
    );
  return {
    rowDimension,
    columnDimension,
    rows: linesOf(data, members, 'rows'),
    columns: linesOf(data, members, 'columns'),
    members: members.map((row) => row.map(String)),
    attributes,
  };
}

export function planOfData(data: ElectionData): Plan {
  const table = tableOf(data);
  const candidates = (data.candidates ?? []).map((candidate, index) => ({
    ...personOf(candidate, `candidates[${index}]`, table),
    withdrawn: candidate.withdrawn ?? false,
  }));
  return {
    ...scriptedPlan(),
    ...table,
    candidates,
    seats: String(data.seats),
    continuing: (data.continuing ?? []).map((person, index) =>
      personOf(person, `continuing[${index}]`, table),
    ),
    rules: rulesOf(data, table),
    batches: batchesOf(data, candidates),
  };
}

/** The path in the caller's data of a problem in the plan that was made from it. */
export function fieldOfProblem({ field }: Problem): string {
  const [key = '', id, columnId] = field.split('/');
  if (id === undefined) return key === 'leastSupport' ? 'minSupport' : key;
  if (key === 'members') return `members${id.slice('rows'.length)}${columnId!.slice('columns'.length)}`;
  return /^(rows|columns)/.test(id) ? id : `${id}.${key}`;
}
