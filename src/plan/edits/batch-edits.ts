import { nameKey } from '@/engine/names';
import { checkBallotLimits } from '@/plan/votes/ballots';
import {
  allPages,
  countBatch,
  TOTALS_FIGURES,
  totalVotes,
  type BallotVotes,
  type Batch,
  type BatchFacts,
  type TotalsBatch,
  type TotalVotes,
} from '@/plan/votes/batches';
import { checkLimit } from '@/plan/model/limits';
import { newId, type Edit, type Plan } from '@/plan/model/plan';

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
  isOpen: false,
  corrections: 0,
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

export const addBatch =
  (batch: Batch): Edit =>
  (plan) =>
    withBatches(plan, [...plan.batches, { ...batch, name: unusedName(plan.batches, batch.name) }]);

export const changeBatch =
  (id: string, change: (batch: Batch) => Batch): Edit =>
  (plan) =>
    withBatches(
      plan,
      plan.batches.map((batch) => (batch.id === id ? change(batch) : batch)),
    );

export const patchBatch = (
  id: string,
  facts: Partial<Pick<Batch, 'name' | 'setAside' | 'isWeighted' | 'isOpen'>>,
): Edit => changeBatch(id, (batch) => ({ ...batch, ...facts }));

export const removeBatch =
  (id: string): Edit =>
  (plan) => ({ ...plan, batches: plan.batches.filter((batch) => batch.id !== id) });

/** The minutes say where a batch no longer holds just what its file did. */
export const markedCorrected = <Kind extends Batch>(batch: Kind): Kind =>
  batch.file ? { ...batch, file: { ...batch.file, wasCorrected: true } } : batch;

export const stateFigure = (id: string, figure: (typeof TOTALS_FIGURES)[number], text: string): Edit =>
  changeBatch(id, (batch) => (batch.kind === 'totals' ? { ...batch, [figure]: text } : batch));

export const typeTotals = (id: string, totals: TotalVotes['totals']): Edit =>
  changeBatch(id, (batch) =>
    batch.kind === 'totals' ? markedCorrected({ ...batch, totals: { ...batch.totals, ...totals } }) : batch,
  );

/** The same batch with the same figures, from which no single ballot or voter can be told. */
function asTotals(batch: Batch, candidates: Plan['candidates']): TotalsBatch {
  const { voterMarks: _marks, ...anonymous } = batch;
  if (anonymous.kind === 'totals') return anonymous;
  const { pages: _pages, second: _second, ...facts } = anonymous;
  const { approvals, received, blank, spoilt, votes, isEmpty } = countBatch(batch);
  const figure = (value: number | null) => (isEmpty ? '' : String(value));
  return {
    ...facts,
    ...totalVotes(Object.fromEntries(candidates.map(({ id }) => [id, figure(approvals.get(id) ?? 0)]))),
    contentDigests: [],
    received: figure(received),
    blank: figure(blank),
    spoilt: figure(spoilt),
    weight: batch.isWeighted ? figure(votes) : '',
  };
}

/** Each batch keeps its totals, so the result and the codes stay as they are. */
export const reduceToTotals: Edit = (plan) => ({
  ...plan,
  batches: plan.batches.map((batch) => asTotals(batch, plan.candidates)),
});
