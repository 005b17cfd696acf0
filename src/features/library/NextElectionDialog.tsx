import { useState } from 'react';
import { LIMITS } from '../../plan/limits';
import { readWhole } from '../../plan/numbers';
import { nextElection } from '../../plan/people-edits';
import type { PlanPerson } from '../../plan/plan';
import { addPlan } from '../../state/library/library';
import { usePlan } from '../../state/plan-store';
import { goTo } from '../../state/route';
import { useResult, useTallyJob } from '../../state/workspace';
import { Dialog } from '../../ui/Dialog';
import { counted } from '../../words/text';

function Terms({ elected, onClose }: { elected: readonly number[]; onClose: () => void }) {
  const plan = usePlan((state) => state.plan);
  const winners = elected.map((index) => plan.candidates[index]!);
  const [leaving, setLeaving] = useState<ReadonlySet<PlanPerson>>(new Set(plan.continuing));
  const [typedSeats, setTypedSeats] = useState<string>();
  const seatsText = typedSeats ?? (leaving.size > 0 ? String(leaving.size) : plan.seats);
  const seats = readWhole(seatsText, 1, LIMITS.seats);
  const staying = [...plan.continuing, ...winners].filter((person) => !leaving.has(person));
  const toggle = (person: PlanPerson) =>
    setLeaving(
      new Set(leaving.has(person) ? [...leaving].filter((other) => other !== person) : [...leaving, person]),
    );

  function create() {
    if (typeof seats === 'string') return;
    addPlan(nextElection(staying, seats)(plan));
    goTo('');
    onClose();
  }
  return (
    <form className="stack" action={create}>
      <fieldset className="stack tight">
        <legend>Whose terms end before the next election? The others become its continuing members.</legend>
        {[...plan.continuing, ...winners].map((person, index) => (
          <label key={index} className="row">
            <input type="checkbox" checked={leaving.has(person)} onChange={() => toggle(person)} />
            <bdi>{person.name}</bdi>
            <span className="small muted">
              {index < plan.continuing.length ? 'continuing now' : 'just elected'}
            </span>
          </label>
        ))}
      </fieldset>
      <label className="row">
        Seats to fill
        <input
          className="short"
          inputMode="numeric"
          value={seatsText}
          aria-invalid={typeof seats === 'string'}
          onChange={(event) => setTypedSeats(event.target.value)}
        />
      </label>
      <p role="status" className={typeof seats === 'string' ? 'problem' : 'muted'}>
        {typeof seats === 'string'
          ? seats
          : `With ${counted(staying.length, 'continuing member')}, the board will have ${staying.length + seats}. This plan stays as it is.`}
      </p>
      <div className="row end">
        <button className="primary">Create the plan</button>
      </div>
    </form>
  );
}

export function NextElectionDialog({ onClose }: { onClose: () => void }) {
  const outcome = useResult()?.tally.outcome;
  const hasProblems = usePlan((state) => state.problems.length > 0);
  const isSettled = useTallyJob().isCurrent && !hasProblems;
  return (
    <Dialog title="Plan the next election" onClose={onClose}>
      {outcome?.status === 'decided' && isSettled ? (
        <Terms elected={outcome.board.elected} onClose={onClose} />
      ) : (
        <p>The next election starts from this one’s winners. Enter the votes and settle any tie first.</p>
      )}
    </Dialog>
  );
}
