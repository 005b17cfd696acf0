import { lazy, Suspense } from 'react';
import type { Plan } from '@/plan/model/plan';
import { usePlan } from '@/state/plan-store';
import { OneFrameLater } from '@/state/workspace';
import { Fold } from '@/ui/Fold';
import { Icon } from '@/ui/Icon';
import { counted } from '@/base/text';
import { tableSize } from '@/components/members/table-size';
import { CasesPanel } from './CasesPanel';
import { MembershipPanel } from './MembershipPanel';
import styles from './Overview.module.css';
import { VotesPanel } from './VotesPanel';

const ExtraRules = lazy(() => import('@/pages/rules/Rules'));
const Roundings = lazy(() => import('@/pages/cases/Roundings'));

/** A small table takes a third of the width, a medium one most of it beside the votes, and a wide one all of it. */
function layoutFor(plan: Plan): 'small' | 'medium' | 'wide' {
  const { width } = tableSize(plan);
  if (width <= 22 && plan.rows.length <= 4) return 'small';
  return width <= 45 ? 'medium' : 'wide';
}

/** A larger table fills the first screen, so there the link goes above the steps. */
const CommitteeLink = () => (
  <a className={`card ${styles.committee}`} href="#/advice">
    <Icon name="right" /> <h2>The committee’s questions</h2>
    <span className="muted">
      Which level? Whom to recruit? Who leaves when? What if? Will it stay fair? The bylaws
    </span>
  </a>
);

/** The three steps on one screen, and what is rarely needed folded away beneath them. */
export function Overview() {
  const rules = usePlan((state) => state.plan.rules.length);
  const layout = usePlan((state) => layoutFor(state.plan));
  const isSmall = layout === 'small';
  const rulesHint =
    rules > 0
      ? `${counted(rules, 'extra rule')} in force`
      : 'The balance, a short slate, and extra rules such as “at least three women”';
  const sections = [
    ['More rules', rulesHint, ExtraRules],

    ['One case without voters', 'Hamilton, biproportional and other roundings', Roundings],
  ] as const;
  return (
    <>
      <h1 className="unseen">Plan the election</h1>
      <div className={styles.steps} data-layout={layout}>
        {!isSmall && <CommitteeLink />}
        <OneFrameLater>
          <MembershipPanel isSmall={isSmall} />
        </OneFrameLater>
        <CasesPanel isSmall={isSmall} />
        <OneFrameLater>
          <VotesPanel isSmall={isSmall} />
        </OneFrameLater>
      </div>
      {isSmall && <CommitteeLink />}
      {sections.map(([title, hint, Section]) => (
        <Fold key={title} isSection title={title} hint={hint}>
          <Suspense>
            <Section />
          </Suspense>
        </Fold>
      ))}
    </>
  );
}
