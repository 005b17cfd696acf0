import { useMemo } from 'react';
import { readWhole } from '@/base/numbers';
import { accepted, refused, type Result } from '@/base/result';
import type { Membership } from '@/engine/membership';
import type { VoterModel } from '@/engine/simulation/voters';
import type { Assumptions } from '@/plan/model/assumptions';
import type { Edit, Plan } from '@/plan/model/plan';
import { usualVoters } from '@/plan/votes/made-up';
import { usePlan } from '@/state/plan-store';
import { cellName } from '@/text/places';

const MOST_VOTERS = 10_000;
const USUAL = usualVoters(1);

type Assuming = Pick<Plan, 'assumptions' | 'rows' | 'columns'>;

export const assume =
  (change: Assumptions): Edit =>
  (plan) => ({ ...plan, assumptions: { ...plan.assumptions, ...change } });

export const turnoutKey = ({ rows, columns }: Assuming, cell: number): string =>
  `${rows[Math.floor(cell / columns.length)]?.id}/${columns[cell % columns.length]?.id}`;

export const turnoutOf = (plan: Assuming, cell: number): string =>
  plan.assumptions.turnout?.[turnoutKey(plan, cell)] ?? String(USUAL.turnout[0]);

/** The made-up voters as typed, with the usual value for whatever is not. */
export const votersAsTyped = ({
  seed = USUAL.seed,
  voters = String(USUAL.voters),
  rowLoyalty = USUAL.rowLoyalty,
  columnLoyalty = USUAL.columnLoyalty,
  renown = USUAL.renown,
}: Assumptions) => ({ seed, voters, rowLoyalty, columnLoyalty, renown });

export function voterModelOf(plan: Assuming, membership: Membership): Result<VoterModel> {
  const typed = votersAsTyped(plan.assumptions);
  const voters = readWhole(typed.voters, 1, MOST_VOTERS);
  if (!voters.ok) return refused(`Voters: ${voters.problem}`);
  const turnout: number[] = [];
  for (const cell of membership.members.keys()) {
    const percent = readWhole(turnoutOf(plan, cell), 0, 100);
    if (!percent.ok) return refused(`Turnout in ${cellName(membership, cell)}: ${percent.problem}`);
    turnout.push(percent.value);
  }
  if (!turnout.some((percent, cell) => percent > 0 && membership.members[cell]!.numerator > 0n))
    return refused('Nobody would vote. Raise the turnout in a group that has members.');
  return accepted({
    ...typed,
    voters: voters.value,
    turnout,
    // Nobody is loyal to a group that holds everybody.
    rowLoyalty: membership.rows.length > 1 ? typed.rowLoyalty : 0,
    columnLoyalty: membership.columns.length > 1 ? typed.columnLoyalty : 0,
  });
}

export function useVoterModel(membership: Membership): Result<VoterModel> {
  const assumptions = usePlan(({ plan }) => plan.assumptions);
  const rows = usePlan(({ plan }) => plan.rows);
  const columns = usePlan(({ plan }) => plan.columns);
  return useMemo(
    () => voterModelOf({ assumptions, rows, columns }, membership),
    [assumptions, rows, columns, membership],
  );
}
