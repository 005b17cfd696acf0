import { lazy, Suspense, useEffect } from 'react';
import { openPlanStore, useLibrary } from '../../state/library/library';
import { useRoute } from '../../state/route';
import { Workspace } from '../../state/workspace';
import { Imports } from '../import/Imports';
import styles from './App.module.css';
import { CrashGuard } from './CrashGuard';
import { Header, VIEW_NAMES } from './Header';
import { Notices, StorageWarning } from './Notices';
import { Planner } from './Planner';

const Learn = lazy(() => import('../learn/Learn'));
const Present = lazy(() => import('../present/Present'));
const Report = lazy(() => import('../report/Report'));

function View() {
  const { view, step } = useRoute();
  const visit = useLibrary((state) => state.visit);
  useEffect(() => {
    document.title = `${VIEW_NAMES[view] ?? 'Plan'} · CAV Planner`;
    scrollTo(0, 0);
  }, [view, step]);
  if (view === 'learn') return <Learn step={step} />;
  if (view === 'present') return <Present key={visit} step={step} />;
  return view === 'report' ? <Report key={visit} step={step} /> : <Planner key={visit} />;
}

export function App() {
  const isPresenting = useRoute().view === 'present';
  return (
    <CrashGuard>
      <Workspace store={openPlanStore}>
        <div className={styles.page}>
          {!isPresenting && <Header />}
          <main>
            <StorageWarning />
            <Suspense>
              <View />
            </Suspense>
          </main>
        </div>
        <Imports />
        <Notices />
      </Workspace>
    </CrashGuard>
  );
}
