import { PlanImport } from '@/components/common/PlanImport';
import { Problems } from '@/components/common/Problems';
import { Matrix } from '@/components/members/Matrix';
import { AddLineButtons, Dimensions, MatrixHint, TargetsSection } from '@/components/members/MembersEditor';
import { tableSize } from '@/components/members/table-size';
import { LiveMapProvider } from '@/components/seat-map/live-map';
import { MapLegend } from '@/components/seat-map/MapLegend';
import { addLine, withoutTable } from '@/plan/edits/table-edits';
import type { Axis, Plan } from '@/plan/model/plan';
import { useEdit, useIsFixed, usePlan } from '@/state/plan-store';
import { Panel } from '@/ui/Panel';

function NoTable() {
  const edit = useEdit();
  const isFixed = useIsFixed();
  const addTable = (...axes: Axis[]) =>
    edit((plan) => axes.reduce<Plan>((table, axis) => addLine(axis)(table), { ...plan, members: [['']] }));
  return (
    <Panel title="Members" extra={<PlanImport kind="members" />}>
      <p>
        This plan has no table of members, so only its <a href="#/rules">rules</a> shape the board. With a
        table, each group gets seats in proportion to its members.
      </p>
      {!isFixed && (
        <div className="row">
          <button type="button" onClick={() => addTable('rows')}>
            Balance by one thing
          </button>
          <button type="button" onClick={() => addTable('rows', 'columns')}>
            Balance by two things
          </button>
        </div>
      )}
    </Panel>
  );
}

/** The table and its targets. */
export default function Members() {
  const rows = usePlan((state) => state.plan.rows);
  const columns = usePlan((state) => state.plan.columns);
  const tableWidth = tableSize({ rows, columns }, true).width;
  const hasTargets = usePlan((state) => state.membership !== null);
  const isFixed = useIsFixed();
  const edit = useEdit();
  if (rows.length * columns.length === 1) return <NoTable />;
  return (
    <div className="columns panels" style={{ '--column': `${Math.max(30, tableWidth + 3)}rem` }}>
      <Panel title="Members" extra={<PlanImport kind="members" />}>
        <Dimensions />
        <LiveMapProvider height={rows.length} width={columns.length}>
          <Matrix withSeats />
          <div className="row spread">
            <AddLineButtons />
            <MapLegend />
            {!isFixed && (
              <button type="button" className="link" onClick={() => edit(withoutTable)}>
                Do without a table
              </button>
            )}
          </div>
        </LiveMapProvider>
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
