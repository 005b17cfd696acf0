import { lazy, Suspense, useEffect, useState } from 'react';
import { RESULT_LINK_PREFIX } from '@/plan/storage/share-link';
import { openPlanStore, startStorage, useOpenPlanStatus } from '@/state/storage/saved-plans';
import { routeOf, useHash, useRoute } from '@/state/route';
import { Workspace } from '@/state/workspace';
import { Imports } from '@/components/import/Imports';
import styles from './App.module.css';
import { CrashGuard } from './CrashGuard';
import { Header } from './Header';
import { Complaints, StorageWarning } from './Notices';
import { PageGuard } from './PageGuard';
import { UpdateOffer } from './UpdateOffer';
import { newAddressOf, routeAt } from './routes';

const SharedResult = lazy(() => import('@/pages/shared-result/SharedResult'));

function CurrentPage() {
  const hash = useHash();
  const { page, step } = routeOf(hash);
  const { address, title, section, Page } = routeAt(page);
  const visit = useOpenPlanStatus((state) => state.visit);
  const movedTo = newAddressOf(hash);
  useEffect(() => {
    if (movedTo) location.replace(movedTo);
  }, [movedTo]);
  useEffect(() => {
    document.title = `${title} · CAV Planner`;
    scrollTo(0, 0);
  }, [title, step]);
  if (movedTo) return null;
  // A lesson does not depend on the open plan, so it outlasts a change of plan.
  return (
    <PageGuard key={section === 'Learn' ? address : `${address} ${visit}`} title={title}>
      <Suspense>
        <Page />
      </Suspense>
    </PageGuard>
  );
}

/** The user's own plans. The browser's storage is not touched before this is shown. */
function OwnPlans() {
  const isBare = routeAt(useRoute().page).isBare;
  const [isStarted, setStarted] = useState(false);
  useEffect(() => void startStorage().then(() => setStarted(true)), []);
  if (!isStarted) return null;
  return (
    <Workspace store={openPlanStore}>
      <div className={styles.page}>
        {!isBare && <Header />}
        <Complaints />
        <main>
          <StorageWarning />
          <UpdateOffer />
          <CurrentPage />
        </main>
      </div>
      <Imports />
    </Workspace>
  );
}

export function App() {
  const hash = useHash();
  return (
    <CrashGuard>
      <Suspense>
        {hash.startsWith(RESULT_LINK_PREFIX) ? <SharedResult key={hash} fragment={hash} /> : <OwnPlans />}
      </Suspense>
    </CrashGuard>
  );
}
