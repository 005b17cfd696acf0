import { memo, useMemo } from 'react';
import { indices } from '@/base/arrays';
import type { Standing } from '@/engine/result/standing';
import { approvalsOf, type TotalsBatch } from '@/plan/votes/batches';
import type { Plan, PlanCandidate } from '@/plan/model/plan';
import { usePlan } from '@/state/plan-store';
import { useResult } from '@/state/workspace';
import { ArrowList } from '@/ui/ArrowList';
import { classes } from '@/ui/classes';
import { Icon } from '@/ui/Icon';
import { useFrozenWhileTyping } from '@/ui/use-frozen-while-typing';
import { cellName } from '@/text/places';
import { shortReason } from '@/text/reasons';
import { counted, numberText } from '@/base/text';
import { useWhyDialog } from '@/components/result/use-why-dialog';
import styles from './BallotPanel.module.css';
import { TotalInput } from '@/pages/count/TotalInput';

/** A longer slate is seen whole in the count. */
const MOST_LISTED = 30;

interface LineProps {
  candidate: PlanCandidate;
  place: string;
  approvals: number;
  most: number;
  fate: Standing['fate'] | undefined;
  reason: string;
  /** Given where the total can be typed here. */
  typing: { batch: TotalsBatch | null; listed: readonly string[] } | undefined;
  onAsk: (id: string) => void;
}

const Line = memo(function Line({
  candidate,
  place,
  approvals,
  most,
  fate,
  reason,
  typing,
  onAsk,
}: LineProps) {
  return (
    <li className={classes(styles.line, fate && styles[fate])} data-item>
      <button
        type="button"
        className={styles.name}
        disabled={!fate}
        title="Why?"
        onClick={() => onAsk(candidate.id)}
      >
        <bdi>{candidate.name}</bdi>
      </button>
      <span className={styles.place}>{place}</span>
      <span className={styles.bar}>
        <span style={{ width: `${(approvals / most) * 100}%` }} />
      </span>
      <span className={styles.figure}>
        {typing ? <TotalInput candidate={candidate} {...typing} /> : numberText(approvals)}
      </span>
      <span className={styles.fate}>
        {fate === 'elected' ? (
          <>
            <Icon name="tick" /> Elected
          </>
        ) : (
          reason
        )}
      </span>
    </li>
  );
});

/** Each candidate's approvals, and the candidates' indices with the most approved first. */
function rankByApprovals(candidates: Plan['candidates'], batches: Plan['batches']) {
  const counts = approvalsOf(batches);
  const approvals = candidates.map(({ id }) => counts.get(id) ?? 0);
  const ranked = indices(approvals.length).sort((a, b) => approvals[b]! - approvals[a]!);
  return { approvals, ranked };
}

/** The candidates by approvals, each with the reason in a line. A name opens the whole reason; typed totals are edited in place. */
export function Approvals() {
  const candidates = usePlan((state) => state.plan.candidates);
  const batches = usePlan((state) => state.plan.batches);
  const isClosed = usePlan((state) => state.plan.closing !== null);
  const result = useResult();
  const { ask, dialog } = useWhyDialog();

  const resultIndices = useMemo(
    () => new Map(result?.election.candidates.map(({ id }, index) => [id, index])),
    [result],
  );
  const { approvals, ranked } = useMemo(() => rankByApprovals(candidates, batches), [candidates, batches]);
  const mostApprovals = approvals[ranked[0]!] ?? 0;
  const { items: order, freeze, releaseOnLeaving } = useFrozenWhileTyping(ranked);

  const batch = isClosed ? undefined : batches.find((one) => one.kind === 'totals');
  const typing = useMemo(
    () => (batch === undefined ? undefined : { batch, listed: order.map((index) => candidates[index]!.id) }),
    [batch, order, candidates],
  );

  function line(index: number) {
    const candidate = candidates[index]!;
    const resultIndex = resultIndices.get(candidate.id) ?? -1;
    const standing = result?.tally.standings[resultIndex];
    return (
      <Line
        key={candidate.id}
        candidate={candidate}
        place={
          standing ? cellName(result.election.membership, result.election.candidates[resultIndex]!.cell) : ''
        }
        approvals={approvals[index]!}
        most={Math.max(1, mostApprovals)}
        fate={standing?.fate}
        reason={
          standing && standing.fate !== 'outvoted'
            ? shortReason(result.election, result.tally, resultIndex)
            : ''
        }
        typing={typing}
        onAsk={ask}
      />
    );
  }
  const figureWidth = typing ? 4.4 : numberText(mostApprovals).length * 0.56 + 0.3;
  const hasShortPlaces = !result || cellName(result.election.membership, 0).length <= 2;
  return (
    <div className={styles.chart}>
      <ArrowList count={order.length}>
        <ul
          aria-label="Approvals"
          className={hasShortPlaces ? styles.oneLine : styles.twoLines}
          style={{ '--figure': `${figureWidth}rem` }}
          onFocus={({ target }) => target instanceof HTMLInputElement && freeze()}
          onBlur={releaseOnLeaving}
        >
          {order.slice(0, MOST_LISTED).map(line)}
        </ul>
      </ArrowList>
      {order.length > MOST_LISTED && <a href="#/count">See all {counted(order.length, 'candidate')}</a>}
      {dialog}
    </div>
  );
}
