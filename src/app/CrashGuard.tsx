import { useState, type ReactNode } from 'react';
import { messageOf } from '@/base/text';
import { blankPlan } from '@/plan/model/plan';
import { planFromFragment, RESULT_LINK_PREFIX } from '@/plan/storage/share-link';
import { addPlan, openPlanStore, useOpenPlanStatus } from '@/state/storage/saved-plans';
import { downloadPlan, savePlanFile } from '@/components/export/save-plan';
import { ErrorBoundary } from './ErrorBoundary';

const ReloadButton = () => (
  <button type="button" onClick={() => location.reload()}>
    Reload
  </button>
);

/** On a result link, the plan is in the address, and is not the one that the user has open. */
function LinkRescue({ link }: { link: string }) {
  const [problem, setProblem] = useState('');
  const save = () =>
    planFromFragment(link).then(downloadPlan, (error: unknown) => setProblem(messageOf(error)));
  return (
    <>
      <p>{problem || 'The link still holds the plan. Reload, or save the plan to a file.'}</p>
      <div className="row">
        <button type="button" className="primary" onClick={() => void save()}>
          Save a plan file
        </button>
        <ReloadButton />
      </div>
    </>
  );
}

function OpenPlanRescue({ retry }: { retry: () => void }) {
  const isOpen = useOpenPlanStatus((state) => state.id !== '');
  const retryAfter = (action: () => void) => () => {
    action();
    retry();
  };
  if (!isOpen) {
    return (
      <div className="row">
        <ReloadButton />
      </div>
    );
  }
  return (
    <>
      <p>Your plan is unharmed. Save it to a file first, then try one of the others.</p>
      <div className="row">
        <button type="button" className="primary" onClick={savePlanFile}>
          Save a plan file
        </button>
        <button type="button" onClick={retryAfter(openPlanStore.getState().undo)}>
          Undo the last edit
        </button>
        <ReloadButton />
        <button type="button" onClick={retryAfter(() => addPlan(blankPlan()))}>
          New plan
        </button>
      </div>
    </>
  );
}

/** The plan lives outside React, so it can still be saved when the page cannot be drawn. */
export function CrashGuard({ children }: { children: ReactNode }) {
  // Read as the children are drawn. With `useHash`, a new boundary would get the old children first, and fail again.
  const { hash } = location;
  const link = hash.startsWith(RESULT_LINK_PREFIX) ? hash : '';
  const fallback = (failure: string, retry: () => void) => (
    <main role="alert" className="stack" style={{ maxWidth: '36rem', margin: '15vh auto', padding: '1rem' }}>
      <h1>The page could not be drawn</h1>
      {link ? <LinkRescue link={link} /> : <OpenPlanRescue retry={retry} />}
      <p className="small muted">{failure}</p>
    </main>
  );
  return (
    <ErrorBoundary key={link} fallback={fallback}>
      {children}
    </ErrorBoundary>
  );
}
