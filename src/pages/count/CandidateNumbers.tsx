import { useState } from 'react';
import type { Numbered } from '@/plan/model/ballot-paper';
import { type Batch } from '@/plan/votes/batches';
import { useAllows } from '@/state/plan-store';
import { batchTotalText } from '@/text/count-text';
import { ArrowList } from '@/ui/ArrowList';
import { Pager } from '@/ui/Pager';
import { TotalInput } from './TotalInput';
import styles from './Count.module.css';

const PAGE_SIZE = 100;

/** The candidates by their ballot numbers, with a batch's approvals where one is given. */
export function CandidateNumbers({ candidates, batch }: { candidates: readonly Numbered[]; batch?: Batch }) {
  const [first, setFirst] = useState(0);
  const isClosed = !useAllows('enter-votes');
  const listed = candidates.map(({ id }) => id);
  return (
    <ArrowList count={0}>
      <table aria-label="Candidates by number" className={`data ${styles.numbers}`}>
        <tbody>
          {candidates.slice(first, first + PAGE_SIZE).map((candidate) => (
            <tr key={candidate.id} data-item>
              <td className="number muted">{candidate.number}</td>
              <th scope="row" className="anywhere">
                <bdi>{candidate.name}</bdi> {candidate.withdrawn && <span className="tag">withdrawn</span>}
              </th>
              {batch && (
                <td className="number">
                  {batch.kind === 'totals' && !isClosed ? (
                    <TotalInput batch={batch} candidate={candidate} listed={listed} />
                  ) : (
                    batchTotalText(batch, candidate.id)
                  )}
                </td>
              )}
            </tr>
          ))}
        </tbody>
      </table>
      <Pager noun="candidate" first={first} size={PAGE_SIZE} total={candidates.length} onMove={setFirst} />
    </ArrowList>
  );
}
