import { sameItems } from '@/base/arrays';
import { approvalsOf, countBatch, countedBatches, type Batch } from './batches';
import { areMostlyShared, areSameBallots, areSamePile, rowKeys } from './same-ballots';
import { wasImported } from './secret-order';
import { overlapOf, type MarkKind, type Overlap } from './voter-marks';

/** Why a file of votes may repeat a batch. */
export type Repetition = { batch: Batch } & (
  | ({ sign: 'voters'; kind: MarkKind } & Overlap)
  | { sign: 'ballots' | 'totals' | 'file-name' }
  /** Its totals are those of `batch` and the batches before it, added up. */
  | { sign: 'whole-count' }
);

type Approvals = ReadonlyMap<string, number>;

function areSameTotals(first: Approvals, second: Approvals): boolean {
  const ids = [...first.keys(), ...second.keys()];
  return ids.some((id) => first.get(id)) && ids.every((id) => (first.get(id) ?? 0) === (second.get(id) ?? 0));
}

const isMost = (overlap: Overlap | null): overlap is Overlap =>
  overlap !== null && overlap.shared * 2 > overlap.of;

/** An address is one person's. A few names may be namesakes, and times coincide where two rooms vote at once. */
function repetitionOfBallots(batch: Batch, arriving: Batch): Repetition | null {
  if (batch.kind !== 'ballots' || arriving.kind !== 'ballots') return null;
  const overlap = (kind: MarkKind) => overlapOf(batch.voterMarks, arriving.voterMarks, kind);
  const [address, name, time] = [overlap('address'), overlap('name'), overlap('time')];
  if (address?.shared) return { batch, sign: 'voters', kind: 'address', ...address };
  if (isMost(name)) return { batch, sign: 'voters', kind: 'name', ...name };
  const [held, rows] = [rowKeys(batch.pages), rowKeys(arriving.pages)];
  if (isMost(time) && areMostlyShared(held, rows)) return { batch, sign: 'voters', kind: 'time', ...time };
  if (address && !address.isSample) return null;
  const isSame = (!wasImported(batch) && areSamePile(held, rows)) || areSameBallots(held, rows);
  return isSame ? { batch, sign: 'ballots' } : null;
}

function repetitionOfTotals(batches: readonly Batch[], arriving: Batch): Repetition | null {
  const { approvals } = countBatch(arriving);
  const alike = batches.find((batch) => areSameTotals(countBatch(batch).approvals, approvals));
  if (alike) return { batch: alike, sign: 'totals' };
  const counted = countedBatches(batches);
  const last = counted.find((_, index) => areSameTotals(approvalsOf(counted.slice(0, index + 1)), approvals));
  return last ? { batch: last, sign: 'whole-count' } : null;
}

/** The batch whose votes `arriving` seems to hold again. One that is set aside may be counted again, so it is compared too. */
export function repetitionIn(batches: readonly Batch[], arriving: Batch): Repetition | null {
  const byTotals = repetitionOfTotals(batches, arriving);
  if (byTotals) return byTotals;
  const countedFirst = batches.toSorted((a, b) => Number(a.setAside !== null) - Number(b.setAside !== null));
  for (const batch of countedFirst) {
    const repetition = repetitionOfBallots(batch, arriving);
    if (repetition) return repetition;
  }
  return null;
}

/** Signs that separate polls can show too: a few names or times in common. */
export const slightRepetitionsIn = (batches: readonly Batch[], arriving: Batch): Repetition[] =>
  countedBatches(batches).flatMap((batch): Repetition[] => {
    const overlap = (kind: MarkKind) => overlapOf(batch.voterMarks, arriving.voterMarks, kind);
    const [name, time] = [overlap('name'), overlap('time')];
    if (overlap('address')) return [];
    if (name?.shared) return [{ batch, sign: 'voters', kind: 'name', ...name }];
    const sharesTimes = !name && time !== null && time.shared * 10 >= time.of;
    return sharesTimes ? [{ batch, sign: 'voters', kind: 'time', ...time }] : [];
  });

const remembered = new WeakMap<Batch, { batches: readonly Batch[]; found: Repetition | null }>();

/** For the page, where a file's name is a sign too. It is remembered, since comparing ballots takes time. */
export function repetitionOfFile(batches: readonly Batch[], arriving: Batch): Repetition | null {
  const known = remembered.get(arriving);
  if (known && sameItems(known.batches, batches)) return known.found;
  const batch = countedBatches(batches).find(({ file }) => file && file.name === arriving.file?.name);
  const found = repetitionIn(batches, arriving) ?? (batch ? { batch, sign: 'file-name' as const } : null);
  remembered.set(arriving, { batches, found });
  return found;
}
