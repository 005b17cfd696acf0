import { align } from './align';
import { alignUnordered } from './align-unordered';
import { allRows, countBallots, type BallotRow } from './ballots';
import type { BallotBatch, Batch } from './batches';
import { wasImported } from './secret-order';

/** A paper on which the two entries disagree. Where an entry lacks it, `row` is where it would go. */
export type Difference = Record<'first' | 'second', { row: number; paper: BallotRow | null }>;

const MOST_PAPERS_KEYED = 20_000;

/** Whether each row is one paper, and there are few enough to key again. */
export function canBeKeyedAgain({ pages }: BallotBatch): boolean {
  const { ballots, spoilt, rows } = countBallots(pages);
  return rows.all > 0 && rows.all <= MOST_PAPERS_KEYED && rows.all === ballots + spoilt;
}

const paperKey = ({ approved, copies }: BallotRow) => [copies, ...[...approved].sort()].join(' ');

function compareEntries(batch: BallotBatch): Difference[] {
  const first = [...allRows(batch.pages)];
  const second = [...allRows(batch.second!.pages)];
  return (wasImported(batch) ? alignUnordered : align)(first.map(paperKey), second.map(paperKey)).map(
    (mismatch) => ({
      first: { row: mismatch.first, paper: mismatch.kind === 'only-second' ? null : first[mismatch.first]! },
      second: {
        row: mismatch.second,
        paper: mismatch.kind === 'only-first' ? null : second[mismatch.second]!,
      },
    }),
  );
}

const compared = new WeakMap<Batch, Difference[]>();

/** Empty until the second entry is finished. */
export function differencesOf(batch: Batch): Difference[] {
  if (batch.kind !== 'ballots' || !batch.second?.isFinished) return [];
  if (!compared.has(batch)) compared.set(batch, compareEntries(batch));
  return compared.get(batch)!;
}
