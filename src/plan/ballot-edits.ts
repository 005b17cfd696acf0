import { appendRow, replaceRow, rowAt, type BallotRow } from './ballots';
import { reduceToTotals } from './people-edits';
import type { Edit, Plan } from './plan';

export const hasTypedTotals = (plan: Pick<Plan, 'candidates'>): boolean =>
  plan.candidates.some(({ total }) => total.trim() !== '');

/** Ballots are counted from the first one on, unless typed totals already are. */
export const appendBallot =
  (row: BallotRow): Edit =>
  (plan) => ({
    ...plan,
    source: hasTypedTotals(plan) ? plan.source : 'ballots',
    ballots: appendRow(plan.ballots, row),
  });

/** `change` gives null to delete the row. */
export const changeBallot =
  (row: number, change: (before: BallotRow) => BallotRow | null): Edit =>
  (plan) => ({
    ...plan,
    ballots: replaceRow(plan.ballots, row, change(rowAt(plan.ballots, row))),
  });

export const toggleTick = (row: number, candidate: string): Edit =>
  changeBallot(row, ({ approved, copies }) => {
    const toggled = new Set(approved);
    if (!toggled.delete(candidate)) toggled.add(candidate);
    return { approved: toggled, copies };
  });

/** Typing totals starts from the ballots' own, unless some have been typed before. Neither is lost. */
export const countFrom =
  (source: Plan['source']): Edit =>
  (plan) => ({
    ...plan,
    source,
    candidates:
      source === 'totals' && !hasTypedTotals(plan) ? reduceToTotals(plan).candidates : plan.candidates,
  });
