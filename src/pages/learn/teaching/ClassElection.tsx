import { useEffect, useRef, type FormEvent } from 'react';
import { useStore } from 'zustand';
import { sum } from '@/base/arrays';
import { LEVELS } from '@/engine/bounds';
import { approximate } from '@/base/fraction';
import { addBatch, newBatch, typeTotals } from '@/plan/edits/batch-edits';
import { totalVotes, typedTotal } from '@/plan/votes/batches';
import { changePeople, patch } from '@/plan/edits/people-edits';
import { nameOf } from '@/plan/model/plan';
import { useEdit, usePlan } from '@/state/plan-store';
import { Workspace } from '@/state/workspace';
import { IconButton } from '@/ui/IconButton';
import { levelName } from '@/text/levels';
import { Matrix } from '@/components/members/Matrix';
import { Seats } from '@/components/members/Seats';
import { BoardMap } from '@/components/seat-map/BoardMap';
import { Problems } from '@/components/common/Problems';
import { Titled, Winners } from '@/pages/learn/figures';
import { Switch } from '@/pages/learn/figures/Switch';
import { isReadyToVote, openClassSession, SETUP } from './class-session';
import styles from './Teaching.module.css';

/** It outlasts a look at another lesson, even where storage is denied. */
const { planStore, turnStore } = openClassSession();

const setTurn = (turn: number) => turnStore.setState({ turn });

/** The list of lessons keeps the focus while it is being stepped through. */
const isChoosingLesson = () => document.activeElement instanceof HTMLSelectElement;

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
        <Titled title="1. The class">
          <p>Divide the room in four, and count each quarter.</p>
          <Matrix isFixed />
          <Seats />
        </Titled>
        <Titled title="2. The candidates">
          <p>Ask each quarter for two volunteers, and type their names over these made-up ones.</p>
          <Names />
        </Titled>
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

function ShowOfHands({ turn, onTurn }: { turn: number; onTurn: (turn: number) => void }) {
  const plan = usePlan((state) => state.plan);
  const hasProblems = usePlan((state) => state.problems.length > 0);
  const edit = useEdit();
  const { id, name, row, column } = plan.candidates[turn]!;
  const people = usePlan(({ membership }) => sum(membership!.members.map(approximate)));
  const [batch] = plan.batches;
  const hands = batch?.kind === 'totals' ? typedTotal(batch, id) : '';
  const setHands = (text: string) =>
    edit(
      batch ? typeTotals(batch.id, { [id]: text }) : addBatch(newBatch('Hands', totalVotes({ [id]: text }))),
    );
  const add = (more: number) => setHands(String(Math.max(0, (Number(hands) || 0) + more)));
  const field = useRef<HTMLInputElement>(null);
  // A teacher types each number straight away, however the last one was sent.
  useEffect(() => {
    if (isChoosingLesson()) return;
    field.current!.focus();
    field.current!.select();
  }, [id]);
  function next(event: FormEvent) {
    event.preventDefault();
    if (hands === '') setHands('0');
    if (!hasProblems) onTurn(turn + 1);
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
      <div className={`row ${styles.row}`}>
        <IconButton icon="minus" label="One hand fewer" onClick={() => add(-1)} />
        <input
          key={id}
          ref={field}
          inputMode="numeric"
          aria-label={`Hands for ${name}`}
          placeholder="0"
          value={hands}
          onChange={({ target }) => setHands(target.value)}
        />
        <IconButton icon="plus" label="One hand more" onClick={() => add(1)} />
      </div>
      <Problems parts={['ballots']} />
      <p role="status" className="problem">
        {Number(hands) > people && `That is more hands than the ${people} people whom you counted.`}
      </p>
      <div className={`row ${styles.row}`}>
        <button type="button" disabled={hasProblems} onClick={() => onTurn(turn - 1)}>
          {turn === 0 ? 'Change the class' : 'Previous candidate'}
        </button>
        <button className="primary">
          {turn + 1 < plan.candidates.length ? 'Next candidate' : 'Show the result'}
        </button>
      </div>
    </form>
  );
}

function ClassResult({ onRestart }: { onRestart: () => void }) {
  const outcome = useRef<HTMLElement>(null);
  useEffect(() => {
    if (!isChoosingLesson()) outcome.current!.focus({ preventScroll: true });
  }, []);
  const level = usePlan((state) => state.plan.level);
  const edit = useEdit();
  function restart() {
    edit(patch({ batches: [], lot: null, level: 'none' }));
    onRestart();
  }
  return (
    <section
      ref={outcome}
      tabIndex={-1}
      aria-label="The result"
      className={`columns ${styles.halves} ${styles.outcome}`}
    >
      <div className="stack">
        <Switch
          label="Level"
          options={LEVELS.map((one) => [one, levelName(one)] as const)}
          value={level}
          onChange={(chosen) => edit(patch({ level: chosen }))}
        />
        <p className="muted">Choose each level in turn, and ask first who will lose a seat.</p>
        <Winners />

        <BoardMap />
        <div>
          <button type="button" onClick={restart}>
            Clear the hands and start again
          </button>
        </div>
      </div>
      <div className="stack">
        <Problems parts={['ballots']} />
      </div>
    </section>
  );
}

function Steps() {
  const candidates = usePlan((state) => state.plan.candidates.length);
  const { turn } = useStore(turnStore);
  if (turn <= SETUP) return <Setup onDone={() => setTurn(0)} />;
  return turn < candidates ? (
    <ShowOfHands turn={turn} onTurn={setTurn} />
  ) : (
    <ClassResult onRestart={() => setTurn(SETUP)} />
  );
}

export const ClassElection = () => (
  <Workspace store={planStore}>
    <div className="card stack">
      <Steps />
    </div>
  </Workspace>
);
