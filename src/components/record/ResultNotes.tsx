import { TermNotes } from '@/components/result/TermNotes';
import { usePlan } from '@/state/plan-store';
import type { CountedElection } from '@/state/workspace';
import { notesOnResult } from '@/text/result-notes';

export function ResultNotes({ election, tally }: CountedElection) {
  const plan = usePlan((state) => state.plan);
  return (
    <>
      {notesOnResult(plan, election, tally).map((note) => (
        <p key={note} className="exact" data-testid="result-note">
          {note}
        </p>
      ))}
      <TermNotes />
    </>
  );
}
