import { dateText } from '@/base/text';
import { NotReady } from '@/components/common/NotReady';
import styles from '@/components/record/Paper.module.css';
import { PrintButton } from '@/components/record/PrintButton';
import { StartVote } from '@/components/record/StartVote';
import type { Election } from '@/engine/election';
import { returnToPlanning } from '@/plan/model/stage';
import { useAllows, useEdit, usePlan } from '@/state/plan-store';
import { useRoute } from '@/state/route';
import { classes } from '@/ui/classes';
import { BallotPaper } from './BallotPaper';
import { BallotSettings } from './BallotSettings';
import { FormKit } from './FormKit';
import { useBallotFacts } from './use-ballot-facts';

function StartedNote() {
  const startedAt = usePlan((state) => state.plan.vote?.startedAt);
  const isAssumed = usePlan((state) => state.plan.vote?.isAssumed);
  const canReturn = useAllows('return-to-planning');
  const canCount = useAllows('enter-votes');
  const edit = useEdit();
  if (!canCount) return null;
  return (
    <div className="card row screen-only">
      <p className="grow" style={{ flexBasis: '18rem' }}>
        The vote {startedAt ? `started on ${dateText(startedAt)}` : 'has started'}. Send the ballot to the
        members, then enter their votes under <a href="#/count">Count</a>.
      </p>
      {canReturn && !isAssumed && (
        <button type="button" onClick={() => edit(returnToPlanning)}>
          Back to Planning
        </button>
      )}
    </div>
  );
}

function Forms({ election, isOnline }: { election: Election; isOnline: boolean }) {
  const facts = useBallotFacts(election);
  return (
    <>
      <div className="row spread screen-only">
        <nav aria-label="Kinds of ballot" className="row">
          <a
            className={classes('button', styles.tab)}
            href="#/ballot"
            aria-current={isOnline ? undefined : 'page'}
          >
            On paper
          </a>
          <a
            className={classes('button', styles.tab)}
            href="#/ballot/form"
            aria-current={isOnline ? 'page' : undefined}
          >
            As an online form
          </a>
        </nav>
        {!isOnline && <PrintButton isReady={facts !== null} />}
      </div>
      <BallotSettings election={election} />
      <article className={styles.paper} aria-busy={facts === null}>
        {isOnline ? (
          <FormKit election={election} facts={facts ?? []} />
        ) : (
          <BallotPaper election={election} facts={facts ?? []} />
        )}
      </article>
    </>
  );
}

/** `#/ballot` is the paper ballot, and `#/ballot/form` the same for an online form. */
export default function Ballot() {
  const election = usePlan((state) => (state.problems.length === 0 ? state.election : null));
  const isPlanning = useAllows('start-vote');
  const isOnline = useRoute().step === 'form';
  return (
    <div className={`stack ${styles.report}`}>
      {isPlanning ? <StartVote>This ballot is a draft until you start the vote.</StartVote> : <StartedNote />}
      {election && election.candidates.length > 0 && <Forms election={election} isOnline={isOnline} />}
      {!election && !isPlanning && <NotReady what="print" />}
    </div>
  );
}
