import type { ReactNode } from 'react';
import type { Membership } from '@/engine/membership';
import { Fold } from '@/ui/Fold';
import { voterModelText } from '@/text/decade';
import { cellName } from '@/text/places';
import { inSentence } from '@/base/text';
import styles from '@/components/advice/Committee.module.css';
import { turnoutOf, useModelDraft, useVoterModel } from '@/components/advice/voter-model';

const changeDraft = useModelDraft.setState;

function ModelFields({ membership }: { membership: Membership }) {
  const draft = useModelDraft();
  const sliders = [
    ['rowLoyalty', `Loyalty to own ${inSentence(membership.rowDimension)}`],
    ['columnLoyalty', `Loyalty to own ${inSentence(membership.columnDimension)}`],
    ['renown', 'Differences in renown'],
  ] as const;
  return (
    <div className={styles.fields}>
      {sliders.map(([key, label]) => (
        <label key={key} className={styles.field}>
          <span>
            {label}: {draft[key]}
          </span>
          <input
            type="range"
            max={100}
            step={5}
            value={draft[key]}
            onChange={({ target }) => changeDraft({ [key]: Number(target.value) })}
          />
        </label>
      ))}
      {(['voters', 'seed'] as const).map((key) => (
        <label key={key} className={styles.field}>
          <span>{key === 'voters' ? 'Voters' : 'Seed'}</span>
          <input
            className="amount"
            value={draft[key]}
            onChange={({ target }) => changeDraft({ [key]: target.value })}
          />
        </label>
      ))}
    </div>
  );
}

function TurnoutFields({ membership }: { membership: Membership }) {
  const draft = useModelDraft();
  return (
    <div className="columns" style={{ gap: '0.3rem 2rem' }}>
      {membership.members.map((_, cell) => {
        const name = cellName(membership, cell);
        return (
          <label key={cell} className="row small spread">
            {name}
            <input
              className="short"
              inputMode="numeric"
              value={turnoutOf(draft, membership, cell)}
              onChange={({ target }) =>
                changeDraft({ turnout: new Map(draft.turnout).set(name, target.value) })
              }
            />
          </label>
        );
      })}
    </div>
  );
}

/** States the made-up voters, and lets the user change them. `children` add what else the simulation assumes. */
export function VoterModelFold({ membership, children }: { membership: Membership; children: ReactNode }) {
  const model = useVoterModel(membership);
  return (
    <div className="stack tight">
      {model.ok ? (
        <p className={`small muted ${styles.prose}`}>
          {voterModelText(membership, model.value)} {children} This shows tendencies, and forecasts nothing.
        </p>
      ) : (
        <p role="alert" className="note problem">
          {model.problem}
        </p>
      )}
      <Fold title="Change the made-up voters">
        <ModelFields membership={membership} />
        <Fold title="Turnout in each cell, in percent">
          <TurnoutFields membership={membership} />
        </Fold>
      </Fold>
    </div>
  );
}
