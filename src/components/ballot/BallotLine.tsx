import { memo, useState } from 'react';
import { readWhole } from '@/base/numbers';
import { numberText } from '@/base/text';
import type { Standing } from '@/engine/result/standing';
import { setTrialTotal } from '@/plan/edits/trial-votes';
import { LIMITS } from '@/plan/model/limits';
import type { Named, PlanCandidate } from '@/plan/model/plan';
import { useEdit } from '@/state/plan-store';
import { Icon } from '@/ui/Icon';
import { classes } from '@/ui/classes';
import styles from './BallotPanel.module.css';

/** A trial total. What is typed is kept as text until the field is left, so that it can be blank for a moment. */
function TotalField({ candidate: { id, name }, approvals }: { candidate: Named; approvals: number }) {
  const edit = useEdit();
  const [typed, setTyped] = useState<string | null>(null);
  const read = (text: string) => readWhole(text || '0', 0, LIMITS.approvals);
  const reading = read(typed ?? '');
  function type(text: string) {
    setTyped(text);
    const total = read(text);
    if (total.ok) edit(setTrialTotal(id, total.value), `trial-total/${id}`);
  }
  // After an undo the plan's figure is another, and it is the one to show.
  const isShown = typed !== null && (!reading.ok || reading.value === approvals);
  return (
    <>
      <input
        className={styles.figure}
        aria-label={`Approvals, ${name}`}
        aria-invalid={!reading.ok || undefined}
        title="Type a total"
        inputMode="numeric"
        autoComplete="off"
        data-plan-field
        value={isShown ? typed : numberText(approvals)}
        onFocus={(event) => event.target.select()}
        onChange={(event) => type(event.target.value)}
        onBlur={() => setTyped(null)}
      />
      {!reading.ok && (
        <span role="alert" className={styles.fault}>
          {reading.problem}
        </span>
      )}
    </>
  );
}

interface Props {
  candidate: PlanCandidate;
  place: string;
  approvals: number;
  /** The longest bar. */
  most: number;
  /** What the ticked ballots would add. Undefined where no ballot can be tried. */
  ticks: number | undefined;
  fate: Standing['fate'] | undefined;
  verdict: string;
  onTick: (id: string) => void;
  onAsk: (id: string) => void;
}

export const BallotLine = memo(function BallotLine(props: Props) {
  const { candidate, place, approvals, most, ticks, fate, verdict, onTick, onAsk } = props;
  const { id, name, withdrawn } = candidate;
  const canTry = ticks !== undefined;
  const mark = { elected: <Icon name="tick" />, tied: 'Tied', withdrawn: 'Out' }[fate as string] ?? 'Why?';
  return (
    <li className={classes(styles.line, fate && styles[fate])} data-item>
      <label className={styles.who}>
        {canTry && (
          <input
            type="checkbox"
            aria-label={`Approve ${name}`}
            checked={ticks > 0}
            disabled={withdrawn}
            onChange={() => onTick(id)}
          />
        )}
        <span>
          <bdi className={styles.name}>{name}</bdi> <span className={styles.place}>{place}</span>
        </span>
      </label>
      <span className={styles.bar} aria-hidden>
        <span style={{ width: `${(approvals / most) * 100}%` }} />
        {canTry && ticks > 0 && (
          <span className={styles.added} style={{ width: `${(ticks / most) * 100}%` }} />
        )}
      </span>
      {canTry ? (
        <TotalField candidate={candidate} approvals={approvals} />
      ) : (
        <span className={styles.figure}>{numberText(approvals)}</span>
      )}
      {fate && fate !== 'open' && (
        <button
          type="button"
          className={styles.why}
          aria-label={`${name}: ${verdict}. Why?`}
          title={`${verdict}. Why?`}
          onClick={() => onAsk(id)}
        >
          {mark}
        </button>
      )}
    </li>
  );
});
