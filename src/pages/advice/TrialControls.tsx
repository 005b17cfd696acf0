import { useState } from 'react';
import { LEVELS } from '@/engine/bounds';
import { nameOf, type Plan } from '@/plan/model/plan';
import type { Trial } from '@/plan/model/trial';
import { Icon } from '@/ui/Icon';
import { Select } from '@/ui/Select';
import { levelName } from '@/text/levels';
import { counted } from '@/base/text';
import styles from '@/components/advice/Committee.module.css';
import { NomineeDialog } from './NomineeDialog';
import { useTrial } from './trial-store';

const changeTrial = useTrial.setState;

const optionsOf = (items: Plan['rows']) => items.map(({ id, name }) => ({ value: id, label: name }));

function MergeChoice({ plan, merge }: { plan: Plan; merge: Trial['merge'] }) {
  const lines = (['rows', 'columns'] as const).flatMap((axis) =>
    plan[axis].length > 1 ? plan[axis].map((line) => ({ ...line, axis })) : [],
  );
  function chooseKept(id: string) {
    const axis = lines.find((line) => line.id === id)?.axis;
    changeTrial({
      merge: axis && { axis, kept: id, absorbed: '' },
    });
  }
  return (
    <>
      <label className={styles.field}>
        <span>Merge</span>
        <Select
          options={[{ value: 'none', label: 'No merge' }, ...optionsOf(lines)]}
          value={merge?.kept ?? 'none'}
          onChange={chooseKept}
        />
      </label>
      {merge && (
        <label className={styles.field}>
          <span>With</span>
          <Select
            options={optionsOf(plan[merge.axis].filter(({ id }) => id !== merge.kept))}
            value={merge.absorbed}
            onChange={(absorbed) => changeTrial({ merge: { ...merge, absorbed } })}
          />
        </label>
      )}
    </>
  );
}

const UndoButton = ({ text, onUndo }: { text: string; onUndo: () => void }) => (
  <button type="button" aria-label={`Undo: ${text}`} onClick={onUndo}>
    <bdi>{text}</bdi> <Icon name="close" />
  </button>
);

export function TrialControls({ plan, hasVotes }: { plan: Plan; hasVotes: boolean }) {
  const { seats = plan.seats, level = plan.level, merge, withdrawn = [], nominees = [] } = useTrial();
  const [isAdding, setAdding] = useState(false);
  const standing = plan.candidates.filter(
    (candidate) => !candidate.withdrawn && !withdrawn.includes(candidate.id),
  );
  return (
    <div className={styles.fields}>
      <label className={styles.field}>
        <span>Seats to fill</span>
        <input
          type="number"
          min={1}
          className="amount"
          value={seats}
          onChange={({ target }) => changeTrial({ seats: target.value })}
        />
      </label>
      <label className={styles.field}>
        <span>Level</span>
        <Select
          options={LEVELS.map((one) => ({ value: String(one), label: levelName(one) }))}
          value={String(level)}
          onChange={(value) => changeTrial({ level: LEVELS.find((one) => String(one) === value) })}
        />
      </label>
      <MergeChoice plan={plan} merge={merge} />
      {standing.length > 0 && (
        <label className={styles.field}>
          <span>A withdrawal</span>
          <Select
            options={optionsOf(standing)}
            value={null}
            onChange={(id) => changeTrial({ withdrawn: [...withdrawn, id] })}
          />
        </label>
      )}
      <button type="button" onClick={() => setAdding(true)}>
        A new candidate…
      </button>
      {withdrawn.map((id) => (
        <UndoButton
          key={id}
          text={`${nameOf(plan.candidates, id)} withdraws`}
          onUndo={() => changeTrial({ withdrawn: withdrawn.filter((other) => other !== id) })}
        />
      ))}
      {nominees.map(({ id, name, approvals }) => (
        <UndoButton
          key={id}
          text={`${name} stands${hasVotes ? `, with ${counted(approvals, 'approval')}` : ''}`}
          onUndo={() => changeTrial({ nominees: nominees.filter((other) => other.id !== id) })}
        />
      ))}
      {isAdding && <NomineeDialog plan={plan} hasVotes={hasVotes} onClose={() => setAdding(false)} />}
    </div>
  );
}
