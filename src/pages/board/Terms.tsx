import { useState } from 'react';
import type { TermAwards } from '@/engine/result/terms';
import type { Plan } from '@/plan/model/plan';
import { spreadTermEnds } from '@/plan/edits/term-edits';
import { checkTerms, termEndOf } from '@/plan/model/terms';
import { useEdit, usePlan } from '@/state/plan-store';
import { counted, isolated, listed } from '@/base/text';
import { NextElectionDialog } from '@/components/plans/NextElectionDialog';
import { useTermAwards } from '@/components/result/TermNotes';
import { ProblemList } from '@/components/common/Problems';
import { useResult } from '@/state/workspace';
import { TermFields } from './TermFields';
import { Timeline } from './Timeline';

function termsHeadline(plan: Plan, awards: TermAwards | null): string {
  const { frame, schedule, problems } = checkTerms(plan);
  if (problems.length > 0) return 'One of the entries below cannot be right.';
  if (!frame) return 'Give the year of this election and the length of a term to see who leaves when.';
  if (!schedule) return 'Give the year in which each term ends.';
  const ends = [...schedule.continuing, ...schedule.seats];
  const next = Math.min(...ends);
  const leaving = [
    ...plan.continuing.filter((_, index) => schedule.continuing[index] === next),
    ...plan.candidates.filter((_, index) => awards?.ends.get(index) === next),
  ].map(({ name }) => isolated(name));
  const seats = ends.filter((year) => year === next).length;
  const unnamed = seats - leaving.length;
  const opening = `${counted(seats, 'seat is', 'seats are')} to be filled in ${next}.`;
  if (seats === ends.length) return `${opening} The whole board leaves together.`;
  const others =
    unnamed > 0 && `${unnamed === 1 ? 'one person' : `${unnamed} people`} elected in ${schedule.year}`;
  if (leaving.length === 0) return `${opening} That ends the ${seats === 1 ? 'term' : 'terms'} of ${others}.`;
  const named = `${listed(leaving, 6)} ${leaving.length === 1 ? 'leaves' : 'leave'} then.`;
  return `${opening} ${named}${others ? ` So ${unnamed === 1 ? 'does' : 'do'} ${others}.` : ''}`;
}

/** The year, the length of a term, and the timeline. */
function TermsEditor() {
  const plan = usePlan((state) => state.plan);
  const edit = useEdit();
  const awards = useTermAwards();
  const { frame, problems } = checkTerms(plan);
  const hasBlankYears = plan.continuing.some(({ id }) => termEndOf(plan.terms, id) === '');
  return (
    <>
      <TermFields />
      {frame && hasBlankYears && (
        <div className="row">
          <button type="button" onClick={() => edit(spreadTermEnds)}>
            Fill in the blank years in the order of the list
          </button>
          <span className="muted">Or type them, or import the board with a column “Term ends”.</span>
        </div>
      )}
      <ProblemList problems={problems.filter(({ field }) => field === 'terms/seats')} />
      <Timeline plan={plan} awards={awards} />
    </>
  );
}

export function Terms() {
  const plan = usePlan((state) => state.plan);
  const awards = useTermAwards();
  const isDecided = useResult()?.tally.outcome.status === 'decided';
  const [isPlanning, setPlanning] = useState(false);
  return (
    <>
      <p role="status" data-testid="answer">
        <strong>{termsHeadline(plan, awards)}</strong>
      </p>
      <TermsEditor />
      {isDecided && (
        <div className="screen-only">
          <button type="button" onClick={() => setPlanning(true)}>
            Plan the next election…
          </button>
        </div>
      )}
      {isPlanning && <NextElectionDialog onClose={() => setPlanning(false)} />}
    </>
  );
}
