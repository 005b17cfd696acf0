import type { Membership } from '@/engine/membership';
import { assumedRotation, type Decade, type DecadeRequest } from '@/engine/simulation/decade';
import type { Balance } from '@/engine/targets';
import { tablePlan, withPeople } from '@/plan/examples/examples';
import { usualVoters } from '@/plan/votes/made-up';
import type { Plan } from '@/plan/model/plan';
import { groupOutlooks, type GroupOutlook } from '@/text/decade';

const RUNS = 200;

/** A made-up society whose small region is split into cells that each deserve well under one seat. */
export function driftPlan(): Plan {
  const table = tablePlan(
    'Drift (made up)',
    '13 13 13 13 14 14 / 4 4 3 3 3 3',
    3,
    ['Mainland', 'Islands'],
    ['Law', 'Tax', 'Audit', 'Risk', 'Policy', 'Trade'],
  );
  const cells = [0, 1, 2, 3, 4, 5, 0, 1, 2, 3, 6, 7];
  return withPeople(
    table,
    'continuing',
    cells.map((cell, index) => [`Member ${index + 1}`, cell]),
  );
}

/** The voters favour no group, so that any drift comes from the rule alone. */
export const driftRequest = (membership: Membership, balance: Balance): DecadeRequest => ({
  membership: { ...membership, balance },
  level: 3,
  rotation: assumedRotation(membership),
  model: { ...usualVoters(membership.members.length), rowLoyalty: 0, columnLoyalty: 0 },
  runs: RUNS,
});

export const regionOutlooks = (membership: Membership, decade: Decade): GroupOutlook[] =>
  groupOutlooks(membership, decade).filter(({ place }) => place.kind === 'row');
