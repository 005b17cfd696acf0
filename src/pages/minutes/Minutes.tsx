import type { ReactNode } from 'react';
import { JobStatus } from '@/components/common/JobStatus';
import { NotReady } from '@/components/common/NotReady';
import { StatusNote } from '@/components/common/Tags';
import styles from '@/components/record/Paper.module.css';
import { PrintButton } from '@/components/record/PrintButton';
import { recordCode } from '@/plan/record/codes';
import { usePlan, useStage } from '@/state/plan-store';
import { useResult, useSecondCount, useTallyJob } from '@/state/workspace';
import { classes } from '@/ui/classes';
import { Detail } from './Detail';
import { SignedPage } from './SignedPage';

/** A table's heading is the one thing that every browser repeats on each printed page. */
function OnEachPage({ heading, children }: { heading: string; children: ReactNode }) {
  return (
    <table role="presentation" className={styles.pages}>
      <thead>
        <tr>
          <td dir="auto">{heading}</td>
        </tr>
      </thead>
      <tbody>
        <tr>
          <td>{children}</td>
        </tr>
      </tbody>
    </table>
  );
}

export default function Minutes() {
  const plan = usePlan((state) => state.plan);
  const isSound = usePlan((state) => state.problems.length === 0);
  const result = useResult();
  const job = useTallyJob();
  const secondCount = useSecondCount();
  const isTrial = useStage() === 'planning';
  if (!isSound) return <NotReady what="print" />;
  const isChecking =
    result?.election.hasVotes && secondCount.finding === null && secondCount.job.error === null;
  const code = result && recordCode(plan, result);
  return (
    <div className={classes('stack', styles.report, isTrial && 'screen-only')}>
      <article className={classes(styles.paper, plan.columns.length > 6 && styles.dense)}>
        <OnEachPage
          heading={`${plan.name} · ${code ? `Record code ${code}` : 'Provisional: no record code'}`}
        >
          <div className={styles.sections}>
            <div className="row spread" style={{ alignItems: 'start' }}>
              <div>
                <p className="muted">Minutes of the count</p>
                <h1 className={styles.title} dir="auto">
                  {plan.name}
                </h1>
              </div>
              {!isTrial && (
                <span className="screen-only">
                  <PrintButton isReady={job.isDone && result !== null && !isChecking} />
                </span>
              )}
            </div>
            <StatusNote />
            {result ? (
              <>
                <SignedPage {...result} />
                <Detail {...result} />
              </>
            ) : (
              <JobStatus job={job} doing="Counting" />
            )}
          </div>
        </OnEachPage>
      </article>
    </div>
  );
}
