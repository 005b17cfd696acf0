import { useState } from 'react';
import type { Numbered } from '@/plan/model/ballot-paper';
import { countBatch, type Batch } from '@/plan/votes/batches';
import { usePlan } from '@/state/plan-store';
import { ArrowList } from '@/ui/ArrowList';
import { Pager } from '@/ui/Pager';
import { numberText } from '@/base/text';
import { TotalInput } from './TotalInput';
import styles from './Count.module.css';

const PAGE_SIZE = 100;

/** The candidates by their ballot numbers, with a batch's approvals where one is given. */
export function CandidateNumbers({ candidates, batch }: { candidates: readonly Numbered[]; batch?: Batch }) {
  const [first, setFirst] = useState(0);
  const isClosed = usePlan((state) => state.plan.closing !== null);
  if (candidates.length === 0)
    return (
      <p className="note">
        There are no candidates yet. Add them under <a href="#/candidates">Slate</a>.
      </p>
    );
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
                    numberText(countBatch(batch).approvals.get(candidate.id) ?? 0)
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
