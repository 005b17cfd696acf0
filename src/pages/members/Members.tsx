import { usePlan } from '@/state/plan-store';
import { Panel } from '@/ui/Panel';
import { ImportButton } from '@/components/import/ImportButton';
import { LiveMapProvider } from '@/components/seat-map/live-map';
import { Problems } from '@/components/common/Problems';
import { Matrix } from '@/components/members/Matrix';
import { AddLineButtons, Dimensions, MatrixHint, TargetsSection } from '@/components/members/MembersEditor';
import { Seats } from '@/components/members/Seats';
import { tableSize } from '@/components/members/table-size';

/** The first step, opened out: the table and its targets. */
export default function MembersView() {
  const height = usePlan((state) => state.plan.rows.length);
  const width = usePlan((state) => state.plan.columns.length);
  const tableWidth = usePlan((state) => tableSize(state.plan).width);
  const hasTargets = usePlan((state) => state.membership !== null);
  return (
    <div className="columns panels" style={{ '--column': `${Math.max(30, tableWidth + 6)}rem` }}>
      <Panel title="Members" extra={<ImportButton kind="members" />}>
        <Dimensions />
        <LiveMapProvider height={height} width={width}>
          <Matrix withSeats />
        </LiveMapProvider>
        <div className="row spread">
          <AddLineButtons />
          <Seats />
        </div>
        <MatrixHint />
        <Problems parts={['members']} />
      </Panel>
      {hasTargets && (
        <div className="card">
          <TargetsSection />
        </div>
      )}
    </div>
  );
}
