import { useMemo, useState } from 'react';
import { indices } from '../../engine/arrays';
import { countBallots } from '../../plan/ballots';
import { changePerson } from '../../plan/people-edits';
import type { PlanCandidate } from '../../plan/plan';
import { usePlan } from '../../state/plan-store';
import { useResult } from '../../state/workspace';
import { classes } from '../../ui/classes';
import { Icon } from '../../ui/Icon';
import { VirtualList } from '../../ui/VirtualList';
import { cellName } from '../../words/places';
import { fateLabel } from '../../words/result';
import { numberText } from '../../words/text';
import { WhyDialog } from '../result/WhyDialog';
import { PlanField } from '../shared/PlanField';
import styles from './Approvals.module.css';

const TotalInput = ({ candidate: { id, name, total } }: { candidate: PlanCandidate }) => (
  <PlanField
    field={`total/${id}`}
    label={`Approvals, ${name}`}
    dir="ltr"
    inputMode="numeric"
    placeholder="0"
    value={total}
    change={(text) => changePerson('candidates', id, { total: text })}
    onKeyDown={(event) => {
      const step = {
        ArrowDown: 'nextElementSibling',
        Enter: 'nextElementSibling',
        ArrowUp: 'previousElementSibling',
      } as const;
      if (event.key in step)
        event.currentTarget
          .closest('li')!
          [step[event.key as keyof typeof step]]?.querySelector('input')
          ?.select();
    }}
  />
);

interface Props {
  rowsInView?: number;
  /** Typed totals are shown as figures, ranked, where they are not for editing. */
  isReadOnly?: boolean;
}

/** The bar chart of approvals. A name opens the reasons; typed totals are edited in place. */
export function Approvals({ rowsInView = 14, isReadOnly }: Props) {
  const candidates = usePlan((state) => state.plan.candidates);
  const ballots = usePlan((state) => (state.plan.source === 'ballots' ? state.plan.ballots : null));
  const result = useResult();
  const [asked, setAsked] = useState<string | null>(null);
  const isTyped = ballots === null && !isReadOnly;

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
        <span className="small muted clip">
          {standing && cellName(result.election.membership, result.election.candidates[at]!.cell)}
        </span>
        <span className={styles.bar}>
          <span style={{ width: `${(approvals[index]! / most) * 100}%` }} />
        </span>
        {isTyped ? (
          <TotalInput candidate={candidate} />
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
      <VirtualList label="Approvals" count={candidates.length} rowHeight={1.6} rowsInView={rowsInView}>
        {row}
      </VirtualList>
      {result && asked !== null && inResult.has(asked) && (
        <WhyDialog result={result} candidate={inResult.get(asked)!} onClose={() => setAsked(null)} />
      )}
    </div>
  );
}
