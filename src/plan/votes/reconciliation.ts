import { sum } from '@/base/arrays';
import { counted, isolated, listed, numberText, quoted } from '@/base/text';
import { countBatch, countedBatches, sumOfFigure, typedTotal, type Batch, type TotalsBatch } from './batches';
import { LIMITS } from '@/plan/model/limits';
import { isPercent, readAmount, readWhole } from '@/base/numbers';
import type { Plan } from '@/plan/model/plan';
import type { Problem } from '@/plan/model/problems';

/** The ballots accounted for. A null figure is an unknown one. */
export interface Reconciliation {
  eligible: number | null;
  received: number | null;
  valid: number | null;
  blank: number | null;
  spoilt: number | null;
  /** Present only where ballots are weighted. */
  weighted?: { votes: number | null };
  /** Present only where a quorum is set. */
  quorum?: { ballots: number | null; isMet: boolean | null };
  /** Figures that cannot be read, or cannot be right. */
  faults: Problem[];
}

export const FIGURE_LABELS = {
  received: 'Ballots received',
  blank: 'Blank',
  spoilt: 'Spoilt',
  weight: 'Votes, by weight',
};

function readFigure(
  text: string,
  place: Omit<Problem, 'message'>,
  faults: Problem[],
  least = 0,
): number | null {
  if (text.trim() === '') return null;
  const figure = readWhole(text, least, LIMITS.approvals);
  if (figure.ok) return figure.value;
  faults.push({ ...place, message: figure.problem });
  return null;
}

export function faultsOfTotals(batch: TotalsBatch, candidates: Plan['candidates']): Problem[] {
  const faults: Problem[] = [];
  const placeOf = (figure: keyof typeof FIGURE_LABELS) => ({
    field: `${figure}/${batch.id}`,
    where: `${batch.name}, ${FIGURE_LABELS[figure].toLowerCase()}`,
  });
  const received = readFigure(batch.received, placeOf('received'), faults);
  const blank = readFigure(batch.blank, placeOf('blank'), faults);
  const spoilt = readFigure(batch.spoilt, placeOf('spoilt'), faults);
  if (batch.isWeighted) readFigure(batch.weight, placeOf('weight'), faults);
  if (received === null) return faults;
  const refuse = (message: string) => [
    ...faults,
    { field: `received/${batch.id}`, where: batch.name, message },
  ];
  const valid = received - (blank ?? 0) - (spoilt ?? 0);
  if (valid < 0)
    return refuse(`Its blank and spoilt ballots are more than the ${numberText(received)} received.`);
  const { approvals } = countBatch(batch);
  const above = batch.isWeighted ? [] : candidates.filter(({ id }) => (approvals.get(id) ?? 0) > valid);
  if (above.length > 0) {
    const names = listed(
      above.map(({ id, name }) => `${isolated(name)} (${numberText(approvals.get(id)!)})`),
      3,
    );
    return refuse(
      `It has ${counted(valid, valid < received ? 'valid ballot' : 'ballot')}, but gives more approvals than that to ${names}. If the votes are weighted, say so.`,
    );
  }
  const inAll = sum([...approvals.values()]);
  if (blank !== null && spoilt !== null && inAll < valid)
    return refuse(`It has ${counted(valid, 'valid ballot')}, but only ${counted(inAll, 'approval')} in all.`);
  return faults;
}

/** A quorum is a number of ballots, or a share of the eligible voters, which is rounded up. */
function quorumBallots(text: string, eligible: number | null, faults: Problem[]): number | null {
  const place = { field: 'quorum', where: 'Quorum' };
  if (!isPercent(text)) return readFigure(text, place, faults);
  const reading = readAmount(text);
  if (!reading.ok) {
    faults.push({ ...place, message: reading.problem });
    return null;
  }
  const share = reading.value;
  if (share.numerator > 100n * share.denominator) {
    faults.push({ ...place, message: `${quoted(text)} is more than 100%.` });
    return null;
  }
  const hundred = 100n * share.denominator;
  return eligible === null ? null : Number((BigInt(eligible) * share.numerator + hundred - 1n) / hundred);
}

/** The fewest ballots that the batches can hold: each approval of one candidate needs a ballot. */
function fewestBallots(batches: readonly Batch[]): number {
  return sum(
    batches.map((batch) => {
      const { received, approvals } = countBatch(batch);
      return received ?? (batch.isWeighted ? 0 : Math.max(0, ...approvals.values()));
    }),
  );
}

export function reconcile(
  plan: Pick<Plan, 'batches' | 'candidates' | 'eligibleVoters' | 'quorum'>,
): Reconciliation {
  const batches = countedBatches(plan.batches);
  const faults = batches.flatMap((batch) =>
    batch.kind === 'totals' ? faultsOfTotals(batch, plan.candidates) : [],
  );
  const eligible = readFigure(
    plan.eligibleVoters,
    { field: 'eligibleVoters', where: 'Eligible voters' },
    faults,
    1,
  );
  const received = sumOfFigure(batches, 'received');
  const blank = sumOfFigure(batches, 'blank');
  const spoilt = sumOfFigure(batches, 'spoilt');
  const fewest = fewestBallots(batches);
  const needed = quorumBallots(plan.quorum, eligible, faults);
  if (eligible !== null && fewest > eligible) {
    faults.push({
      field: 'eligibleVoters',
      where: 'Eligible voters',
      message: `There are ${received === null ? 'at least ' : ''}${counted(fewest, 'ballot')}, but only ${counted(eligible, 'eligible voter')}.`,
    });
  }
  if (eligible !== null && needed !== null && needed > eligible) {
    faults.push({
      field: 'quorum',
      where: 'Quorum',
      message: `It is more than the ${counted(eligible, 'eligible voter')}.`,
    });
  }
  const isSettled = needed !== null && (fewest >= needed || received !== null);
  return {
    eligible,
    received,
    blank,
    spoilt,
    valid:
      received === null || blank === null || spoilt === null ? null : Math.max(0, received - blank - spoilt),
    ...(batches.some(({ isWeighted }) => isWeighted) && {
      weighted: { votes: sumOfFigure(batches, 'votes') },
    }),
    ...(plan.quorum.trim() !== '' && {
      quorum: { ballots: needed, isMet: isSettled ? fewest >= needed : null },
    }),
    faults,
  };
}

/** A sentence for each batch of totals that leaves a standing candidate's total blank. */
export function missingTotals({ batches, candidates }: Pick<Plan, 'batches' | 'candidates'>): string[] {
  return countedBatches(batches).flatMap((batch) => {
    const isBlank = (id: string) => batch.kind === 'totals' && typedTotal(batch, id).trim() === '';
    const names = candidates
      .filter(({ id, withdrawn }) => !withdrawn && isBlank(id))
      .map(({ name }) => isolated(name));
    return names.length === 0
      ? []
      : `${quoted(batch.name)} has no total for ${listed(names, 3)}. Give it, even if it is 0.`;
  });
}
