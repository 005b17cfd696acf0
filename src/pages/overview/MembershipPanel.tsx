import { patch } from '@/plan/edits/people-edits';
import { useEdit, usePlan } from '@/state/plan-store';
import { Panel } from '@/ui/Panel';
import { counted } from '@/base/text';
import { ImportButton } from '@/components/import/ImportButton';
import { Matrix } from '@/components/members/Matrix';
import { AddLineButtons, Dimensions, MatrixHint, TargetsSection } from '@/components/members/MembersEditor';
import { Seats } from '@/components/members/Seats';
import { LiveMapProvider, useProvidedMap } from '@/components/seat-map/live-map';
import { marksUsed } from '@/components/seat-map/model';
import { SeatMapDownloads } from '@/components/seat-map/SeatMap';
import { Legend } from '@/components/seat-map/SeatMarks';
import { Problems } from '@/components/common/Problems';

function MapCaption() {
  const model = useProvidedMap();
  return (
    model && (
      <div className="row spread">
        <Legend marks={marksUsed(model)} />
        <SeatMapDownloads model={model} />
      </div>
    )
  );
}

function CensusReminder() {
  const isCarriedOver = usePlan((state) => state.plan.census.isCarriedOver);
  const edit = useEdit();
  return (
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

/** A small table has its targets beneath it. A larger one is the seat map itself, and its targets open out. */
export function MembershipPanel({ isSmall }: { isSmall: boolean }) {
  const height = usePlan((state) => state.plan.rows.length);
  const width = usePlan((state) => state.plan.columns.length);
  const continuing = usePlan((state) => state.plan.continuing.length);
  return (
    <Panel step={1} title="Members and seats" opensOutTo="#/members" extra={<ImportButton kind="members" />}>
      <CensusReminder />
      {isSmall && <Dimensions />}
      <LiveMapProvider height={height} width={width}>
        <div className="stack tight">
          <Matrix withSeats={!isSmall} />
          {!isSmall && <MapCaption />}
        </div>
      </LiveMapProvider>
      <MatrixHint />
      <Problems parts={['members', 'continuing']} />
      <div className="row spread" style={{ columnGap: '1.2rem' }}>
        <AddLineButtons />
        <Seats />
        <span className="row" style={{ columnGap: '1.2rem' }}>
          <a href="#/board">
            {continuing === 0 ? 'Add continuing members' : counted(continuing, 'continuing member')}
          </a>
          {!isSmall && <a href="#/members">Targets</a>}
        </span>
      </div>
      {isSmall && <TargetsSection />}
    </Panel>
  );
}
