import { useMemo, useState } from 'react';
import type { Order, Pin } from '../../engine/cases/gallery';
import type { Election } from '../../engine/election';
import { useCasesElection } from '../../state/workspace';
import { Icon } from '../../ui/Icon';
import { Panel } from '../../ui/Panel';
import { Select } from '../../ui/Select';
import { levelMeaning } from '../../words/levels';
import { StaleTag } from '../shared/Tags';
import { Gallery } from './Gallery';
import { GuaranteedSeats } from './GuaranteedSeats';
import { Levels } from './Levels';
import { PinForm, PinList } from './Pins';

const ORDERS = [
  { value: 'numbered', label: 'In order' },
  { value: 'best', label: 'Best first' },
  { value: 'closest', label: 'Closest to targets' },
];

const NO_PINS: Pin[] = [];

function Cases({ election }: { election: Election }) {
  const { membership, level } = election;
  const [order, setOrder] = useState<Order>('numbered');
  const [showsDropped, setShowsDropped] = useState(false);
  const [withBadges, setWithBadges] = useState(false);
  const [showsMore, setShowsMore] = useState(false);
  // A pin is a position in the table, so it lapses when the rows or columns change.
  const shape = [...membership.rows, '', ...membership.columns].join('\n');
  const [pinned, setPinned] = useState({ shape, pins: NO_PINS });
  const pins = pinned.shape === shape ? pinned.pins : NO_PINS;
  const pinning = { membership, pins, onChange: (changed: Pin[]) => setPinned({ shape, pins: changed }) };
  const dropped = showsDropped && level !== 'none';
  const view = useMemo(() => ({ order, pins, dropped }), [order, pins, dropped]);
  return (
    <>
      <p className="small" style={{ minHeight: '3lh' }}>
        {levelMeaning(level, membership)} <GuaranteedSeats />
      </p>
      <div className="row small">
        <Select
          aria-label="Order of the cases"
          options={ORDERS}
          value={order}
          disabled={dropped}
          onChange={(value) => setOrder(value as Order)}
        />
        <label className="row grow">
          <input
            type="checkbox"
            checked={dropped}
            disabled={level === 'none'}
            onChange={(event) => setShowsDropped(event.target.checked)}
          />
          Dropped cases
        </label>
        <button
          type="button"
          className="quiet"
          aria-expanded={showsMore}
          onClick={() => setShowsMore(!showsMore)}
        >
          More <Icon name={showsMore ? 'up' : 'down'} />
        </button>
      </div>
      {showsMore && (
        <div className="note stack tight small">
          <PinForm {...pinning} />
          <label className="row">
            <input
              type="checkbox"
              checked={withBadges}
              onChange={(event) => setWithBadges(event.target.checked)}
            />
            Badge the roundings explained under “One case without voters”
          </label>
        </div>
      )}
      <PinList {...pinning} />
      <Gallery
        key={`${level} ${order} ${dropped} ${JSON.stringify(pins)}`}
        election={election}
        view={view}
        withBadges={withBadges}
      />
    </>
  );
}

export function CasesPanel() {
  const election = useCasesElection();
  return (
    <Panel step={2} title="Admissible boards" extra={<StaleTag of="membership" />}>
      <Levels />
      {election ? (
        <Cases election={election} />
      ) : (
        <p className="note">
          Fill in the membership, and every way to share the seats that the rules allow appears here.
        </p>
      )}
    </Panel>
  );
}
