import { useState } from 'react';
import { useCountStatus } from '@/components/common/Tags';
import { boardSizeOf } from '@/plan/model/check-rules';
import { LIMITS } from '@/plan/model/limits';
import { type CountStatus } from '@/plan/model/stage';
import { readWhole } from '@/base/numbers';
import type { TermAwards } from '@/engine/result/terms';
import { boardByTerms, nextElection, successionByTerms, type Succession } from '@/plan/edits/term-edits';
import { checkTerms, hasOpenTermTie } from '@/plan/model/terms';
import type { Plan, PlanPerson } from '@/plan/model/plan';
import { seatedWinners } from '@/plan/votes/closing';
import { addPlan } from '@/state/storage/saved-plans';
import { usePlan } from '@/state/plan-store';
import { goTo } from '@/state/route';
import { useResult, useTallyJob } from '@/state/workspace';
import { Dialog } from '@/ui/Dialog';
import { counted, isolated, listed } from '@/base/text';
import { useTermAwards } from '@/components/result/TermNotes';

interface Props {
  plan: Plan;
  onCreate: (succession: Succession) => void;
}

function ByTerms({ plan, awards, onCreate }: Props & { awards: TermAwards }) {
  const [board, openEnds = []] = boardByTerms(plan, checkTerms(plan).schedule!, awards);
  const succession = successionByTerms(board, openEnds);
  const leaving = listed(
    succession.leaving.map(({ name }) => isolated(name)),
    30,
  );
  return (
    <>
      <p>
        <strong>
          The election of {succession.terms!.year} fills {counted(succession.seats, 'seat')}.
        </strong>{' '}
        {leaving && `It replaces or re-elects ${leaving}.`}{' '}
        {openEnds.length > 0 && `It includes ${counted(openEnds.length, 'seat')} that stayed open.`}
      </p>
      <p className="muted">
        The new plan has {counted(succession.staying.length, 'continuing member')} and the same rules, and
        asks for fresh membership figures. This plan stays as it is.
      </p>
      <div className="row end">
        <button type="button" className="primary" data-autofocus onClick={() => onCreate(succession)}>
          Create the plan
        </button>
      </div>
    </>
  );
}

interface LeavingChoicesProps {
  /** The continuing members, and then those just elected. */
  people: readonly PlanPerson[];
  continuingCount: number;
  leaving: ReadonlySet<PlanPerson>;
  onChange: (leaving: ReadonlySet<PlanPerson>) => void;
}

function LeavingChoices({ people, continuingCount, leaving, onChange }: LeavingChoicesProps) {
  function toggle(person: PlanPerson) {
    const changed = new Set(leaving);
    if (leaving.has(person)) changed.delete(person);
    else changed.add(person);
    onChange(changed);
  }
  return (
    <fieldset className="stack tight">
      <legend>Whose terms end before the next election? The others become its continuing members.</legend>
      {people.map((person, index) => (
        <label key={index} className="row">
          <input type="checkbox" checked={leaving.has(person)} onChange={() => toggle(person)} />
          <bdi>{person.name}</bdi>
          <span className="small muted">{index < continuingCount ? 'continuing now' : 'just elected'}</span>
        </label>
      ))}
    </fieldset>
  );
}

/** For a plan without terms. */
function ByTicking({
  plan,
  elected,
  onCreate,
  onClose,
}: Props & { elected: readonly number[]; onClose: () => void }) {
  const winners = elected.map((index) => plan.candidates[index]!);
  const board = [...plan.continuing, ...winners];
  // Where more continue than are elected, they cannot all leave at the next election, and nothing says who does.
  const [leaving, setLeaving] = useState<ReadonlySet<PlanPerson>>(
    new Set(plan.continuing.length <= elected.length ? plan.continuing : []),
  );
  const open = boardSizeOf(plan) - board.length;
  const [typedSeats, setTypedSeats] = useState<string>();
  const seatsText = typedSeats ?? (leaving.size + open > 0 ? String(leaving.size + open) : plan.seats);
  const seats = readWhole(seatsText, 1, LIMITS.seats);
  const staying = board.filter((person) => !leaving.has(person));

  function create() {
    if (seats.ok) onCreate({ staying, seats: seats.value });
  }
  return (
    <form className="stack" action={create}>
      <p className="note">
        <a href="#/board" onClick={onClose}>
          Give the board its terms
        </a>{' '}
        once, and nobody needs to be ticked again.
      </p>
      <LeavingChoices
        people={board}
        continuingCount={plan.continuing.length}
        leaving={leaving}
        onChange={setLeaving}
      />
      <label className="row">
        Seats to fill
        <input
          className="short"
          inputMode="numeric"
          value={seatsText}
          aria-invalid={!seats.ok}
          onChange={(event) => setTypedSeats(event.target.value)}
        />
      </label>
      <p role="status" className={seats.ok ? 'muted' : 'problem'}>
        {seats.ok
          ? `With ${counted(staying.length, 'continuing member')}, the board will have ${staying.length + seats.value}. This plan stays as it is.`
          : seats.problem}
      </p>
      <div className="row end">
        <button className="primary">Create the plan</button>
      </div>
    </form>
  );
}

const CAUTIONS: Partial<Record<CountStatus, string>> = {
  provisional:
    'This result is provisional, because the count is not closed. The new plan will not follow later changes to it.',
  trial: 'This result comes from trial votes. The new plan will start from its winners.',
};

export function NextElectionDialog({ onClose }: { onClose: () => void }) {
  const plan = usePlan((state) => state.plan);
  const result = useResult();
  const outcome = result?.tally.outcome;
  const caution = CAUTIONS[useCountStatus()];
  const awards = useTermAwards();
  const hasProblems = usePlan((state) => state.problems.length > 0);
  const isSettled = useTallyJob().isCurrent && !hasProblems && !hasOpenTermTie(awards);
  function create(succession: Succession) {
    addPlan(nextElection(succession)(plan));
    goTo('');
    onClose();
  }
  function content() {
    if (outcome?.status !== 'decided' || !isSettled) {
      return (
        <p>The next election starts from this one’s winners. Enter the votes and settle any tie first.</p>
      );
    }
    if (awards) return <ByTerms plan={plan} awards={awards} onCreate={create} />;
    return (
      <ByTicking
        plan={plan}
        elected={seatedWinners(plan, result!.election, outcome.board.elected)}
        onCreate={create}
        onClose={onClose}
      />
    );
  }
  return (
    <Dialog title="Plan the next election" onClose={onClose}>
      {outcome?.status === 'decided' && isSettled && caution && <p className="note">{caution}</p>}
      {content()}
    </Dialog>
  );
}
