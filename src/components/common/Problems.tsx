import { problemText, type PlanProblem, type Problem } from '@/plan/model/problems';
import { usePlan } from '@/state/plan-store';
import { counted } from '@/base/text';

const MOST_SHOWN = 3;

export function ProblemList({ problems }: { problems: readonly Problem[] }) {
  if (problems.length === 0) return null;
  return (
    <div role="alert" className="note problem small">
      {problems.slice(0, MOST_SHOWN).map((problem) => (
        <p key={problemText(problem)}>{problemText(problem)}</p>
      ))}
      {problems.length > MOST_SHOWN && (
        <p>And {counted(problems.length - MOST_SHOWN, 'more entry', 'more entries')}.</p>
      )}
    </div>
  );
}

/** The reasons for the marked entries in some parts of the plan. */
export function Problems({ parts }: { parts: readonly PlanProblem['part'][] }) {
  const problems = usePlan((state) => state.problems);
  return (
    <ProblemList
      problems={problems.filter(({ part, field }) => parts.includes(part) && field !== 'members')}
    />
  );
}
