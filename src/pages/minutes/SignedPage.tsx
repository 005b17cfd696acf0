import { unknownFiguresText } from '@/text/count-text';
import { reconcile } from '@/plan/votes/reconciliation';
import { usePlan } from '@/state/plan-store';
import type { CountedElection } from '@/state/workspace';
import { levelPhrase } from '@/text/levels';
import { amendmentText, closingText } from '@/text/record';
import { withdrawalText } from '@/text/result';
import { counted } from '@/base/text';
import { ReconciliationFigures } from '@/components/record/ReconciliationFigures';
import { Result } from '@/components/result/ResultStrip';
import { useCountStatus } from '@/components/common/Tags';
import { BatchTable, batchesOnRecord, fitsOnPageOne } from './BatchTable';
import styles from '@/components/record/Paper.module.css';

/** Page one of the minutes: all that the tellers put their names to. */
export function SignedPage({ election, tally }: CountedElection) {
  const plan = usePlan((state) => state.plan);
  const closing = useCountStatus() === 'closed' ? plan.closing : null;
  const batches = batchesOnRecord(plan.batches);
  const setAside = batches.filter((batch) => batch.setAside !== null).length;
  const unknown = unknownFiguresText(batches);
  return (
    <div className={styles.signedPage}>
      <section className="long">
        <Result />
        <p className="small muted">
          {counted(election.membership.targets.seats, 'seat')} and{' '}
          {counted(election.candidates.length, 'candidate')}, counted under {levelPhrase(election.level)}.{' '}
          {withdrawalText(election)} The detail follows this page.
        </p>
      </section>
      {batches.length > 0 && (
        <section>
          <h2>Ballots</h2>
          <ReconciliationFigures figures={reconcile(plan)} />
          {unknown && <p className="small muted">{unknown}</p>}
          {fitsOnPageOne(batches) ? (
            <BatchTable batches={batches} />
          ) : (
            <p>
              The votes came in {counted(batches.length, 'batch', 'batches')}, with {setAside || 'none'} set
              aside. They are listed in the detail.
            </p>
          )}
        </section>
      )}
      <section>
        <h2>Fingerprint of the inputs (SHA-256)</h2>
        <code data-testid="fingerprint">{tally.fingerprint}</code>
        <p className="small muted">
          To recount, open the saved plan file in CAV Planner, or run <code>cav-planner tally</code> on it.
          The fingerprint is the same if the members, seats, rules, candidates and approvals are the same.
        </p>
      </section>
      <section className={styles.lastOnPage}>
        <h2>Tellers</h2>
        {plan.amendments.map(amendmentText).map((text, index) => (
          <p key={index} className="small muted">
            <strong>Earlier:</strong> {text}
          </p>
        ))}
        {closing && <p>{closingText(closing)}</p>}
        <div className={styles.signatures}>
          {(closing?.tellers ?? ['Teller', 'Teller', 'Date']).map((name, index) => (
            <bdi key={index}>{name}</bdi>
          ))}
        </div>
      </section>
    </div>
  );
}
