import { useMemo, useState, type ReactNode } from 'react';
import type { Case } from '@/engine/bounds';
import type { Membership } from '@/engine/membership';
import type { ConsistencySurvey } from '@/engine/roundings/survey';
import { usePlan } from '@/state/plan-store';
import { useJob } from '@/state/worker/use-job';
import { biproportionalText, hamiltonText, surveyText } from '@/text/roundings';
import { JobStatus } from '@/components/common/JobStatus';
import { digitMap } from '@/components/seat-map/model';
import { SeatMap } from '@/components/seat-map/SeatMap';
import { StaleTag } from '@/components/common/Tags';

interface MethodProps {
  name: string;
  how: string;
  membership: Membership;
  seats: Case | undefined | false;
  children: ReactNode;
}

const Method = ({ name, how, membership, seats, children }: MethodProps) => (
  <div className="stack tight">
    <h3>{name}</h3>
    <p className="small muted" style={{ minHeight: '2lh' }}>
      {how}
    </p>
    {seats && <SeatMap label={`${name} seats`} model={digitMap(membership, seats)} />}
    {children}
  </div>
);

function Unbiased({ membership }: { membership: Membership }) {
  const [seed, setSeed] = useState('1');
  const job = useJob(
    'unbiased',
    useMemo(() => ({ targets: membership.targets, seed }), [membership, seed]),
  );
  const seats = job.answer?.input.targets === membership.targets && job.answer.value;
  return (
    <Method
      name="Unbiased"
      how="Cox’s random controlled rounding: on average, each cell gets exactly its target."
      membership={membership}
      seats={seats}
    >
      <div className="row">
        <label className="row">
          Seed{' '}
          <input style={{ width: '6em' }} value={seed} onChange={(event) => setSeed(event.target.value)} />
        </label>
        <button type="button" onClick={() => setSeed(String((Number(seed) || 0) + 1))}>
          Draw another
        </button>
      </div>
      <JobStatus job={job} />
    </Method>
  );
}

const firstConsistent = (survey: ConsistencySurvey | null) =>
  survey?.consistent[0] ?? survey?.cellConsistent[0];

/** Room for the columns' names, the gaps between them and the rows' names. */
const mapWidthInRem = ({ columns }: Membership) =>
  Math.max(18, columns.join('').length * 0.45 + columns.length + 9);

export function Roundings() {
  const current = usePlan((state) => state.membership);
  const job = useJob('roundings', current, 60);
  if (!job.answer)
    return current ? <JobStatus job={job} doing="Rounding" /> : <p>Fill in the membership first.</p>;
  const membership = job.answer.input;
  const { hamilton, biproportional, survey } = job.answer.value;
  return (
    <>
      <p>
        Could a formula pick the one fair case, and leave the voters only the names? Each of these can tie,
        fail to exist or break a bound, which is why the choice among the cases goes to the voters.{' '}
        <StaleTag of="membership" />
      </p>
      <div className="columns" style={{ '--column': `${mapWidthInRem(membership)}rem` }}>
        <Method
          name="Consistent"
          how="No smaller target gets more seats than a larger one: among cells (cell-consistent), and among totals too."
          membership={membership}
          seats={firstConsistent(survey)}
        >
          <p>{surveyText(survey)}</p>
        </Method>
        <Method
          name="Hamilton"
          how="Round down, then give the seats left to the largest remainders: for cells, rows and columns alike."
          membership={membership}
          seats={hamilton.cells.tied.length === 0 && hamilton.cells.seats}
        >
          <p>{hamiltonText(membership, hamilton)}</p>
        </Method>
        <Method
          name="Biproportional"
          how="Totals by the Sainte-Laguë method, then cells by a divisor for each row and column."
          membership={membership}
          seats={biproportional.status === 'found' && biproportional.seats}
        >
          <p>{biproportionalText(membership, biproportional)}</p>
        </Method>
        <Unbiased membership={membership} />
      </div>
      <JobStatus job={job} doing="Rounding" />
    </>
  );
}
