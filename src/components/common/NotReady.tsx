import { problemText, type PlanProblem } from '@/plan/model/problems';
import { usePlan } from '@/state/plan-store';

const PAGES: Record<PlanProblem['part'], string> = {
  members: 'members',
  continuing: 'board',
  candidates: 'candidates',
  rules: 'rules',
  support: 'rules',
  ballots: 'count',
};

/** In place of a view that must not show a stale result. */
export function NotReady({ what }: { what: string }) {
  const [problem] = usePlan((state) => state.problems);
  return (
    <div className="stack narrow">
      <h2>Nothing to {what} yet</h2>
      <p>The plan needs something first. {problem && problemText(problem)}</p>
      <div>
        <a className="button primary" href={`#/${problem ? PAGES[problem.part] : ''}`}>
          Go there
        </a>
      </div>
    </div>
  );
}
