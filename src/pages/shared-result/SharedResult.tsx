import { useEffect, useState } from 'react';
import { Amendments } from '@/components/record/Amendments';
import { CodeCheck } from '@/components/record/CodeCheck';
import { Codes } from '@/components/record/Codes';
import { ResultNotes } from '@/components/record/ResultNotes';
import { ResultNames } from '@/components/result/ResultStrip';
import { asPlanLink, planFromFragment } from '@/plan/storage/share-link';
import type { Plan } from '@/plan/model/plan';
import { reconcile } from '@/plan/votes/reconciliation';
import { accepted, refused, type Result } from '@/base/result';
import { usePlan } from '@/state/plan-store';
import { ScratchWorkspace, useResult } from '@/state/workspace';
import { messageOf } from '@/base/text';
import { ReconciliationFigures } from '@/components/record/ReconciliationFigures';
import { CandidateTable } from '@/components/record/CandidateTable';
import styles from '@/components/record/Paper.module.css';
import { Reasons } from '@/components/result/Reasons';
import { BoardMap } from '@/components/seat-map/BoardMap';
import { StatusNote, useCountStatus } from '@/components/common/Tags';
import { electionRuleSentences } from '@/text/election-rules';
import { MARGIN_MEANING } from '@/text/reasons';
import { closingText } from '@/text/record';

function Paper() {
  const plan = usePlan((state) => state.plan);
  const { name, presentation } = plan;
  const closing = useCountStatus() === 'closed' ? plan.closing : null;
  const result = useResult();
  useEffect(() => {
    document.title = `${name} · CAV Planner`;
  }, [name]);
  return (
    <article className={styles.paper}>
      <div>
        {presentation.association && (
          <p className="muted" dir="auto">
            {presentation.association}
          </p>
        )}
        <h1 dir="auto">{name}</h1>
      </div>
      <StatusNote />
      <ResultNames />
      {result && (
        <>
          <ResultNotes {...result} />
          {closing && <p>{closingText(closing)}</p>}
          {result.election.hasVotes && <ReconciliationFigures figures={reconcile(plan)} />}
          {plan.vote && (
            <section>
              <h2>The record</h2>
              <Amendments />
              <Codes {...result} />
              <CodeCheck />
            </section>
          )}
          <section>
            <h2>Approvals and margins</h2>
            <CandidateTable {...result} />
            <p className="small muted">{MARGIN_MEANING}</p>
          </section>
          <section>
            <h2>The board and its rules</h2>
            <p>{electionRuleSentences(result.election, plan.leastSupport).join(' ')}</p>
            <BoardMap />
          </section>
          <Reasons {...result} />
          <p className="small muted">
            Fingerprint of the inputs: <code>{result.tally.fingerprint}</code>
          </p>
        </>
      )}
    </article>
  );
}

/** A link's result, to read. Nothing is stored until the reader asks for a copy. */
export default function SharedResult({ fragment }: { fragment: string }) {
  const [opened, setOpened] = useState<Result<Plan> | null>(null);
  useEffect(() => {
    planFromFragment(fragment).then(
      (plan) => setOpened(accepted(plan)),
      (error: unknown) => setOpened(refused(messageOf(error))),
    );
  }, [fragment]);
  return (
    <main className={styles.report} style={{ paddingInline: '0.6rem' }}>
      <div className="row spread screen-only">
        <a className="brand" href="#/">
          CAV Planner
        </a>
        {opened?.ok && (
          <a className="button" href={asPlanLink(fragment)}>
            Open in the planner
          </a>
        )}
      </div>
      {opened?.ok === false && (
        <div role="alert" className={styles.paper}>
          <h1>The link could not be opened</h1>
          <p>{opened.problem}</p>
        </div>
      )}
      {opened?.ok && (
        <ScratchWorkspace plan={() => opened.value}>
          <Paper />
        </ScratchWorkspace>
      )}
    </main>
  );
}
