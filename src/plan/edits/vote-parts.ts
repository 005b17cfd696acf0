import { quoted } from '@/base/text';
import { InputError } from '@/plan/model/limits';
import type { Edit, Named } from '@/plan/model/plan';
import type { Batch } from '@/plan/votes/batches';
import { inSecretOrder, wasImported, withSecretOrder } from '@/plan/votes/secret-order';
import { addBatch, changeBatch } from './batch-edits';
import { changeSecondEntry } from './paper-edits';
import { addPeople } from './people-edits';

export interface VotesPart {
  kind: 'votes';
  /** Candidates that the slate lacks. */
  added: readonly Named[];
  /** Its ballots are still in the file's order, which is never stored. */
  batch: Batch;
}

/** What becomes of a file of votes. `batch` is the id of one that the plan holds. */
export type VotesUse = { as: 'new' } | { as: 'replacement' | 'second-entry'; batch: string };

/** Why a file cannot be the second entry of a batch, if it cannot. */
export function secondEntryFault(first: Batch, second: Batch): string | null {
  if (second.kind !== 'ballots') return 'This file holds totals, and a second entry needs each ballot.';
  const isOwnFile =
    first.id === second.id || (first.file !== null && first.file.digest === second.file?.digest);
  return isOwnFile
    ? `This is the file of the batch ${quoted(first.name)} itself, so it checks nothing. A second entry is keyed apart, from the papers.`
    : null;
}

/** It keeps its file's order only where the first entry has a pile's order to line up with. */
const asSecondEntry =
  (id: string, second: Batch): Edit =>
  (plan) => {
    const first = plan.batches.find((batch) => batch.id === id);
    const fault = first && secondEntryFault(first, second);
    if (fault) throw new InputError(fault);
    if (!first || second.kind !== 'ballots') return plan;
    const pages = wasImported(first) ? inSecretOrder(second.pages) : second.pages;
    return changeSecondEntry(id, { pages, isFinished: true, settled: 0 })(plan);
  };

/** The one way into a plan for a file's votes, and where imported ballots lose their order. */
export const applyVotes =
  ({ added, batch }: VotesPart, use: VotesUse): Edit =>
  (before) => {
    const plan = added.length > 0 ? addPeople('candidates', added)(before) : before;
    if (use.as === 'second-entry') return asSecondEntry(use.batch, batch)(plan);
    const stored = withSecretOrder(batch);
    if (use.as === 'new') return addBatch(stored)(plan);
    return changeBatch(use.batch, ({ id, name, setAside }) => ({
      ...stored,
      id,
      name,
      setAside: setAside ?? stored.setAside,
    }))(plan);
  };
