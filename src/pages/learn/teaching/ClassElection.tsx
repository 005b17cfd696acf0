import { useEffect, useRef, type FormEvent } from 'react';
import { useStore } from 'zustand';
import { addDecimals, floor } from '@/base/fraction';
import { addBatch, newBatch, typeTotals } from '@/plan/edits/batch-edits';
import { totalVotes, typedTotal } from '@/plan/votes/batches';
import { changePeople } from '@/plan/edits/people-edits';
import { nameOf } from '@/plan/model/plan';
import { useEdit, usePlan } from '@/state/plan-store';
import { Workspace } from '@/state/workspace';
import { clamp } from '@/ui/clamp';
import { IconButton } from '@/ui/IconButton';
import { Matrix } from '@/components/members/Matrix';
import { Seats } from '@/components/members/Seats';
import { Problems } from '@/components/common/Problems';
import { ClassResult } from './ClassResult';
import { isReadyToVote, openClassSession, SETUP } from './class-session';
import styles from './Teaching.module.css';

/** It outlasts a look at another lesson, even where storage is denied. */
const { planStore, turnStore } = openClassSession();

const setTurn = (turn: number) => turnStore.setState({ turn });

function Names() {
  const { candidates, rows, columns } = usePlan((state) => state.plan);
  const edit = useEdit();
  return (
    <div className={styles.names}>
      {candidates.map(({ id, name, row, column }, index) => (
        <label key={id}>
          <span className="small muted">
            <span className="unseen">Name {index + 1}: </span>
            {nameOf(rows, row)}, {nameOf(columns, column)}
          </span>
          <input
            autoComplete="off"
            value={name}
            onChange={({ target }) => edit(changePeople('candidates', [id], { name: target.value }), id)}
          />
        </label>
      ))}
    </div>
  );
}

function Setup({ onDone }: { onDone: () => void }) {
  const isReady = usePlan(isReadyToVote);
  return (
    <>
      <div className={`columns ${styles.halves}`}>
        <div className="stack tight">
          <h2>1. The class</h2>
          <p>Divide the room in four, and count each quarter.</p>
          <Matrix isFixed />
          <Seats />
        </div>
        <div className="stack tight">
          <h2>2. The candidates</h2>
          <p>Ask each quarter for two volunteers, and type their names over these made-up ones.</p>
          <Names />
        </div>
      </div>
      <Problems parts={['members', 'candidates']} />
      <div>
        <button type="button" className="primary" disabled={!isReady} onClick={onDone}>
          Start the show of hands
        </button>
      </div>
    </>
  );
}

/** One candidate's hands, as typed. */
function useHands(turn: number) {
  const { candidates, batches } = usePlan((state) => state.plan);
  const edit = useEdit();
  const { id } = candidates[turn]!;
  const [batch] = batches;
  const people = usePlan(({ membership }) => floor(addDecimals(membership!.members)));
  return {
    people,
    hands: batch?.kind === 'totals' ? typedTotal(batch, id) : '',
    setHands: (text: string) =>
      edit(
        batch
          ? typeTotals(batch.id, { [id]: text })
          : addBatch(newBatch('Hands', totalVotes({ [id]: text }))),
      ),
    isUnreadable: usePlan(({ problems }) => problems.length > 0),
    isTooMany: usePlan(({ election }) => (election?.candidates[turn]!.approvals ?? 0) > people),
  };
}

function ShowOfHands({ turn, onTurn }: { turn: number; onTurn: (turn: number) => void }) {
  const plan = usePlan((state) => state.plan);
  const { id, name, row, column } = plan.candidates[turn]!;
  const { people, hands, setHands, isUnreadable, isTooMany } = useHands(turn);
  const add = (more: number) => setHands(String(clamp((Number(hands) || 0) + more, 0, people)));
  const field = useRef<HTMLInputElement>(null);
  // A teacher types each number straight away, however the last one was sent.
  useEffect(() => {
    // The list of lessons keeps the focus while it is being stepped through.
    if (document.activeElement instanceof HTMLSelectElement) return;
    field.current!.focus();
    field.current!.select();
  }, [id]);
  function next(event: FormEvent) {
    event.preventDefault();
    if (hands === '') setHands('0');
    if (!isUnreadable && !isTooMany) onTurn(turn + 1);
  }
  return (
    <form className={styles.projector} onSubmit={next}>
      <p className="muted">
        Candidate {turn + 1} of {plan.candidates.length}. Approve as many as you like.
      </p>
      <h2 aria-live="polite">
        Hands up for <bdi>{name}</bdi>
      </h2>
      <p>
        {nameOf(plan.rows, row)}, {nameOf(plan.columns, column)}
      </p>
      <div className="row">
        <IconButton icon="minus" label="One hand fewer" onClick={() => add(-1)} />
        <input
          key={id}
          ref={field}
          inputMode="numeric"
          aria-label={`Hands for ${name}`}
          aria-invalid={isUnreadable || isTooMany}
          placeholder="0"
          value={hands}
          onChange={({ target }) => setHands(target.value)}
        />
        <IconButton icon="plus" label="One hand more" onClick={() => add(1)} />
      </div>
      <Problems parts={['ballots']} />
      <p role="status" className="problem">
        {isTooMany && `That is more hands than the ${people} people whom you counted. Count again.`}
      </p>
      <div className="row">
        <button type="button" disabled={isUnreadable} onClick={() => onTurn(turn - 1)}>
          {turn === 0 ? 'Change the class' : 'Previous candidate'}
        </button>
        <button className="primary">
          {turn + 1 < plan.candidates.length ? 'Next candidate' : 'Show the result'}
        </button>
      </div>
    </form>
  );
}

function Steps() {
  const candidates = usePlan((state) => state.plan.candidates.length);
  const { turn } = useStore(turnStore);
  if (turn <= SETUP) return <Setup onDone={() => setTurn(0)} />;
  return turn < candidates ? (
    <ShowOfHands turn={turn} onTurn={setTurn} />
  ) : (
    <ClassResult onBack={() => setTurn(0)} onRestart={() => setTurn(SETUP)} />
  );
}

export const ClassElection = () => (
  <Workspace store={planStore}>
    <div className="card stack">
      <Steps />
    </div>
  </Workspace>
);
