import { useMemo, useState } from 'react';
import type { Election } from '../../engine/election';
import type { Simulation as Outcomes, SystemRecord } from '../../engine/simulation/simulate';
import { APPROVAL_THRESHOLD } from '../../engine/simulation/voters';
import { usualVoters, withMadeUpBallots } from '../../plan/made-up';
import { complain } from '../../state/notices';
import { usePlan, usePlanStore } from '../../state/plan-store';
import { runJob } from '../../state/worker/runner';
import { useJob } from '../../state/worker/use-job';
import { BarChart } from '../../ui/BarChart';
import { levelName } from '../../words/levels';
import { inSentence, messageOf, numberText } from '../../words/text';
import { openInPlanner } from '../library/open-in-planner';
import { JobStatus } from '../shared/JobStatus';
import { ModelForm, readModel, type ModelDraft } from './ModelForm';

const ROUNDS = 1000;

function Charts({
  election,
  outcomes: { elections, approvals, records },
}: {
  election: Election;
  outcomes: Outcomes;
}) {
  const groups = (percent: (record: SystemRecord) => number) =>
    records.map((record) => ({
      label: record.system === 'old' ? 'Old system' : levelName(record.system),
      bars: [
        {
          value: percent(record),
          text: record.possible ? `${percent(record).toFixed(1)}%` : 'no board',
          tone: 'ink' as const,
        },
      ],
    }));
  const { rowDimension, columnDimension } = election.membership;
  return (
    <div className="stack">
      <p role="status">
        In {numberText(elections)} made-up elections, how often some {inSentence(rowDimension)} or{' '}
        {inSentence(columnDimension)} ended outside its target rounded down or up, and what share of the most
        approved board’s approvals each system gave up:
      </p>
      <BarChart
        title="Made-up elections outside the bounds"
        scale={100}
        groups={groups(({ outside }) => (100 * outside) / elections)}
      />
      <BarChart
        title="Made-up approvals given up"
        groups={groups(({ givenUp }) => (100 * givenUp) / (approvals || 1))}
      />
    </div>
  );
}

function Trial({ election }: { election: Election }) {
  const store = usePlanStore();
  const [draft, setDraft] = useState<ModelDraft>(() => ({
    ...usualVoters(0),
    voters: String(usualVoters(0).voters),
    turnout: new Map(),
  }));
  const model = useMemo(() => readModel(draft, election.membership), [draft, election]);
  const request = useMemo(
    () => (typeof model === 'string' ? null : { election, model, rounds: ROUNDS }),
    [election, model],
  );
  const [asked, setAsked] = useState<typeof request>(null);
  const job = useJob('simulation', asked === request ? asked : null);
  const isRunning = asked === request && asked !== null && !job.isDone && job.error === null;

  async function openCopy() {
    const { plan } = store.getState();
    try {
      openInPlanner(
        withMadeUpBallots(await runJob('madeUpBallots', request!))({
          ...plan,
          name: `${plan.name} (made-up ballots)`,
        }),
      );
      scrollTo(0, 0);
    } catch (error) {
      complain(messageOf(error));
    }
  }
  return (
    <div className="columns" style={{ '--column': '24rem', columnGap: '3rem' }}>
      <div className="stack">
        <ModelForm draft={draft} membership={election.membership} onChange={setDraft} />
        {typeof model === 'string' && (
          <p role="alert" className="note problem">
            {model}
          </p>
        )}
        <div className="row">
          <button type="button" className="primary" disabled={!request} onClick={() => setAsked(request)}>
            Run {numberText(ROUNDS)} elections
          </button>
          <button type="button" disabled={!request} onClick={() => void openCopy()}>
            Open a copy with made-up ballots
          </button>
        </div>
        <h3>What the model assumes</h3>
        <ul className="small muted">
          <li>Voters come from each cell in proportion to its members times its turnout.</li>
          <li>
            Liking for a candidate is personal taste (0 to 100, at random), plus the loyalties where they
            share a row or column, plus renown, which is drawn anew for each election.
          </li>
          <li>
            Voters approve everyone they like more than {APPROVAL_THRESHOLD}. Under the old system they mark
            exactly as many favourites as there are seats.
          </li>
          <li>
            Nobody votes tactically, ties fall at random, and any extra rules hold under every system. It
            shows tendencies, and forecasts nothing.
          </li>
        </ul>
      </div>
      <div className="stack">
        {isRunning && (
          <progress
            aria-label="Elections run"
            style={{ width: '100%' }}
            max={ROUNDS}
            value={job.isCurrent ? job.answer!.value.elections : 0}
          />
        )}
        <JobStatus job={job} doing="Running" />
        {job.isDone ? (
          <Charts election={election} outcomes={job.answer!.value} />
        ) : (
          !isRunning && (
            <p className="note">
              Run the elections to compare the old system, plain approval voting and the three levels on this
              slate. Your plan’s own ballots are not touched.
            </p>
          )
        )}
      </div>
    </div>
  );
}

export default function Simulation() {
  const election = usePlan((state) => (state.problems.length === 0 ? state.election : null));
  return election && election.candidates.length > 0 ? (
    <Trial election={election} />
  ) : (
    <p>Complete the membership and the slate first.</p>
  );
}
