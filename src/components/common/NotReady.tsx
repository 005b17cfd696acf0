import { problemText } from '@/plan/model/problems';
import { usePlan } from '@/state/plan-store';

/** In place of a view that must not show a stale result. */
export function NotReady({ what }: { what: string }) {
  const [problem] = usePlan((state) => state.problems);
  return (
    <div className="stack" style={{ maxWidth: '36rem', margin: '12vh auto' }}>
      <h1>Nothing to {what} yet</h1>
      <p>The plan needs something first. {problem && problemText(problem)}</p>
      <div>
        <a className="button primary" href="#/">
          Back to the plan
        </a>
      </div>
    </div>
  );
}
