import { useState, type FormEvent } from 'react';
import type { Draw, Election } from '@/engine/election';
import { accepted, refused, type Result } from '@/base/result';
import { Alert } from '@/ui/Alert';
import { Dialog } from '@/ui/Dialog';
import { Tabs } from '@/ui/Tabs';
import { candidateNames, cellName } from '@/text/places';

const WAYS = ['Drawn in the room', 'From a seed'] as const;

interface Props {
  election: Election;
  tied: readonly number[];
  /** What the order decides. */
  rule: string;
  onDraw: (draw: Draw) => void;
  onClose: () => void;
}

function drawFromSeed(seed: string): Result<Draw> {
  if (seed === '') return refused('Type the seed that was announced.');
  if (seed !== seed.trim())
    return refused('The seed starts or ends with a space, which nobody could see. Remove it.');
  return accepted({ kind: 'seed', seed });
}

function drawFromPlaces(tied: Election['candidates'], places: readonly string[]): Result<Draw> {
  const order: string[] = [];
  for (let place = 1; place <= tied.length; place++) {
    const holder = tied[places.findIndex((typed) => Number(typed) === place)];
    if (!holder) return refused(`Nobody has place ${place}. Use each number from 1 to ${tied.length} once.`);
    order.push(holder.id);
  }
  return accepted({ kind: 'order', order });
}

interface PlaceFieldsProps {
  election: Election;
  tied: Election['candidates'];
  places: readonly string[];
  onChange: (places: string[]) => void;
}

const PlaceFields = ({ election, tied, places, onChange }: PlaceFieldsProps) => (
  <>
    <p className="muted">Draw the names from a hat, and type each one’s place: 1 for the first drawn.</p>
    {tied.map(({ id, name, cell }, index) => (
      <label key={id} className="row">
        <input
          className="short"
          inputMode="numeric"
          aria-label={`Place drawn by ${name}`}
          value={places[index]}
          onChange={(event) => onChange(places.with(index, event.target.value))}
        />
        <bdi>{name}</bdi> <span className="small muted">{cellName(election.membership, cell)}</span>
      </label>
    ))}
  </>
);

const SeedField = ({ seed, onChange }: { seed: string; onChange: (seed: string) => void }) => (
  <>
    <p className="muted">
      Agree on a text that nobody could foresee, such as ten rolls of a die. The SHA-256 of the seed and each
      name gives the order, and anyone can check it.
    </p>
    <label className="row">
      Seed{' '}
      <input
        className="grow"
        autoComplete="off"
        value={seed}
        onChange={(event) => onChange(event.target.value)}
      />
    </label>
  </>
);

export default function LotDialog({ election, tied: tiedIndices, rule, onDraw, onClose }: Props) {
  const tied = tiedIndices.map((index) => election.candidates[index]!);
  const [way, setWay] = useState<(typeof WAYS)[number]>(WAYS[0]);
  const [places, setPlaces] = useState(tied.map(() => ''));
  const [seed, setSeed] = useState('');
  const [problem, setProblem] = useState('');

  function settle(event: FormEvent) {
    event.preventDefault();
    const draw = way === 'From a seed' ? drawFromSeed(seed) : drawFromPlaces(tied, places);
    if (!draw.ok) return setProblem(draw.problem);
    onClose();
    onDraw(draw.value);
  }
  return (
    <Dialog title="Settle the tie by lot" onClose={onClose}>
      <p>
        Put {candidateNames(election, tiedIndices, 4)} in an order. {rule}
      </p>
      <form className="stack" onSubmit={settle} onChange={() => setProblem('')}>
        <Tabs label="How the order is found" tabs={WAYS} selected={way} onSelect={setWay}>
          {way === 'Drawn in the room' ? (
            <PlaceFields election={election} tied={tied} places={places} onChange={setPlaces} />
          ) : (
            <SeedField seed={seed} onChange={setSeed} />
          )}
        </Tabs>
        {problem && <Alert>{problem}</Alert>}
        <div className="row end">
          <button className="primary">Settle the tie</button>
        </div>
      </form>
    </Dialog>
  );
}
