import { usePlan } from '@/state/plan-store';
import { useRoute } from '@/state/route';
import { useResult } from '@/state/workspace';
import { Panel } from '@/ui/Panel';
import { ResultsTable } from '@/components/result/ResultsTable';
import { BatchesPanel } from './BatchesPanel';
import { BatchView } from './BatchView';
import { ReconciliationPanel } from './ReconciliationPanel';
import { SecondEntryView } from './SecondEntryView';
import { SigningPanel } from './SigningPanel';

function WholeCount() {
  const result = useResult();
  return (
    <>
      <BatchesPanel />
      <div className="columns panels" style={{ '--column': '26rem', alignItems: 'stretch' }}>
        <ReconciliationPanel />
        <SigningPanel />
      </div>
      {result?.election.hasVotes && (
        <Panel title="Results">
          <ResultsTable {...result} />
        </Panel>
      )}
    </>
  );
}

/** `#/count` is the whole count, `#/count/ID` one batch, and `#/count/ID/second` its second entry. */
export default function CountView() {
  const { step, part } = useRoute();
  const batch = usePlan(({ plan }) => plan.batches.find(({ id }) => id === step));
  if (!batch) return <WholeCount />;
  if (part === 'second' && batch.kind === 'ballots' && batch.second)
    return <SecondEntryView batch={batch} second={batch.second} />;
  return <BatchView key={batch.id} batch={batch} />;
}
