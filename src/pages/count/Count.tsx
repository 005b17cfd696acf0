import { startImport } from '@/components/import/import-queue';
import { Amendments } from '@/components/record/Amendments';
import { CodeCheck } from '@/components/record/CodeCheck';
import { StartVote } from '@/components/record/StartVote';
import { usePlan, useStage } from '@/state/plan-store';
import { useRoute } from '@/state/route';
import { Panel } from '@/ui/Panel';
import { BatchView } from './BatchView';
import { BatchesPanel } from './BatchesPanel';
import { ReconciliationPanel } from './ReconciliationPanel';
import { SecondEntryView } from './SecondEntryView';
import { SigningPanel } from './SigningPanel';

/** It names nobody, so that no teller sees the standings while papers are being keyed. */
const WholeCount = () => (
  <div className="stack">
    <BatchesPanel />
    <div className="columns panels" style={{ '--column': '26rem', alignItems: 'stretch' }}>
      <ReconciliationPanel />
      <SigningPanel />
    </div>
    <Panel title="The record">
      <Amendments />
      <CodeCheck />
    </Panel>
  </div>
);

function BeforeTheVote() {
  return (
    <div className="stack narrow">
      <StartVote>
        Real votes are counted here, once the vote has started. Trial votes are on the{' '}
        <a href="#/">Overview</a>, and never join them.
      </StartVote>
      <p>
        Do you already hold the real votes?{' '}
        <button type="button" className="link" onClick={() => startImport('ballots')}>
          Import a file
        </button>
      </p>
    </div>
  );
}

/** `#/count` is the whole count, `#/count/ID` one batch, and `#/count/ID/second` its second entry. */
export default function Count() {
  const { step, part } = useRoute();
  const stage = useStage();
  const batch = usePlan(({ plan }) => plan.batches.find(({ id }) => id === step));
  if (stage === 'planning') return <BeforeTheVote />;
  if (!batch) return <WholeCount />;
  return (
    <div className="stack">
      <div>
        <a href="#/count">All batches</a>
      </div>
      {part === 'second' && batch.kind === 'ballots' && batch.second && stage === 'voting' ? (
        <SecondEntryView batch={batch} second={batch.second} />
      ) : (
        <BatchView key={batch.id} batch={batch} />
      )}
    </div>
  );
}
