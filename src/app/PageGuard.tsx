import type { ReactNode } from 'react';
import { savePlanFile } from '@/components/export/save-plan';
import { ErrorBoundary } from './ErrorBoundary';

/** Keeps a page that cannot be loaded or drawn from taking the header and the other pages with it. */
export function PageGuard({ title, children }: { title: string; children: ReactNode }) {
  const fallback = (failure: string) => (
    <div role="alert" className="card stack narrow">
      <h2>“{title}” could not be shown</h2>
      <p>Your plan is unharmed, and the other pages still work. If the connection dropped, reload.</p>
      <div className="row">
        <button type="button" className="primary" onClick={() => location.reload()}>
          Reload
        </button>
        <button type="button" onClick={savePlanFile}>
          Save a plan file
        </button>
        <a className="button" href="#/">
          Go to the overview
        </a>
      </div>
      <p className="small muted">{failure}</p>
    </div>
  );
  return <ErrorBoundary fallback={fallback}>{children}</ErrorBoundary>;
}
