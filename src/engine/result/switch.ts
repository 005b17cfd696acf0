import { admissibleBounds } from '@/engine/balance';
import type { Bounds, Range } from '@/engine/bounds';
import { GLANCE, indexCases } from '@/engine/cases/case-index';
import type { Election } from '@/engine/election';
import { withTargets } from '@/engine/membership';
import { decide } from './decide';
import type { Outcome } from './outcome';

/** What whole-board balance and the nearest board would change in an election that lacks one or both. */
export interface SwitchEffect {
  /** Null where the admissible cases stay the same. A count is null where it is too large to find at a glance. */
  cases: { before: bigint | null; after: bigint | null } | null;
  before: Outcome;
  after: Outcome;
}

const glanceAt = (bounds: Bounds) => indexCases(bounds, GLANCE)?.count ?? null;

function overlap(a: Bounds, b: Bounds): Bounds {
  const both = (part: 'rows' | 'columns' | 'cells'): Range[] =>
    a[part].map(({ min, max }, index) => ({
      min: Math.max(min, b[part][index]!.min),
      max: Math.min(max, b[part][index]!.max),
    }));
  return { seats: a.seats, rows: both('rows'), columns: both('columns'), cells: both('cells') };
}

function changeInCases(election: Election, switched: Election): SwitchEffect['cases'] {
  const { membership, level } = election;
  if (membership.balance === 'whole' || membership.targets.overfull.length === 0 || level === 'none')
    return null;
  const now = admissibleBounds(membership, level);
  const then = admissibleBounds(switched.membership, level);
  const before = glanceAt(now);
  const after = glanceAt(then);
  return before !== null && before === after && before === glanceAt(overlap(now, then))
    ? null
    : { before, after };
}

/** Null where the switch would change nothing. */
export function switchEffect(election: Election): SwitchEffect | null {
  const { membership } = election;
  const switched: Election = {
    ...election,
    membership: withTargets({ ...membership, balance: 'whole' }, membership.targets.seats),
    ifShort: 'nearest',
  };
  const cases = changeInCases(election, switched);
  const before = decide(election);
  if (!cases && before.status !== 'infeasible') return null;
  const after = decide(switched);
  return cases || after.status !== 'infeasible' ? { cases, before, after } : null;
}
