import type { Edit } from '@/plan/model/plan';
import { appendRows, packRows } from '@/plan/votes/ballots';
import { approvalsOf, ballotVotes, countedBatches, sumOfFigure, totalVotes } from '@/plan/votes/batches';
import { addBatch, changeBatch, markedCorrected, newBatch } from './batch-edits';

/* Votes in Planning. They are kept as batches like any others, but no page shows them so. */

const TRIAL = 'Trial votes';

export const clearTrialVotes: Edit = (plan) => ({ ...plan, batches: [], lot: null });

/** Adds `copies` alike of one ballot. */
export const addTrialBallots =
  (approved: ReadonlySet<string>, copies: number): Edit =>
  (plan) => {
    const last = countedBatches(plan.batches).at(-1);
    const rows = [{ approved, copies }];
    if (last?.kind !== 'ballots' || last.isWeighted || last.second)
      return addBatch({ ...newBatch(TRIAL, ballotVotes(packRows(rows))), isMadeUp: true })(plan);
    return changeBatch(last.id, () => markedCorrected({ ...last, pages: appendRows(last.pages, rows) }))(
      plan,
    );
  };

/** The trial votes become plain totals. Their ballots grow to fit, since each approval needs one. */
export const setTrialTotal =
  (candidate: string, total: number): Edit =>
  (plan) => {
    const approvals = approvalsOf(plan.batches).set(candidate, total);
    const totals = plan.candidates.map(({ id }) => approvals.get(id) ?? 0);
    const ballots = Math.max(sumOfFigure(plan.batches, 'votes') ?? 0, ...totals);
    const votes = totalVotes(
      Object.fromEntries(plan.candidates.map(({ id }, index) => [id, String(totals[index])])),
    );
    return { ...plan, batches: [{ ...newBatch(TRIAL, votes), received: String(ballots), isMadeUp: true }] };
  };
