import { counted, isolated, numberText, quoted } from '@/base/text';
import type { Lot } from '@/engine/election';
import { nameOf, type Plan } from '@/plan/model/plan';
import { startsWithRows } from '@/plan/votes/ballots';
import { countBatch, TOTALS_FIGURES, typedTotal, type Batch, type BatchCount } from '@/plan/votes/batches';

/** Whether all that was entered is still there, unchanged. More may have been added. */
function keepsEntries(before: Batch, after: Batch): boolean {
  if (before.kind === 'totals' && after.kind === 'totals') {
    const keeps = (was: string, now: string) => was.trim() === '' || was.trim() === now.trim();
    return (
      Object.entries(before.totals).every(([id, total]) => keeps(total, typedTotal(after, id))) &&
      TOTALS_FIGURES.every((figure) => keeps(before[figure], after[figure]))
    );
  }
  return before.kind === 'ballots' && after.kind === 'ballots' && startsWithRows(after.pages, before.pages);
}

/** Each figure that differs, with what it was and became. */
function figureChanges(plan: Plan, before: Batch, after: Batch): string[] {
  const was = countBatch(before);
  const now = countBatch(after);
  const figure = (value: number | null | undefined) => (value === null ? 'unknown' : numberText(value ?? 0));
  const change = (label: string, a: string, b: string) => (a === b ? [] : [`${label} from ${a} to ${b}`]);
  const totalOf = ({ approvals, faults }: BatchCount, id: string) =>
    figure(faults.has(id) ? null : approvals.get(id));
  const isWeighted = before.isWeighted || after.isWeighted;
  return [
    ...change('ballots received', figure(was.received), figure(now.received)),
    ...change('blank', figure(was.blank), figure(now.blank)),
    ...change('spoilt', figure(was.spoilt), figure(now.spoilt)),
    ...(isWeighted ? change('votes by weight', figure(was.votes), figure(now.votes)) : []),
    ...plan.candidates.flatMap(({ id, name }) => change(isolated(name), totalOf(was, id), totalOf(now, id))),
  ];
}

export const holdsVotes = (batch: Batch): boolean => !countBatch(batch).isEmpty || batch.corrections > 0;

function removalText(plan: Plan, batch: Batch): string {
  const { received, approvals } = countBatch(batch);
  const totals = plan.candidates.flatMap(({ id, name }) =>
    approvals.get(id) ? [`${isolated(name)} ${numberText(approvals.get(id)!)}`] : [],
  );
  const size = received === null ? 'totals' : counted(received, 'ballot');
  return `The batch ${quoted(batch.name)} was removed. It held ${size}${totals.length > 0 ? `: ${totals.join(', ')}` : ''}.`;
}

function stateChanges(before: Batch, after: Batch): string[] {
  const batch = `The batch ${quoted(before.name)}`;
  const isSetAside = after.setAside !== null;
  return [
    isSetAside !== (before.setAside !== null) &&
      `${batch} ${isSetAside ? 'was set aside' : 'is counted again'}.`,
    after.isOpen && !before.isOpen && `${batch} was opened again for keying.`,
  ].filter((change) => change !== false);
}

const settledOf = (batch: Batch) => (batch.kind === 'ballots' ? (batch.second?.settled ?? 0) : 0);

/** What became of one batch: its amendments, and whether it was corrected while being keyed or checked. */
function batchChange(plan: Plan, before: Batch, after: Batch): { changes: string[]; isCorrected: boolean } {
  if (before === after || !holdsVotes(before)) return { changes: [], isCorrected: false };
  const changes = stateChanges(before, after);
  const isReplaced = before.file?.digest !== after.file?.digest;
  const isSettling = settledOf(after) === settledOf(before) + 1;
  const figures = figureChanges(plan, before, after);
  const isKept = !isReplaced && keepsEntries(before, after);
  const isReweighted = before.isWeighted !== after.isWeighted;
  if (before.kind === 'totals') {
    // A blank figure is unknown, so giving it is news. Typing over one could hide a change of any size.
    if (isKept && (!isReweighted || before.isOpen))
      return { changes, isCorrected: isReweighted && figures.length > 0 };
  } else if (!isReplaced && (before.isOpen || isSettling)) {
    return { changes, isCorrected: !isKept || isReweighted || (!before.isOpen && figures.length > 0) };
  }
  const verb = isReplaced
    ? `was replaced by ${after.file ? quoted(after.file.name) : 'another'}`
    : 'was changed';
  if (isReplaced || figures.length > 0)
    changes.push(`The batch ${quoted(before.name)} ${verb}: ${figures.join(', ') || 'no figure differs'}.`);
  return { changes, isCorrected: false };
}

/** The amendments to votes already entered, and the batches with their corrections counted. */
export function voteChanges(before: Plan, after: Plan): { changes: string[]; batches: readonly Batch[] } {
  if (before.batches === after.batches) return { changes: [], batches: after.batches };
  const changes = before.batches
    .filter((batch) => holdsVotes(batch) && !after.batches.some(({ id }) => id === batch.id))
    .map((batch) => removalText(before, batch));
  const batches = after.batches.map((batch) => {
    const was = before.batches.find(({ id }) => id === batch.id);
    if (!was) return batch;
    const change = batchChange(before, was, batch);
    changes.push(...change.changes);
    const corrections = was.corrections + Number(change.isCorrected);
    return corrections === batch.corrections ? batch : { ...batch, corrections };
  });
  return { changes, batches };
}

function drawText(plan: Plan, lot: Lot): string {
  if (lot.kind === 'seed') return `the seed “${lot.seed}”`;
  return `the order ${lot.order.map((id) => isolated(nameOf(plan.candidates, id))).join(', ')}`;
}

/** The first lot is part of the count. Any later one is an amendment. */
export function lotChanges(before: Plan, after: Plan): string[] {
  const lots = [
    ['The lot', before.lot, after.lot],
    ['The lot for the terms', before.terms.lot, after.terms.lot],
  ] as const;
  return lots.flatMap(([name, was, now]) => {
    if (!was || JSON.stringify(was) === JSON.stringify(now)) return [];
    return now
      ? [
          `${name} was drawn again: it was from ${drawText(before, was)}, and is now from ${drawText(after, now)}.`,
        ]
      : [`${name} from ${drawText(before, was)} was cancelled.`];
  });
}
