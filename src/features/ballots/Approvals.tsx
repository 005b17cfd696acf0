import { useMemo, useState } from 'react';
import { indices } from '../../engine/arrays';
import { countBallots } from '../../plan/ballots';

import { usePlan } from '../../state/plan-store';
import { useResult } from '../../state/workspace';
import { classes } from '../../ui/classes';
import { Icon } from '../../ui/Icon';
import { VirtualList } from '../../ui/VirtualList';
import { cellName } from '../../words/places';
import { fateLabel } from '../../words/result';
import { numberText } from '../../words/text';
import { WhyDialog } from '../result/WhyDialog';
import styles from './Approvals.module.css';
import { TotalInput } from './TotalInput';

const ROWS_IN_VIEW = 14;

/** The bar chart of approvals. A name opens the reasons; typed totals are edited in place. */
export function Approvals() {
  const candidates = usePlan((state) => state.plan.candidates);
  const ballots = usePlan((state) => (state.plan.source === 'ballots' ? state.plan.ballots : null));
  const result = useResult();
  const [asked, setAsked] = useState<string | null>(null);
  const isTyped = ballots === null;

  const inResult = useMemo(
    () => new Map(result?.election.candidates.map(({ id }, index) => [id, index])),
    [result],
  );
  const { approvals, order, most } = useMemo(() => {
    const counts = ballots && countBallots(ballots).approvals;
    const values = candidates.map(
      ({ id }) =>
        (counts ? counts.get(id) : result?.election.candidates[inResult.get(id) ?? -1]?.approvals) ?? 0,
    );
    // Rows keep their places while totals are typed into them.
    const ranked = indices(candidates.length).sort((a, b) => (isTyped ? 0 : values[b]! - values[a]!));
    return { approvals: values, order: ranked, most: Math.max(1, ...values) };
  }, [candidates, ballots, result, inResult, isTyped]);

  function row(position: number) {
    const index = order[position]!;
    const candidate = candidates[index]!;
    const at = inResult.get(candidate.id) ?? -1;
    const standing = result?.tally.standings[at];
    const place = standing ? cellName(result.election.membership, result.election.candidates[at]!.cell) : '';
    return (
      <div className={classes(styles.row, standing && styles[standing.fate])}>
        <button
          type="button"
          className={styles.name}
          disabled={!standing}
          title="Why?"
          onClick={() => setAsked(candidate.id)}
        >
          <bdi className="clip">{candidate.name}</bdi>
        </button>
        <span className={styles.place} title={place}>
          {place.split(/(?= \/ )/).map((part, side) => (
            <span key={side} className="clip">
              {part}
            </span>
          ))}
        </span>
        <span className={styles.bar}>
          <span style={{ width: `${(approvals[index]! / most) * 100}%` }} />
        </span>
        {isTyped ? (
          <TotalInput candidate={candidate} index={index} />
        ) : (
          <span className={styles.figure}>{numberText(approvals[index]!)}</span>
        )}
        <span className={styles.fate}>
          {standing?.fate === 'elected' && <Icon name="tick" />}
          {standing && fateLabel(standing)}
        </span>
      </div>
    );
  }
  const cellRoom = result ? Math.min(6.4, cellName(result.election.membership, 0).length * 0.4 + 0.8) : 0;
  return (
    <div
      className={styles.chart}
      style={{
        '--cell': `${cellRoom}rem`,
        '--figure': `${isTyped ? 4 : numberText(most).length * 0.55 + 0.3}rem`,
      }}
    >
      <VirtualList label="Approvals" count={candidates.length} rowHeight={1.6} rowsInView={ROWS_IN_VIEW}>
        {row}
      </VirtualList>
      {result && asked !== null && inResult.has(asked) && (
        <WhyDialog result={result} candidate={inResult.get(asked)!} onClose={() => setAsked(null)} />
      )}
    </div>
  );
}
