import { lazy, Suspense, useEffect, useState } from 'react';
import { RESULT_LINK_PREFIX } from '@/plan/storage/share-link';
import { usePlan } from '@/state/plan-store';
import { openPlanStore, startStorage } from '@/state/storage/saved-plans';
import { useHash, useRoute } from '@/state/route';
import { Workspace } from '@/state/workspace';
import { Imports } from '@/components/import/Imports';
import styles from './App.module.css';
import { CrashGuard } from './CrashGuard';
import { CurrentPage } from './CurrentPage';
import { Header } from './Header';
import { Complaints, StorageWarning } from './Notices';
import { UpdateOffer } from './UpdateOffer';
import { routeAt } from './routes';

const SharedResult = lazy(() => import('@/pages/shared-result/SharedResult'));

const AmendDialog = lazy(() => import('./AmendDialog'));

function PendingAmendment() {
  const pending = usePlan((state) => state.pending);
  return <Suspense>{pending && <AmendDialog {...pending} />}</Suspense>;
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
      <PendingAmendment />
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
