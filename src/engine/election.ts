import { filled, indices } from './arrays';
import { boundsOf, type Level } from './bounds';
import type { Fraction } from './fraction';
import { nameKey } from './names';
import type { Contender, Contest, Quota } from './solver/contest';
import type { Targets } from './targets';

export interface Person {
  name: string;
  cell: number;
  /** One for each attribute; a blank is no value. */
  values: readonly string[];
}

export interface Candidate extends Person, Contender {
  id: string;
}

/** The association before anyone is nominated. */
export interface Membership {
  rowDimension: string;
  columnDimension: string;
  rows: readonly string[];
  columns: readonly string[];
  members: readonly Fraction[];
  attributes: readonly string[];
  continuing: readonly Person[];
  targets: Targets;
}

/** Bounds the people on the whole board with one value of an attribute, or (null) with each value. */
export interface Rule {
  attribute: number;
  value: string | null;
  min: number | null;
  max: number | null;
}

export type Draw = { kind: 'seed'; seed: string } | { kind: 'order'; order: readonly string[] };

/** A draw, with the fingerprint of the inputs whose tie it settled. */
export type Lot = Draw & { fingerprint: string };

/** A plan that has been checked: every number read, every name distinct. */
export interface Election {
  membership: Membership;
  level: Level;
  candidates: readonly Candidate[];
  rules: readonly Rule[];
  /** Null where only totals were given. */
  ballots: number | null;
  hasVotes: boolean;
  lot: Lot | null;
}

export interface RuleQuota extends Quota {
  rule: number;
  value: string;
  /** Continuing members with the value; `min` and `max` are what they leave to the elected. */
  continuing: number;
}

export function quotasOf({ membership, candidates, rules }: Election): RuleQuota[] {
  return rules.flatMap(({ attribute, value, min, max }, rule) => {
    const groups = new Map<string, { value: string; candidates: number[]; continuing: number }>();
    const groupOf = (text: string) => {
      const key = nameKey(text);
      if (key === '' || (value !== null && key !== nameKey(value))) return undefined;
      if (!groups.has(key)) groups.set(key, { value: text, candidates: [], continuing: 0 });
      return groups.get(key);
    };
    if (value !== null) groupOf(value);
    candidates.forEach((candidate, index) => groupOf(candidate.values[attribute]!)?.candidates.push(index));
    for (const member of membership.continuing) {
      const group = groupOf(member.values[attribute]!);
      if (group) group.continuing++;
    }
    return [...groups.values()].map((group) => ({
      ...group,
      rule,
      min: Math.max(0, (min ?? 0) - group.continuing),
      max: max === null ? membership.targets.seats : max - group.continuing,
    }));
  });
}

export const contestOf = (election: Election, level = election.level): Contest => ({
  bounds: boundsOf(election.membership.targets, level),
  candidates: election.candidates,
  quotas: quotasOf(election),
});

export const withoutSlate = (membership: Membership, level: Level): Election => ({
  membership,
  level,
  candidates: [],
  rules: [],
  ballots: null,
  hasVotes: false,
  lot: null,
});

export function countByCell(people: readonly Person[], cells: number): number[] {
  const counts = filled(cells, 0);
  for (const { cell } of people) counts[cell]!++;
  return counts;
}

/** The names of a cell's row and column. */
export const linesOfCell = ({ rows, columns }: Membership, cell: number): [row: string, column: string] => [
  rows[Math.floor(cell / columns.length)]!,
  columns[cell % columns.length]!,
];

/** Candidates by falling approvals. */
export const ranking = ({ candidates }: Election): number[] =>
  indices(candidates.length).sort((a, b) => candidates[b]!.approvals - candidates[a]!.approvals);
