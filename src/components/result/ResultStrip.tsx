import type { ReactNode } from 'react';
import { numberText } from '@/base/text';
import { JobStatus } from '@/components/common/JobStatus';
import { useCountStatus } from '@/components/common/Tags';
import { ranking } from '@/engine/election';
import { hasDeclined } from '@/plan/model/plan';
import { usePlan, useStage } from '@/state/plan-store';
import { useResult, useTallyJob, type CountedElection } from '@/state/workspace';
import { winnersLabel } from '@/text/reasons';
import { headline, resultSummary } from '@/text/result';
import { classes } from '@/ui/classes';
import styles from './ResultStrip.module.css';

/** A longer list is set smaller. */
const LONG_LIST = 16;
const LONG_TIE = 4;

function Names({ label, names, most }: { label: string; names: string[]; most: number }) {
  if (names.length === 0) return null;
  return (
    <div className={styles.people}>
      <h2>{label}</h2>
      <ul
        aria-label={label}
        className={classes(names.length > (label === 'Tied' ? LONG_TIE : LONG_LIST) && styles.long)}
      >
        {names.slice(0, most).map((name) => (
          <li key={name}>
            <bdi>{name}</bdi>
          </li>
        ))}
        {names.length > most && (
          <li>
            <a href="#/result">and {numberText(names.length - most)} more</a>
          </li>
        )}
      </ul>
    </div>
  );
}

function Outcome({ election, tally, mostNames }: CountedElection & { mostNames: number }) {
  const status = useCountStatus();
  const hasProblems = usePlan((state) => state.problems.length > 0);
  const declined = usePlan((state) => state.plan.declined);
  const isUnsigned = useStage() === 'closed' && status !== 'closed';
  const warning = hasProblems
    ? 'This is the last good result, until the marked entry is mended.'
    : isUnsigned && 'This is not the count that was closed.';
  const { outcome } = tally;
  const namesOf = (fate: 'elected' | 'tied') =>
    ranking(election)
      .filter((index) => tally.standings[index]!.fate === fate)
      .map((index) => election.candidates[index]!)
      .map(({ id, name }) => (hasDeclined({ declined }, id) ? `${name} (declined)` : name));
  return (
    <div className={styles.result} role="status" data-testid="result">
      {!('board' in outcome) && (
        <h2
          className={classes(outcome.status === 'infeasible' && election.candidates.length > 0 && 'problem')}
        >
          {headline(election, tally)}
        </h2>
      )}
      <Names label={winnersLabel(status)} names={namesOf('elected')} most={mostNames} />
      <Names label="Tied" names={namesOf('tied')} most={mostNames} />
      {warning ? (
        <p className="problem">{warning}</p>
      ) : (
        <p className="muted">{resultSummary(election, tally)}</p>
      )}
    </div>
  );
}

/** The names and one sentence. A tie, "no votes yet" or a failed check takes the same place. */
export function ResultNames({ mostNames = Infinity }: { mostNames?: number }) {
  const result = useResult();
  const job = useTallyJob();
  const hasProblems = usePlan((state) => state.problems.length > 0);
  const isShown = result !== null && (job.isCurrent || !job.isSlow);
  return (
    <>
      {isShown && <Outcome {...result} mostNames={mostNames} />}
      {!result && hasProblems && <p className="muted">The result appears here once the plan is complete.</p>}
      <JobStatus
        job={job}
        doing={job.isCurrent ? 'The board is proven. Working out the margins' : 'Counting'}
      />
    </>
  );
}

/** `children` stand at its end. */
export function ResultStrip({ mostNames, children }: { mostNames?: number; children?: ReactNode }) {
  const isDecided = useResult()?.tally.outcome.status === 'decided';
  return (
    <section
      aria-label="Result"
      className={classes('card', styles.banner)}
      data-decided={isDecided || undefined}
    >
      <div className="stack">
        <ResultNames mostNames={mostNames} />
      </div>
      {children}
    </section>
  );
}
