import type { Edit, Named } from '@/plan/model/plan';
import type { Batch } from '@/plan/votes/batches';
import { addBatch, changeBatch } from './batch-edits';
import { changeSecondEntry } from './paper-edits';
import { addPeople } from './people-edits';

export interface VotesPart {
  kind: 'votes';
  /** Candidates that the slate lacks. */
  added: readonly Named[];
  batch: Batch;
}

/** What becomes of a file of votes. `batch` is the id of one that the plan holds. */
export type VotesUse = { as: 'new' } | { as: 'replacement' | 'second-entry'; batch: string };

export const applyVotes =
  ({ added, batch }: VotesPart, use: VotesUse): Edit =>
  (before) => {
    const plan = added.length > 0 ? addPeople('candidates', added)(before) : before;
    if (use.as === 'new') return addBatch(batch)(plan);
    if (use.as === 'replacement')
      return changeBatch(use.batch, ({ id, name, setAside }) => ({ ...batch, id, name, setAside }))(plan);
    const pages = batch.kind === 'ballots' ? batch.pages : [];
    return changeSecondEntry(use.batch, { pages, isFinished: true, settled: 0 })(plan);
  };
