import { Suspense, useEffect } from 'react';
import { discardDraft, useAmendmentDraft } from '@/state/amendment-draft';
import { useAllows } from '@/state/plan-store';
import { routeOf, useHash } from '@/state/route';
import { useCounterparts } from '@/state/storage/counterparts';
import { useOpenPlanStatus } from '@/state/storage/open-plan';
import { Workspace } from '@/state/workspace';
import styles from './App.module.css';
import { PageGuard } from './PageGuard';
import { AssumedVotesNote, FixedNote } from './StageNotes';
import { newAddressOf, routeAt, ROUTES, type Route } from './routes';

function Tabs({ current }: { current: Route }) {
  const openId = useOpenPlanStatus((state) => state.id);
  // A copy has its comparison with the original to hand.
  const isCompared = useCounterparts((all) => all[openId] !== undefined) || current.address === 'compare';
  const tabs = ROUTES.filter(
    ({ address, section, isTab }) =>
      section === current.section && (isTab || (isCompared && address === 'compare')),
  );
  if (tabs.length === 0) return null;
  return (
    <nav aria-label={`Pages of ${current.section}`} className={`${styles.tabs} screen-only`}>
      {tabs.map((tab) => (
        <a key={tab.address} href={`#/${tab.address}`} aria-current={tab === current ? 'page' : undefined}>
          {tab.isTab ? tab.title : 'Compare'}
        </a>
      ))}
    </nav>
  );
}

/** The page at the address, under its section's tabs and inside an error boundary of its own. */
export function CurrentPage() {
  const hash = useHash();
  const { page, step } = routeOf(hash);
  const route = routeAt(page);
  const { address, title, section, isTab, isAmendable = false, hasOwnHeading, Page } = route;
  const visit = useOpenPlanStatus((state) => state.visit);
  const draft = useAmendmentDraft((state) => state.draft);
  const canAmend = useAllows('amend');
  const movedTo = newAddressOf(hash);
  useEffect(() => {
    if (movedTo) location.replace(movedTo);
  }, [movedTo]);
  useEffect(() => {
    document.title = `${title} · CAV Planner`;
    scrollTo(0, 0);
  }, [title, step]);
  // A draft belongs to one plan, while it is in Voting.
  useEffect(() => discardDraft, [visit, canAmend]);
  if (movedTo) return null;
  const isOfThePlan = section === 'Plan' || section === 'Vote';
  return (
    <>
      <Tabs current={route} />
      {isOfThePlan && <AssumedVotesNote />}
      {isOfThePlan && <FixedNote isAmendable={isAmendable} />}
      {!hasOwnHeading && <h1 className={isTab ? 'unseen' : `${styles.heading} screen-only`}>{title}</h1>}
      {/* A lesson does not depend on the open plan, so it outlasts a change of plan. */}
      <PageGuard key={section === 'Learn' ? address : `${address} ${visit}`} title={title}>
        <Suspense>
          {draft && isAmendable ? (
            <Workspace store={draft.store}>
              <Page />
            </Workspace>
          ) : (
            <Page />
          )}
        </Suspense>
      </PageGuard>
    </>
  );
}
