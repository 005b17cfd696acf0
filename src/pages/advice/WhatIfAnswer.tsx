import { useMemo } from 'react';
import type { Election } from '@/engine/election';
import { clearVotes } from '@/plan/edits/batch-edits';
import { isEmptyTrial, tryOut, type TrialResult } from '@/plan/model/trial';
import { notify } from '@/state/notices';
import { useEdit, usePlan } from '@/state/plan-store';
import { useJob } from '@/state/worker/use-job';
import { useCounts, useResult, type CountedElection } from '@/state/workspace';
import { levelName } from '@/text/levels';
import { headline, resultSummary } from '@/text/result';
import { counted, isolated, listed } from '@/base/text';
import { openInPlanner } from '@/components/plans/open-in-planner';
import { differenceMap, resultMap, type SeatMapModel } from '@/components/seat-map/model';
import { SeatMap } from '@/components/seat-map/SeatMap';
import { JobStatus } from '@/components/common/JobStatus';
import styles from '@/components/advice/Committee.module.css';
import { Lead } from '@/components/advice/Lead';
import { startTrial, useTrial, withoutHalfMerge } from './trial-store';
import { changedFiguresText, differenceText } from './trial-text';
import { TrialControls } from './TrialControls';

function Side({ title, result, map }: { title: string; result: CountedElection; map: SeatMapModel }) {
  const { election, tally } = result;
  return (
    <section className="stack tight" aria-label={title}>
      <h3>
        {title}: {levelName(election.level).toLowerCase()},{' '}
        {counted(election.membership.targets.seats, 'seat')}
      </h3>
      {tally.outcome.status === 'tied' && <p className="muted">{headline(election, tally)}.</p>}
      {tally.outcome.status === 'infeasible' && <p className="muted">{resultSummary(election, tally)}</p>}
      <SeatMap label={title} model={map} />
    </section>
  );
}

function KeepOrDiscard({ outcome }: { outcome: TrialResult }) {
  const isClosed = usePlan((state) => state.plan.closing !== null);
  const edit = useEdit();
  const { nominees = [] } = useTrial();
  const supposed = nominees.filter(({ approvals }) => approvals > 0).map(({ name }) => isolated(name));
  function keep() {
    if (!outcome.ok) return;
    if (isClosed)
      return openInPlanner(clearVotes({ ...outcome.plan, name: `${outcome.plan.name} (what if)` }));
    if (!edit(() => outcome.plan)) return;
    startTrial({});
    notify({ text: 'The changes are now in the plan.' });
  }
  return (
    <div className="row">
      <button type="button" className="primary" disabled={!outcome.ok} onClick={keep}>
        {isClosed ? 'Keep as a new plan, without the votes' : 'Keep these changes'}
      </button>
      <button type="button" onClick={() => startTrial({})}>
        Discard them
      </button>
      {supposed.length > 0 && !isClosed && (
        <p>Supposed approvals are not kept: {listed(supposed)} would join the slate with none.</p>
      )}
    </div>
  );
}

export function WhatIfAnswer({ election }: { election: Election }) {
  const plan = usePlan((state) => state.plan);
  const trial = useTrial();
  const outcome = useMemo(() => {
    const complete = withoutHalfMerge(trial);
    return isEmptyTrial(plan, complete) ? null : tryOut(plan, complete);
  }, [plan, trial]);
  const triedElection = outcome?.ok ? outcome.election : null;
  const tallyJob = useJob('tally', triedElection);
  const triedCounts = useJob('counts', triedElection?.membership ?? null).answer?.value;
  const counts = useCounts().answer?.value;
  const slateNow = useJob('slateCheck', triedElection && !election.hasVotes ? election : null).answer?.value;
  const slateJob = useJob('slateCheck', election.hasVotes ? null : triedElection);
  const slateTried = slateJob.answer?.input === tallyJob.answer?.input ? slateJob.answer?.value : undefined;
  const now = useResult();
  const tried = tallyJob.answer && { election: tallyJob.answer.input, tally: tallyJob.answer.value };
  const figures = now && tried && changedFiguresText({ now, tried }, { now: counts, tried: triedCounts });
  const nowMap = now && resultMap(now.election, now.tally);
  return (
    <>
      <Lead>
        {now && tried
          ? differenceText({ now, tried }, { now: slateNow, tried: slateTried })
          : 'Try a change beside the plan. The plan stays as it is until you keep the change.'}
      </Lead>
      <TrialControls plan={plan} hasVotes={election.hasVotes} />
      {outcome?.ok === false && (
        <p role="alert" className="note problem">
          {outcome.problem}
        </p>
      )}
      {figures && <p data-testid="changed-figures">{figures}</p>}
      {outcome && <KeepOrDiscard outcome={outcome} />}
      <JobStatus job={tallyJob} doing="Counting" />
      {now && nowMap && (
        <div className={`columns ${styles.trial}`} style={{ '--column': '46rem' }}>
          {tried && (
            <Side title="What if" result={tried} map={differenceMap(nowMap, tried.election, tried.tally)} />
          )}
          <Side title="Now" result={now} map={nowMap} />
        </div>
      )}
      {tried?.election.hasVotes && (
        <p className="small muted">
          A row or a column whose seats differ is shaded, with its total in a box.
        </p>
      )}
    </>
  );
}
