import { sum } from '@/base/arrays';
import { countBatch, type Batch } from '@/plan/votes/batches';
import { addedText, batchSizeText, batchSourceText, batchStateText } from '@/text/count-text';

const DIGEST_SHOWN = 16;

const sourceText = (batch: Batch) =>
  [
    batchSourceText(batch),
    addedText(batch),
    batch.file && `SHA-256 ${batch.file.digest.slice(0, DIGEST_SHOWN)}…`,
  ]
    .filter(Boolean)
    .join(' · ');

/** A batch that was started and left empty is no part of the count. */
export const batchesOnRecord = (batches: readonly Batch[]): Batch[] =>
  batches.filter((batch) => !countBatch(batch).isEmpty);

const PAGE_ONE = { batches: 6, lines: 11, sourceCharacters: 70, stateCharacters: 30 };

/** Longer lists would push the signatures off the page, and go in the detail. */
export function fitsOnPageOne(batches: readonly Batch[]): boolean {
  const linesOf = (batch: Batch) =>
    Math.ceil(
      Math.max(
        (batch.name.length + sourceText(batch).length) / PAGE_ONE.sourceCharacters,
        batchStateText(batch).length / PAGE_ONE.stateCharacters,
      ),
    );
  return batches.length <= PAGE_ONE.batches && sum(batches.map(linesOf)) <= PAGE_ONE.lines;
}

export const BatchTable = ({ batches }: { batches: readonly Batch[] }) => (
  <table className="data small" aria-label="Batches">
    <thead>
      <tr>
        <th scope="col">Batch and source</th>
        <th scope="col" className="number">
          Ballots
        </th>
        <th scope="col">State</th>
      </tr>
    </thead>
    <tbody>
      {batches.map((batch) => (
        <tr key={batch.id}>
          <th scope="row" className="anywhere">
            <strong>
              <bdi>{batch.name}</bdi>
            </strong>{' '}
            <span className="muted">{sourceText(batch)}</span>
          </th>
          <td className="number">{batchSizeText(batch)}</td>
          <td className="anywhere">{batchStateText(batch)}</td>
        </tr>
      ))}
    </tbody>
  </table>
);
