import { useMemo } from 'react';
import type { Election } from '@/engine/election';
import { YEARS, type DecadeRequest } from '@/engine/simulation/decade';
import { NOMINEES_PER_SEAT } from '@/engine/simulation/made-up-slate';
import { patch } from '@/plan/edits/people-edits';
import { checkTerms, rotationOf } from '@/plan/model/terms';
import { useEdit, usePlan } from '@/state/plan-store';
import { useJob } from '@/state/worker/use-job';
import { BarChart } from '@/ui/BarChart';
import { LineChart, LineLegend } from '@/ui/LineChart';
import { decadeHeadline, groupOutlooks, withoutSeatText, type GroupOutlook } from '@/text/decade';
import { balancesOnlyNewSeats, levelPhrase } from '@/text/levels';
import { counted, numberText } from '@/base/text';
import { JobStatus } from '@/components/common/JobStatus';
import styles from '@/components/advice/Committee.module.css';
import { Lead } from '@/components/advice/Lead';
import { useVoterModel } from '@/components/advice/voter-model';
import { VoterModelFold } from './VoterModelFold';

const RUNS = 1000;

const SERIES = {
  share: { label: 'Share of the members', look: 'dashed' },
  present: { label: 'Present system: the most votes win', look: 'plain' },
  chosen: { label: 'Chosen rules', look: 'strong' },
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
          ['ink', 'Chosen rules'],
        ]}
      />
    </section>
  );
}

export function FairnessAnswer({ election: { membership, level, rules } }: { election: Election }) {
  const plan = usePlan((state) => state.plan);
  const edit = useEdit();
  const voters = useVoterModel(membership);
  const request = useMemo(
    (): DecadeRequest | null =>
      voters.ok
        ? { membership, level, rotation: rotationOf(plan, membership), model: voters.value, runs: RUNS }
        : null,
    [plan, membership, level, voters],
  );
  const job = useJob('decade', request);
  const { schedule } = checkTerms(plan);
  const outlooks = job.answer && groupOutlooks(job.answer.input.membership, job.answer.value);
  const runs = job.answer?.value.runs ?? 0;
  return (
    <>
      {outlooks && <Lead>{decadeHeadline(job.answer!.input.membership, outlooks)}</Lead>}
      {job.isSlow && (
        <progress
          aria-label="Runs of ten years"
          max={RUNS}
          value={job.isCurrent ? runs : 0}
          style={{ width: '100%' }}
        />
      )}
      <JobStatus job={job} doing="Running ten years of elections" />
      {outlooks && <SeatsByYear outlooks={outlooks} firstYear={schedule?.year} />}
      {outlooks && <YearsWithoutSeat outlooks={outlooks} />}
      <VoterModelFold membership={membership}>
        The figures are averages over {numberText(job.isDone ? RUNS : runs)} runs of ten years under{' '}
        {levelPhrase(level)}, with today’s members and terms of{' '}
        {counted(request?.rotation.termLength ?? 1, 'year')}
        {!schedule && ' (assumed, since the plan has no terms yet)'}. Each seat draws {NOMINEES_PER_SEAT}{' '}
        candidates, in proportion to the members, and under the chosen rules the committee finds any more that
        a board needs.
        {rules.length > 0 && ' The extra rules are left out.'}
      </VoterModelFold>
      <div className="row">
        {balancesOnlyNewSeats(membership) && !plan.closing && (
          <button type="button" className="primary" onClick={() => edit(patch({ balance: 'whole' }))}>
            Balance the whole board, and run it again
          </button>
        )}
        <a className="button" href="#/advice/level">
          Choose another level
        </a>
        <a className="button" href="#/present/proposal">
          Show this to the board
        </a>
      </div>
    </>
  );
}
