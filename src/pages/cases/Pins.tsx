import { useState } from 'react';
import type { Pin } from '@/engine/cases/gallery';
import type { Membership } from '@/engine/membership';
import { readWhole } from '@/base/numbers';
import { Alert } from '@/ui/Alert';
import { Icon } from '@/ui/Icon';
import { Select } from '@/ui/Select';
import { cellName } from '@/text/places';

interface Props {
  membership: Membership;
  pins: readonly Pin[];
  onChange: (pins: Pin[]) => void;
}

export function PinForm({ membership, pins, onChange }: Props) {
  const [chosen, setChosen] = useState('0');
  const [text, setText] = useState('1');
  const cell = Math.min(Number(chosen), membership.members.length - 1);
  const seats = readWhole(text, 0, membership.targets.seats);
  const options = membership.members.map((_, index) => ({
    value: String(index),
    label: cellName(membership, index),
  }));
  return (
    <form
      className="row"
      onSubmit={(event) => {
        event.preventDefault();
        if (seats.ok) onChange([...pins.filter((pin) => pin.cell !== cell), { cell, seats: seats.value }]);
      }}
    >
      Only cases where
      <Select
        aria-label="Cell to pin"
        style={{ maxWidth: '11rem' }}
        options={options}
        value={String(cell)}
        onChange={setChosen}
      />
      has
      <input
        className="short"
        aria-label="Seats to pin"
        inputMode="numeric"
        value={text}
        aria-invalid={!seats.ok}
        onChange={(event) => setText(event.target.value)}
      />
      <button>Pin</button>
      {!seats.ok && <Alert>{seats.problem}</Alert>}
    </form>
  );
}

export const PinList = ({ membership, pins, onChange }: Props) =>
  pins.length > 0 && (
    <div className="row small">
      {pins.map((pin) => {
        const text = `${cellName(membership, pin.cell)} has ${pin.seats}`;
        return (
          <button
            key={pin.cell}
            type="button"
            aria-label={`Remove the pin: ${text}`}
            onClick={() => onChange(pins.filter((other) => other !== pin))}
          >
            {text} <Icon name="close" />
          </button>
        );
      })}
    </div>
  );
