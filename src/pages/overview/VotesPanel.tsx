import { lazy, Suspense } from 'react';
import { BallotPanel } from '@/components/ballot/BallotPanel';
import { PlanImport } from '@/components/common/PlanImport';
import { Problems } from '@/components/common/Problems';
import { useAllows, usePlan } from '@/state/plan-store';
import { Panel } from '@/ui/Panel';

const MakeUpVotes = lazy(() => import('./MakeUpVotes'));
const SlateCheck = lazy(async () => ({
  default: (await import('@/components/people/SlateCheck')).SlateCheck,
}));

const NoCandidates = () => (
  <div className="note stack">
    <p>Add the candidates, and you can try ballots here.</p>
    <div className="row">
      <a className="button primary" href="#/candidates">
        Add candidates
      </a>
      <PlanImport kind="candidates" />
    </div>
  </div>
);

export function VotesPanel({ step }: { step: number }) {
  const hasCandidates = usePlan((state) => state.plan.candidates.length > 0);
  const canTry = useAllows('try-votes');
  const unvoted = usePlan(({ election, problems }) =>
    problems.length === 0 && election?.hasVotes === false ? election : null,
  );
  const tools = canTry ? (
    hasCandidates && (
      <>
        <Suspense>{unvoted && <MakeUpVotes election={unvoted} />}</Suspense>
        <PlanImport kind="ballots" />
      </>
    )
  ) : (
    <a className="button" href="#/count">
      Go to the count
    </a>
  );
  return (
    <Panel step={step} title={canTry ? 'Try a ballot' : 'Votes'} extra={tools}>
      <Problems parts={['candidates', 'ballots', 'rules', 'support']} />
      {hasCandidates ? <BallotPanel /> : <NoCandidates />}
      <Suspense>{unvoted && hasCandidates && <SlateCheck />}</Suspense>
    </Panel>
  );
}
