import { indices } from '@/base/arrays';
import { admissibleBounds } from './balance';
import type { Level } from './bounds';
import { nameKey } from './names';
import type { Contender, Contest, Quota } from './solver/contest';
import type { Membership, Person } from './membership';

export interface Candidate extends Person, Contender {
  id: string;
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

/** What happens where the slate can fill no admissible case. */
export const SHORT_SLATE_RULES = ['nearest', 'stop'] as const;
export type IfShort = (typeof SHORT_SLATE_RULES)[number];

/** A plan that has been checked: every number read, every name distinct. */
export interface Election {
  membership: Membership;
  level: Level;
  ifShort: IfShort;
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

/** Among the admissible boards. */
export const contestOf = (election: Election, level = election.level): Contest => ({
  bounds: admissibleBounds(election.membership, level),
  candidates: election.candidates,
  quotas: quotasOf(election),
});

export const withoutSlate = (membership: Membership, level: Level): Election => ({
  membership,
  level,
  ifShort: 'stop',
  candidates: [],
  rules: [],
  ballots: null,
  hasVotes: false,
  lot: null,
});

/** Candidates by falling approvals. */
export const ranking = ({ candidates }: Election): number[] =>
  indices(candidates.length).sort((a, b) => candidates[b]!.approvals - candidates[a]!.approvals);
