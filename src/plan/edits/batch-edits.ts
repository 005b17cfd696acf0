import { nameKey } from '@/engine/names';
import { checkBallotLimits } from '@/plan/votes/ballots';
import {
  allPages,
  approvalsOf,
  countBatch,
  countedBatches,
  hasMadeUpVotes,
  sumOfFigure,
  totalVotes,
  typedTotal,
  type BallotVotes,
  type Batch,
  type BatchFacts,
  type TotalsBatch,
  type TotalVotes,
} from '@/plan/votes/batches';
import { checkLimit, InputError } from '@/plan/model/limits';
import { newId, NO_VOTES, type Edit, type Plan } from '@/plan/model/plan';

export const newBatch = <Votes extends BallotVotes | TotalVotes>(
  name: string,
  votes: Votes,
): BatchFacts & Votes => ({
  id: newId(),
  name,
  file: null,
  contentDigests: [],
  addedAt: new Date().toISOString(),
  setAside: null,
  isMadeUp: false,
  isWeighted: false,
  ...votes,
});

/** "Paper ballots", then "Paper ballots 2". */
function unusedName(batches: readonly Batch[], wanted: string): string {
  const taken = new Set(batches.map(({ name }) => nameKey(name)));
  let name = wanted;
  for (let number = 2; taken.has(nameKey(name)); number++) name = `${wanted} ${number}`;
  return name;
}

function withBatches(plan: Plan, batches: readonly Batch[]): Plan {
  checkLimit('batches', batches.length);
  checkBallotLimits(allPages(batches));
  return { ...plan, batches };
}

/** Real votes never join made-up ones: they take their place. */
export const addBatch =
  (batch: Batch): Edit =>
  (plan) => {
    if (batch.isMadeUp && plan.batches.some(({ isMadeUp }) => !isMadeUp))
      throw new InputError('These votes are made up, so they cannot be added to real ones.');
    const kept = plan.batches.filter(({ isMadeUp }) => batch.isMadeUp || !isMadeUp);
    const lot = kept.length < plan.batches.length ? null : plan.lot;
    return withBatches({ ...plan, lot }, [...kept, { ...batch, name: unusedName(kept, batch.name) }]);
  };

export const changeBatch =
  (id: string, change: (batch: Batch) => Batch): Edit =>
  (plan) =>
    withBatches(
      plan,
      plan.batches.map((batch) => (batch.id === id ? change(batch) : batch)),
    );

export const patchBatch = (
  id: string,
  facts: Partial<Pick<Batch, 'name' | 'setAside' | 'isWeighted'>>,
): Edit => changeBatch(id, (batch) => ({ ...batch, ...facts }));

export const removeBatch =
  (id: string): Edit =>
  (plan) => ({ ...plan, batches: plan.batches.filter((batch) => batch.id !== id) });

export const clearVotes: Edit = (plan) => ({ ...plan, ...NO_VOTES });

/** The minutes say where a batch no longer holds just what its file did. */
export const markedCorrected = <Kind extends Batch>(batch: Kind): Kind =>
  batch.file ? { ...batch, file: { ...batch.file, wasCorrected: true } } : batch;

export const stateFigure = (id: string, figure: 'received' | 'blank' | 'spoilt', text: string): Edit =>
  changeBatch(id, (batch) => (batch.kind === 'totals' ? { ...batch, [figure]: text } : batch));

/** With a null `id` the totals start a batch of their own. */
export function typeTotals(id: string | null, totals: TotalVotes['totals']): Edit {
  if (id === null) return addBatch(newBatch('Typed totals', totalVotes(totals)));
  return changeBatch(id, (batch) =>
    batch.kind === 'totals' ? markedCorrected({ ...batch, totals: { ...batch.totals, ...totals } }) : batch,
  );
}

/**
 * Where a total that is typed beside a name would go: the plan's only batch if that was typed too, or null for a new
 * one. Undefined where the totals are sums, which cannot be typed over.
 */
export function batchTypedInPlace(batches: readonly Batch[]): TotalsBatch | null | undefined {
  const [only, another] = batches.filter(({ setAside }) => setAside === null);
  if (!only) return null;
  return !another && only.kind === 'totals' && only.file === null ? only : undefined;
}

/** The same votes as one batch of totals, from which no single ballot can be told. */
export const reduceToTotals: Edit = (plan) => {
  const counted = countedBatches(plan.batches);
  if (counted.length === 0) return { ...plan, batches: [] };
  const approvals = approvalsOf(counted);
  const totals = plan.candidates.map(({ id }): [string, string] => {
    // A total that cannot be read stays as it is, so that it is not taken for 0.
    const faulty = counted.find((batch) => countBatch(batch).faults.has(id));
    return [id, faulty?.kind === 'totals' ? typedTotal(faulty, id) : String(approvals.get(id) ?? 0)];
  });
  const figure = (name: 'received' | 'blank' | 'spoilt') => String(sumOfFigure(counted, name) ?? '');
  const batch: Batch = {
    ...newBatch('All votes, as totals', totalVotes(Object.fromEntries(totals))),
    received: figure('received'),
    blank: figure('blank'),
    spoilt: figure('spoilt'),
    isMadeUp: hasMadeUpVotes(counted),
    isWeighted: counted.some(({ isWeighted }) => isWeighted),
  };
  return { ...plan, batches: [batch] };
};
