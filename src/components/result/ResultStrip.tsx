import { lazy, Suspense } from 'react';
import { ranking } from '@/engine/election';
import { overtaken } from '@/engine/result/overtaken';
import { usePlan } from '@/state/plan-store';
import { useResult, useTallyJob, type CountedElection } from '@/state/workspace';
import { classes } from '@/ui/classes';
import { shortReason } from '@/text/reasons';
import { headline, resultNotes, resultSummary } from '@/text/result';
import { counted, isolated, numberText } from '@/base/text';
import { JobStatus } from '@/components/common/JobStatus';
import styles from './ResultStrip.module.css';
import { useWhyDialog } from './use-why-dialog';

const CountWarnings = lazy(() => import('./CountWarnings'));

const TermNotes = lazy(async () => ({ default: (await import('./TermNotes')).TermNotes }));

/** A longer list is set smaller. */
const LONG_LIST = 16;

function Names({ label, names, most }: { label: string; names: string[]; most: number }) {
  if (names.length === 0) return null;
  return (
    <div className={styles.people}>
      <h2>{label}</h2>
      <ul aria-label={label} className={classes(names.length > LONG_LIST && styles.long)}>
        {names.slice(0, most).map((name) => (
          <li key={name}>
            <bdi>{name}</bdi>
          </li>
        ))}
        {names.length > most && (
          <li>
            <a href="#/count">and {numberText(names.length - most)} more</a>
          </li>
        )}
      </ul>
    </div>
  );
}

/** The question that a room asks first: why did someone with more votes lose? */
function BestSupportedLoser({ election, tally }: CountedElection) {
  const { ask, dialog } = useWhyDialog();
  const [index] = overtaken(election, tally);
  if (index === undefined) return null;
  const { id, name, approvals } = election.candidates[index]!;
  return (
    <>
      {isolated(name)} has {counted(approvals, 'approval')} but is not elected:{' '}
      {shortReason(election, tally, index)}.{' '}
      <button
        type="button"
        className="link screen-only"
        data-tools
        aria-label={`Why ${name} is not elected`}
        onClick={() => ask(id)}
      >
        Why?
      </button>
      {dialog}
    </>
  );
}

interface Props {
  /** The names after these are only counted. */
  mostNames?: number;
}

/** Who is elected, and whatever must be said beside that. A tie or "no votes yet" takes the same place. */
export function Result({ mostNames = Infinity }: Props) {
  const result = useResult();
  const job = useTallyJob();
  const hasProblems = usePlan((state) => state.problems.length > 0);
  const hasUnequalTerms = usePlan(({ plan }) => plan.terms.vacancies.length > 0);
  const hasFigures = usePlan(
    ({ plan }) =>
      plan.eligibleVoters !== '' ||
      plan.quorum !== '' ||
      plan.batches.some((batch) => batch.kind === 'totals' && batch.received !== ''),
  );
  const status = (
    <JobStatus
      job={job}
      doing={job.isCurrent ? 'The board is proven. Working out the margins' : 'Counting'}
    />
  );
  if (!result || (job.isSlow && !job.isCurrent)) {
    if (job.error !== null || job.isSlow) return status;
    return (
      hasProblems && (
        <p className="muted">The result appears here once the membership and the slate are complete.</p>
      )
    );
  }
  const { election, tally } = result;
  const { status: outcome } = tally.outcome;
  const namesOf = (fate: 'elected' | 'tied') =>
    ranking(election)
      .filter((index) => tally.standings[index]!.fate === fate)
      .map((index) => election.candidates[index]!.name);
  return (
    <>
      <div className={styles.result} role="status" data-testid="result">
        {outcome !== 'decided' && (
          <h2 className={classes(outcome === 'infeasible' && 'problem')}>{headline(election, tally)}</h2>
        )}
        <Names label="Elected" names={namesOf('elected')} most={mostNames} />
        <Names label="Tied" names={namesOf('tied')} most={mostNames} />
        <p>
          <span className="muted">{resultSummary(election, tally)}</span> <BestSupportedLoser {...result} />
        </p>
        {resultNotes(election, tally).map((note) => (
          <p key={note} className="exact">
            {note}
          </p>
        ))}
        <Suspense>{hasUnequalTerms && <TermNotes />}</Suspense>
        <Suspense>{hasFigures && election.hasVotes && <CountWarnings />}</Suspense>
        {hasProblems && (
          <p className="problem">
            This is the last good result. Mend the marked entry to bring it up to date.
          </p>
        )}
      </div>
      {status}
    </>
  );
}
