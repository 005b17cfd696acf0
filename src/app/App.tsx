import { lazy, Suspense, useEffect, useState } from 'react';
import { RESULT_LINK_PREFIX } from '@/plan/storage/share-link';
import { openPlanStore, startLibrary, useLibrary } from '@/state/storage/library';
import { useHash, useRoute } from '@/state/route';
import { Workspace } from '@/state/workspace';
import { Imports } from '@/components/import/Imports';
import { isOpenedOut, OPENED_OUT, Planner } from '@/pages/overview/Planner';
import styles from './App.module.css';
import { CrashGuard } from './CrashGuard';
import { Header, VIEW_NAMES } from './Header';
import { Complaints, StorageWarning } from './Notices';
import { UpdateOffer } from './UpdateOffer';

const Learn = lazy(() => import('@/pages/learn/Learn'));
const Present = lazy(() => import('@/pages/present/Present'));
const Report = lazy(() => import('@/pages/minutes/Report'));
const SharedResult = lazy(() => import('@/pages/shared-result/SharedResult'));

function View() {
  const { view, step } = useRoute();
  const visit = useLibrary((state) => state.visit);
  useEffect(() => {
    document.title = `${isOpenedOut(view) ? OPENED_OUT[view].title : (VIEW_NAMES[view] ?? 'Plan')} · CAV Planner`;
    scrollTo(0, 0);
  }, [view, step]);
  if (view === 'learn') return <Learn step={step} />;
  if (view === 'present') return <Present key={visit} />;
  return view === 'report' ? <Report key={visit} step={step} /> : <Planner key={visit} view={view} />;
}

/** The user's own plans. The browser's storage is not touched before this is shown. */
function OwnPlans() {
  const isPresenting = useRoute().view === 'present';
  const [isStarted, setStarted] = useState(false);
  useEffect(() => void startLibrary().then(() => setStarted(true)), []);
  if (!isStarted) return null;
  return (
    <Workspace store={openPlanStore}>
      <div className={styles.page}>
        {!isPresenting && <Header />}
        <Complaints />
        <main>
          <StorageWarning />
          <UpdateOffer />
          <Suspense>
            <View />
          </Suspense>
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
