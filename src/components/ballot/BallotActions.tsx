import { useMemo, useState, type FormEvent } from 'react';
import { readWhole } from '@/base/numbers';
import type { Result } from '@/base/result';
import { counted, numberText } from '@/base/text';
import { addTrialBallots, clearTrialVotes } from '@/plan/edits/trial-votes';
import { planChecker } from '@/plan/model/check';
import { countedBatches, sumOfFigure } from '@/plan/votes/batches';
import { useEdit, usePlan } from '@/state/plan-store';
import { useJob } from '@/state/worker/use-job';
import { pauseFor, useResult } from '@/state/workspace';
import { ballotEffectText } from '@/text/ballot-effect';
import { classes } from '@/ui/classes';
import styles from './BallotPanel.module.css';

const MOST_COPIES = 1_000_000;

/** What the ticked ballot would change, found by counting the plan as it would then be. */
function BallotEffect({ ticked, copies }: { ticked: ReadonlySet<string>; copies: number }) {
  const plan = usePlan((state) => state.plan);
  const result = useResult();
  const [check] = useState(planChecker);
  const tried = useMemo(
    () => check(addTrialBallots(ticked, copies)(plan)).election,
    [check, plan, ticked, copies],
  );
  const job = useJob('outcome', tried, pauseFor(tried));
  const subject = copies === 1 ? 'This ballot' : `These ${numberText(copies)} ballots`;
  const isKnown = job.isCurrent && result?.election.candidates.length === tried?.candidates.length;
  return (
    isKnown && result && ballotEffectText(result.election, result.tally.outcome, job.answer!.value, subject)
  );
}

function TrialCount() {
  const edit = useEdit();
  const hasVotes = usePlan(({ plan }) => countedBatches(plan.batches).length > 0);
  const ballots = usePlan(({ plan }) => sumOfFigure(plan.batches, 'votes'));
  if (!hasVotes) return <span className="muted">No trial votes yet</span>;
  return (
    <span>
      <span className="muted" data-testid="trial-count">
        {ballots === null ? 'Trial totals' : counted(ballots, 'trial ballot')}
      </span>{' '}
      <button
        type="button"
        className="link"
        aria-label="Clear the trial votes"
        onClick={() => edit(clearTrialVotes)}
      >
        Clear
      </button>
    </span>
  );
}

interface Props {
  ticked: ReadonlySet<string>;
  copiesText: string;
  onCopies: (text: string) => void;
  onAdded: () => void;
}

export const readCopies = (text: string): Result<number> => readWhole(text, 1, MOST_COPIES);

/** It stays at the foot of the window, however long the list of candidates is. */
export function BallotActions({ ticked, copiesText, onCopies, onAdded }: Props) {
  const edit = useEdit();
  const copies = readCopies(copiesText);
  function add(event: FormEvent) {
    event.preventDefault();
    if (copies.ok && edit(addTrialBallots(ticked, copies.value))) onAdded();
  }
  return (
    <form className={styles.actions} onSubmit={add}>
      <div className="row">
        <button className="primary">Add ballot</button>
        <label className="row grow">
          <span aria-hidden>×</span>
          <input
            className="short"
            aria-label="Ballots alike"
            aria-invalid={!copies.ok}
            inputMode="numeric"
            value={copiesText}
            onFocus={(event) => event.target.select()}
            onChange={(event) => onCopies(event.target.value)}
          />
        </label>
        <TrialCount />
      </div>
      <p role="status" className={classes('small', !copies.ok && 'problem')} data-testid="ballot-effect">
        {!copies.ok && copies.problem}
        {copies.ok && ticked.size > 0 && <BallotEffect ticked={ticked} copies={copies.value} />}
        {copies.ok && ticked.size === 0 && (
          <span className="muted">Tick everyone you approve of, or type over a total.</span>
        )}
      </p>
    </form>
  );
}
