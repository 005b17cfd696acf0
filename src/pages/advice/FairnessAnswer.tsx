import { Lead } from '@/components/advice/Lead';
import { useAnalysis } from '@/components/advice/use-analysis';
import { JobStatus } from '@/components/common/JobStatus';
import { decadeAt } from '@/engine/analysis/analysis';
import type { Election } from '@/engine/election';
import { YEARS } from '@/engine/simulation/ten-years';
import { patch } from '@/plan/edits/people-edits';
import { checkTerms } from '@/plan/model/terms';
import { usePlan } from '@/state/plan-store';
import { presentSystemText, runsText } from '@/text/analysis';
import { decadeHeadline, groupOutlooks, withoutSeatText, type GroupOutlook } from '@/text/decade';
import { balancesOnlyNewSeats, levelPhrase } from '@/text/levels';
import { BarChart } from '@/ui/BarChart';
import { LineChart, LineLegend } from '@/ui/LineChart';
import styles from './Advice.module.css';
import { AssumptionsFold } from './AssumptionsFold';
import { ChangeButton } from './ChangeButton';

const SERIES = {
  share: { label: 'Share of the members', look: 'dashed' },
  present: { label: 'Present system', look: 'plain' },
  chosen: { label: 'This plan', look: 'strong' },
} as const;

function SeatsByYear({
  outlooks,
  firstYear,
}: {
  outlooks: readonly GroupOutlook[];
  firstYear: number | undefined;
}) {
  const spanOf = ({ share, present, chosen }: GroupOutlook) =>
    Math.ceil(Math.max(share, ...present.seats, ...chosen.seats)) -
    Math.floor(Math.min(share, ...present.seats, ...chosen.seats));
  const span = Math.max(1, ...outlooks.map(spanOf));
  const labels =
    firstYear === undefined
      ? (['Year 1', `Year ${YEARS}`] as const)
      : ([String(firstYear), String(firstYear + YEARS - 1)] as const);
  return (
    <section className="stack">
      <h3>
        Seats on the whole board, on average <span className="tag">Simulated figures</span>
      </h3>
      <LineLegend series={Object.values(SERIES)} />
      {(['row', 'column'] as const).map((kind) => (
        <div key={kind} className={styles.charts}>
          {outlooks
            .filter(({ place }) => place.kind === kind)
            .map(({ name, share, present, chosen }) => (
              <LineChart
                key={name}
                title={name}
                labels={labels}
                span={span}
                series={[
                  { ...SERIES.present, values: present.seats },
                  { ...SERIES.chosen, values: chosen.seats },
                  { ...SERIES.share, values: [share, share] },
                ]}
              />
            ))}
        </div>
      ))}
    </section>
  );
}

function YearsWithoutSeat({ outlooks }: { outlooks: readonly GroupOutlook[] }) {
  const bar = (years: number, tone: 'plain' | 'ink') => ({ value: years, text: years.toFixed(1), tone });
  const groups = outlooks
    .filter(
      ({ share, present, chosen }) =>
        share > 0 && Math.max(present.yearsWithoutSeat, chosen.yearsWithoutSeat) >= 0.05,
    )
    .map(({ name, present, chosen }) => ({
      label: name,
      bars: [bar(present.yearsWithoutSeat, 'plain'), bar(chosen.yearsWithoutSeat, 'ink')],
    }));
  if (groups.length === 0) return <p>No group goes without a seat under either system.</p>;
  return (
    <section className={`stack ${styles.prose}`}>
      <p>{withoutSeatText(outlooks)}</p>
      <BarChart
        title={`Years of ${YEARS} without a seat (simulated)`}
        scale={YEARS}
        groups={groups}
        legend={[
          ['plain', 'Present system'],
          ['ink', 'This plan'],
        ]}
      />
    </section>
  );
}

export function FairnessAnswer({ election }: { election: Election }) {
  const plan = usePlan((state) => state.plan);
  const job = useAnalysis(election);
  const { schedule } = checkTerms(plan);
  const status = <JobStatus job={job} doing="Running ten years of elections" />;
  if (!job.answer) return status;
  const {
    input: request,
    value: { simulation },
  } = job.answer;
  const { membership } = request.election;
  const outlooks = simulation && groupOutlooks(membership, decadeAt(simulation, membership, election.level));
  return (
    <>
      {outlooks && (
        <div className="stack">
          <Lead>{decadeHeadline(membership, outlooks)}</Lead>
          <p className={styles.prose}>
            {presentSystemText(request.election, request.today)} This plan has {levelPhrase(election.level)}.
            The figures are averages over {runsText(simulation.runs)}.
            {!schedule &&
              ' The plan has no terms yet, so the continuing members leave in the order of their list.'}
          </p>
          <SeatsByYear outlooks={outlooks} firstYear={schedule?.year} />
          <YearsWithoutSeat outlooks={outlooks} />
        </div>
      )}
      {status}
      <AssumptionsFold election={election} request={request} />
      <div className="row screen-only">
        {balancesOnlyNewSeats(membership) && (
          <ChangeButton
            className="primary"
            change={patch({ balance: 'whole' })}
            label="Balance the whole board"
            copyLabel="Try balancing the whole board in a copy"
          />
        )}
        <a className="button" href="#/present/proposal">
          Show this to the board
        </a>
      </div>
    </>
  );
}
