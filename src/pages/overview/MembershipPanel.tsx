import { PlanImport } from '@/components/common/PlanImport';
import { dimensionCount } from '@/engine/membership';
import { patch } from '@/plan/edits/people-edits';
import { useEdit, useIsFixed, usePlan } from '@/state/plan-store';
import { cellDescription, cellName } from '@/text/places';
import { Panel } from '@/ui/Panel';
import { counted } from '@/base/text';
import { Matrix } from '@/components/members/Matrix';
import { AddLineButtons, Dimensions, MatrixHint, TargetsSection } from '@/components/members/MembersEditor';
import { Seats } from '@/components/members/Seats';
import { LiveMapProvider } from '@/components/seat-map/live-map';
import { MapLegend } from '@/components/seat-map/MapLegend';
import { Problems } from '@/components/common/Problems';

/** Says what "AX" means, before the ballot and the reasons use it. */
function CellKey() {
  const membership = usePlan((state) => state.membership);
  if (!membership || dimensionCount(membership) < 2) return null;
  return (
    <p className="small muted">
      Each number counts the members of one cell. {cellName(membership, 0)} is the cell of{' '}
      {cellDescription(membership, 0)}.
    </p>
  );
}

function CensusReminder() {
  const isCarriedOver = usePlan((state) => state.plan.census.isCarriedOver);
  const edit = useEdit();
  return (
    !useIsFixed() &&
    isCarriedOver && (
      <p className="note">
        These are the last election’s members. Import or type this year’s figures.{' '}
        <button
          type="button"
          className="link"
          onClick={() => edit(patch({ census: { date: '', isCarriedOver: false } }))}
        >
          Mark them as up to date
        </button>
      </p>
    )
  );
}

/** What shapes the board besides the table. */
function OtherLimits() {
  const continuing = usePlan((state) => state.plan.continuing.length);
  const rules = usePlan((state) => state.plan.rules.length);
  if (continuing + rules === 0) return null;
  return (
    <div className="row" style={{ columnGap: '1.2rem' }}>
      {continuing > 0 && <a href="#/board">{counted(continuing, 'continuing member')}</a>}
      {rules > 0 && <a href="#/rules">{counted(rules, 'rule')}</a>}
    </div>
  );
}

/** A small table has its targets beneath it. A larger one is the seat map itself, and its targets open out. */
export function MembershipPanel({ isSmall }: { isSmall: boolean }) {
  const height = usePlan((state) => state.plan.rows.length);
  const width = usePlan((state) => state.plan.columns.length);
  return (
    <Panel
      step={1}
      title="Members and seats"
      extra={
        <>
          {!isSmall && <Seats />}
          <PlanImport kind="members" />
        </>
      }
    >
      <CensusReminder />
      {isSmall && <Dimensions />}
      <LiveMapProvider height={height} width={width}>
        <Matrix withSeats={!isSmall} />
        {isSmall && <CellKey />}
        <MatrixHint />
        <Problems parts={['members', 'continuing']} />
        <div className="row spread" style={{ columnGap: '1.2rem' }}>
          <AddLineButtons />
          {isSmall ? (
            <Seats />
          ) : (
            <>
              <MapLegend />
              <OtherLimits />
            </>
          )}
        </div>
      </LiveMapProvider>
      {isSmall && <OtherLimits />}
      {isSmall && <TargetsSection />}
    </Panel>
  );
}
