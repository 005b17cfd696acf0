import { sum } from '@/base/arrays';
import { counted } from '@/base/text';
import { useCountStatus } from '@/components/common/Tags';
import { Amendments } from '@/components/record/Amendments';
import { CandidateTable } from '@/components/record/CandidateTable';
import { Codes } from '@/components/record/Codes';
import styles from '@/components/record/Paper.module.css';
import { ReconciliationFigures } from '@/components/record/ReconciliationFigures';
import { ResultNotes } from '@/components/record/ResultNotes';
import { ResultNames } from '@/components/result/ResultStrip';
import type { Closing } from '@/plan/model/plan';
import { reconcile } from '@/plan/votes/reconciliation';
import { usePlan } from '@/state/plan-store';
import { useSecondCount, type CountedElection } from '@/state/workspace';
import { unknownFiguresText } from '@/text/count-text';
import { closingText, SECOND_COUNT_SENTENCES } from '@/text/record';

/** What the second count found at the closing, or else what it finds now. */
function SecondCountLine({ closing }: { closing: Closing | null }) {
  const finding = useSecondCount().finding ?? closing?.secondCount;
  return (
    <p data-testid="second-count">
      {finding ? SECOND_COUNT_SENTENCES[finding] : 'There is no second count yet.'}
    </p>
  );
}

/** All that the tellers put their names to. */
export function SignedPage(result: CountedElection) {
  const plan = usePlan((state) => state.plan);
  const status = useCountStatus();
  const closing = status === 'closed' ? plan.closing : null;
  const unknownFigures = unknownFiguresText(plan.batches);
  const corrections = sum(plan.batches.map((batch) => batch.corrections));
  return (
    <div className={styles.signedPage}>
      <section className="long">
        <ResultNames />
        <ResultNotes {...result} />
      </section>
      <section className="long">
        <CandidateTable {...result} />
      </section>
      <section>
        <ReconciliationFigures figures={reconcile(plan)} />
        {unknownFigures && <p className="small muted">{unknownFigures}</p>}
      </section>
      {status !== 'trial' && (
        <section className="long">
          <SecondCountLine closing={closing} />
          <Amendments />
          {corrections > 0 && (
            <p>
              {counted(corrections, 'entry was', 'entries were')} corrected or taken back while being keyed or
              checked.
            </p>
          )}
          <Codes {...result} />
        </section>
      )}
      <section aria-label="Signatures" className={styles.lastOnPage}>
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
