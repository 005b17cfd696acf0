import { indices } from '@/base/arrays';
import { admissibleBounds } from './balance';
import type { Level } from './bounds';
import { nameKey } from './names';
import type { Rule, Share } from './rules';
import type { Contender, Contest, Quota } from './solver/contest';
import type { Membership, Person } from './membership';

export interface Candidate extends Person, Contender {
  id: string;
}

export type Draw = { kind: 'seed'; seed: string } | { kind: 'order'; order: readonly string[] };

/** A draw, with the fingerprint of the inputs whose tie it settled. */
export type Lot = Draw & { fingerprint: string };

/** What happens where the slate can fill no admissible case. */
export const SHORT_SLATE_RULES = ['fill', 'nearest', 'stop'] as const;
export type IfShort = (typeof SHORT_SLATE_RULES)[number];

/** A plan that has been checked: every number read, every name distinct. */
export interface Election {
  membership: Membership;
  level: Level;
  ifShort: IfShort;
  candidates: readonly Candidate[];
  rules: readonly Rule[];
  /** The approvals that a winner needs: 0 where the plan asks for none, and before there are votes. */
  leastSupport: number;
  /** Where that was given as a share of the ballots. */
  supportShare?: Share;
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
    candidates.forEach(({ values }, index) => {
      for (const text of values[attribute]!) groupOf(text)?.candidates.push(index);
    });
    for (const text of membership.continuing.flatMap(({ values }) => values[attribute]!)) {
      const group = groupOf(text);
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

/** Someone with too little support is treated as withdrawn. */
export const canBeElected = ({ leastSupport }: Election, { withdrawn, approvals }: Contender): boolean =>
  !withdrawn && approvals >= leastSupport;

const contendersOf = (election: Election): readonly Contender[] =>
  election.leastSupport === 0
    ? election.candidates
    : election.candidates.map((one) => ({ ...one, withdrawn: !canBeElected(election, one) }));

/** The election as it stands before anyone has voted. */
export const beforeTheVote = (election: Election): Election => ({
  ...election,
  candidates: election.candidates.map((candidate) => ({ ...candidate, approvals: 0 })),
  leastSupport: 0,
  ballots: null,
  hasVotes: false,
  lot: null,
});

/** Among the admissible boards. */
export const contestOf = (election: Election, level = election.level): Contest => ({
  bounds: admissibleBounds(election.membership, level),
  candidates: contendersOf(election),
  quotas: quotasOf(election),
});

export const withoutSlate = (membership: Membership, level: Level): Election => ({
  membership,
  level,
  ifShort: 'stop',
  candidates: [],
  rules: [],
  leastSupport: 0,
  ballots: null,
  hasVotes: false,
  lot: null,
});

/** Candidates by falling approvals. */
export const ranking = ({ candidates }: Election): number[] =>
  indices(candidates.length).sort((a, b) => candidates[b]!.approvals - candidates[a]!.approvals);
