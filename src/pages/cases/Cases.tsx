import { useMemo, useState } from 'react';
import type { Order, Pin } from '@/engine/cases/gallery';
import type { Election } from '@/engine/election';
import { hasTable } from '@/engine/membership';
import { usePlan } from '@/state/plan-store';
import { useCasesElection } from '@/state/workspace';
import { Fold } from '@/ui/Fold';
import { Panel } from '@/ui/Panel';
import { Select } from '@/ui/Select';
import { BoardMap } from '@/components/seat-map/BoardMap';
import { StaleTag } from '@/components/common/Tags';
import { isLettered } from '@/components/cases/CaseCard';
import { Gallery } from '@/components/cases/Gallery';
import { LevelMeaning, Levels } from '@/components/cases/Levels';
import styles from './Cases.module.css';
import { PinForm, PinList } from './Pins';
import { Roundings } from './Roundings';

const ORDERS = [
  { value: 'numbered', label: 'In order' },
  { value: 'best', label: 'Best first' },
  { value: 'closest', label: 'Closest to targets' },
];

const NO_PINS: Pin[] = [];

function CaseBrowser({ election }: { election: Election }) {
  const { membership, level } = election;
  const [order, setOrder] = useState<Order>(
    isLettered(membership) || !election.hasVotes ? 'numbered' : 'best',
  );
  const [showsDropped, setShowsDropped] = useState(false);
  const [withBadges, setWithBadges] = useState(false);
  // A pin is a position in the table, so it lapses when the rows or columns change.
  const shape = [...membership.rows, '', ...membership.columns].join('\n');
  const [pinned, setPinned] = useState({ shape, pins: NO_PINS });
  const pins = pinned.shape === shape ? pinned.pins : NO_PINS;
  const pinning = { membership, pins, onChange: (changed: Pin[]) => setPinned({ shape, pins: changed }) };
  const dropped = showsDropped && level !== 'none';
  const view = useMemo(() => ({ order, pins, dropped }), [order, pins, dropped]);
  return (
    <>
      <LevelMeaning membership={membership} />
      <div className="row">
        <Select
          aria-label="Order of the cases"
          options={ORDERS}
          value={order}
          disabled={dropped}
          onChange={(value) => setOrder(value as Order)}
        />
        <label className="row">
          <input
            type="checkbox"
            checked={dropped}
            disabled={level === 'none'}
            onChange={(event) => setShowsDropped(event.target.checked)}
          />
          Dropped cases
        </label>
      </div>
      <Fold title="Pins and badges">
        <PinForm {...pinning} />
        <label className="row">
          <input
            type="checkbox"
            checked={withBadges}
            onChange={(event) => setWithBadges(event.target.checked)}
          />
          Badge the roundings explained under “One case without voters”
        </label>
      </Fold>
      <PinList {...pinning} />
      <Gallery
        key={`${level} ${order} ${dropped} ${JSON.stringify(pins)}`}
        election={election}
        view={view}
        withBadges={withBadges}
        size={isLettered(membership) ? 72 : 12}
        hasPager
      />
    </>
  );
}

/** Every case, beside the large map that shows the one pointed at. */
export default function Cases() {
  const election = useCasesElection();
  if (!usePlan(({ plan }) => hasTable(plan)))
    return (
      <p className="card">
        Cases are the ways to share a table’s seats, and this plan has <a href="#/members">no table</a>.
      </p>
    );
  return (
    <div className="stack">
      <div className="columns panels">
        <Panel title="Cases" extra={<StaleTag of="membership" />}>
          <Levels />
          {election ? (
            <CaseBrowser election={election} />
          ) : (
            <p className="note">Fill in the members first.</p>
          )}
        </Panel>
        <div className={styles.map}>
          <Panel title="Seat map">
            <BoardMap />
          </Panel>
        </div>
      </div>
      <Fold isSection title="One case without voters" hint="Hamilton, biproportional and other roundings">
        <Roundings />
      </Fold>
    </div>
  );
}
