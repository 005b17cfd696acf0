import { useMemo, useState } from 'react';
import type { Balance } from '@/engine/targets';
import { useJob } from '@/state/worker/use-job';
import { LineChart, LineLegend } from '@/ui/LineChart';
import { JobStatus } from '@/components/common/JobStatus';
import { useMembership } from '@/pages/learn/figures';
import { Switch } from '@/pages/learn/figures/Switch';
import { Verdict } from '@/pages/learn/Verdict';
import { driftRequest, regionOutlooks } from './drift';

const BALANCES = [
  ['new', 'Balance only the new seats'],
  ['whole', 'Balance the whole board'],
] as const;
const SHARE_LINE = { label: 'Its share of the board', look: 'dashed' } as const;
const SEATS_LINE = { label: 'Its seats, on average over made-up elections', look: 'strong' } as const;

export function DriftFigure() {
  const membership = useMembership();
  const [balance, setBalance] = useState<Balance>('new');
  const job = useJob(
    'decade',
    useMemo(() => driftRequest(membership, balance), [membership, balance]),
  );
  const regions = job.answer ? regionOutlooks(membership, job.answer.value) : [];
  const small = regions.at(-1);
  return (
    <>
      <Switch label="What is balanced" options={BALANCES} value={balance} onChange={setBalance} />
      <LineLegend series={[SHARE_LINE, SEATS_LINE]} />
      <div className="columns">
        {regions.map(({ name, share, chosen }) => (
          <LineChart
            key={name}
            title={name}
            labels={['Year 1', 'Year 10']}
            span={4}
            series={[
              { ...SEATS_LINE, values: chosen.seats },
              { ...SHARE_LINE, values: [share, share] },
            ]}
          />
        ))}
      </div>
      <Verdict>
        {small &&
          `After ten years the small region holds ${small.chosen.seats.at(-1)!.toFixed(1)} seats on average, for a share of ${small.share.toFixed(1)}.`}
      </Verdict>
      <JobStatus job={job} />
    </>
  );
}
