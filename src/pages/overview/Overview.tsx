import { lazy, Suspense } from 'react';
import { tableSize } from '@/components/members/table-size';
import { startNewPlan } from '@/components/plans/open-in-planner';
import { ResultStrip } from '@/components/result/ResultStrip';
import { hasTable } from '@/engine/membership';
import { PAPER_EXAMPLE_NAME } from '@/plan/examples/examples';
import type { Plan } from '@/plan/model/plan';
import { usePlan, useStage } from '@/state/plan-store';
import { OneFrameLater, useResult } from '@/state/workspace';
import { classes } from '@/ui/classes';
import { CasesPanel } from './CasesPanel';
import { MembershipPanel } from './MembershipPanel';
import styles from './Overview.module.css';
import { VotesPanel } from './VotesPanel';

const RulesPanel = lazy(() => import('./RulesPanel'));

const MOST_NAMES = 100;

/** A lettered table takes a third of the width, a medium one most of it beside the ballot, and a wide one all of it. */
function layoutFor(plan: Pick<Plan, 'rows' | 'columns'>): 'none' | 'small' | 'medium' | 'wide' {
  if (!hasTable(plan)) return 'none';
  const isLettered = [...plan.rows, ...plan.columns].every(({ name }) => name.length <= 2);
  if (isLettered && tableSize(plan).width <= 22 && plan.rows.length <= 4) return 'small';
  return tableSize(plan, true).width <= 55 ? 'medium' : 'wide';
}

const Welcome = () => (
  <div className={styles.welcome}>
    <p>
      This is Brams’s <strong>constrained approval voting</strong>: the most approved board that mirrors the
      members wins. Change a number, or tick these made-up names.
    </p>
    <button type="button" onClick={startNewPlan}>
      Plan your own election
    </button>
  </div>
);

/** The table, its cases and a ballot, on one screen. */
export function Overview() {
  const rows = usePlan((state) => state.plan.rows);
  const columns = usePlan((state) => state.plan.columns);
  const layout = layoutFor({ rows, columns });
  const tableWidth = tableSize({ rows, columns }, true).width;
  const isExample = usePlan((state) => state.plan.name === PAPER_EXAMPLE_NAME);
  const isTied = useResult()?.tally.outcome.status === 'tied';
  const isSmall = layout === 'small';
  // Trial votes beside real names are not for paper.
  const isTrial = useStage() === 'planning';
  return (
    <div className={classes('stack', isTrial && 'screen-only')}>
      {isExample && isTrial && <Welcome />}
      <ResultStrip mostNames={MOST_NAMES}>{isTied && <a href="#/result">Settle the tie</a>}</ResultStrip>
      <div className={styles.steps} data-layout={layout} style={{ '--table': `${tableWidth}rem` }}>
        {layout === 'none' ? (
          <Suspense fallback={<div />}>
            <RulesPanel />
          </Suspense>
        ) : (
          <>
            <OneFrameLater>
              <MembershipPanel isSmall={isSmall} />
            </OneFrameLater>
            <CasesPanel isSmall={isSmall} />
          </>
        )}
        <OneFrameLater>
          <VotesPanel step={layout === 'none' ? 2 : 3} />
        </OneFrameLater>
      </div>
    </div>
  );
}
