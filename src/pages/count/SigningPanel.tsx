import { useState, type FormEvent } from 'react';
import { JobStatus } from '@/components/common/JobStatus';
import { OnlyCopyNote } from '@/components/result/OnlyCopyNote';
import { cleanName } from '@/engine/names';
import { closeCount, obstaclesToClosing, reopenCount, type Signing } from '@/plan/votes/closing';
import { missedQuorumText } from '@/text/count-text';
import type { Closing } from '@/plan/model/plan';
import { reconcile } from '@/plan/votes/reconciliation';
import { hasOpenTermTie } from '@/plan/model/terms';
import { useEdit, usePlan, usePlanStore } from '@/state/plan-store';
import { useResult, useSecondCount, useTallyJob } from '@/state/workspace';
import { closingText, SECOND_COUNT_SENTENCES } from '@/text/record';
import { Alert } from '@/ui/Alert';
import { AskDialog } from '@/ui/AskDialog';
import { Dialog } from '@/ui/Dialog';
import { Panel } from '@/ui/Panel';
import { today } from '@/base/text';
import { savePlanFile } from '@/components/export/save-plan';
import { useTermAwards } from '@/components/result/TermNotes';

function CloseDialog({ onSign, onClose }: { onSign: (signing: Signing) => void; onClose: () => void }) {
  const [date, setDate] = useState(today);
  const [names, setNames] = useState('');
  const [acknowledgesQuorum, setAcknowledged] = useState(false);
  const [problem, setProblem] = useState('');
  const missedQuorum = usePlan(({ plan }) => missedQuorumText(reconcile(plan)));

  function submit(event: FormEvent) {
    event.preventDefault();
    const tellers = names.split('\n').map(cleanName).filter(Boolean);
    if (tellers.length === 0) return setProblem('Name at least one teller.');
    if (!/^\d{4}-\d\d-\d\d$/.test(date)) return setProblem('Give the date of the count.');
    if (missedQuorum && !acknowledgesQuorum) return setProblem('Tick the box about the quorum first.');
    onClose();
    onSign({ date, tellers, acknowledgesQuorum });
  }

  return (
    <Dialog title="Close the count" onClose={onClose}>
      <p>
        This fixes the votes and stores the winners. The count can be reopened, and the minutes will then say
        so.
      </p>
      <form className="stack" onSubmit={submit} onChange={() => setProblem('')}>
        <label className="stack tight">
          Tellers, one on each line
          <textarea
            rows={3}
            dir="auto"
            data-autofocus
            value={names}
            onChange={(event) => setNames(event.target.value)}
          />
        </label>
        <label className="row">
          Date
          <input type="date" value={date} onChange={(event) => setDate(event.target.value)} />
        </label>
        {missedQuorum && (
          <label className="choice problem">
            <input
              type="checkbox"
              checked={acknowledgesQuorum}
              onChange={(event) => setAcknowledged(event.target.checked)}
            />
            {missedQuorum} We know that, and that the bylaws say whether the vote stands.
          </label>
        )}
        {problem && <Alert>{problem}</Alert>}
        <div className="row end">
          <button className="primary">Close the count</button>
        </div>
      </form>
    </Dialog>
  );
}

/** What must be put right before the count can be closed, in sentences. */
function useObstaclesToClosing(): string[] {
  const plan = usePlan((state) => state.plan);
  const hasProblems = usePlan((state) => state.problems.length > 0);
  const tally = useResult()?.tally;
  const termAwards = useTermAwards();
  if (hasProblems) return ['An entry in the plan cannot be used.'];
  if (!tally) return [];
  const termTie = hasOpenTermTie(termAwards)
    ? ['A tie for the longer term is open. Settle it by lot, under Result.']
    : [];
  return [...obstaclesToClosing(plan, tally.outcome.status), ...termTie];
}

function OpenCount() {
  const edit = useEdit();
  const result = useResult();
  const tallyJob = useTallyJob();
  const { finding, job } = useSecondCount();
  const [isClosing, setClosing] = useState(false);
  const obstacles = useObstaclesToClosing();
  // The margins are part of the result's own check, so closing waits for them too.
  const canClose = result !== null && tallyJob.isDone && finding !== null && obstacles.length === 0;
  const isChecking = result?.election.hasVotes && finding === null && job.error === null;
  return (
    <>
      <p>The result is provisional until the tellers close the count.</p>
      {obstacles.length > 0 && (
        <ul aria-label="Before the count can be closed" className="muted">
          {obstacles.map((text) => (
            <li key={text}>{text}</li>
          ))}
        </ul>
      )}
      <p role="status" className="muted" data-testid="second-count">
        {finding ? SECOND_COUNT_SENTENCES[finding] : isChecking && 'A second count is under way…'}
      </p>
      <JobStatus job={tallyJob} />
      <JobStatus job={job} />
      <div>
        <button type="button" className="primary" disabled={!canClose} onClick={() => setClosing(true)}>
          Close the count…
        </button>
      </div>
      {isClosing && canClose && (
        <CloseDialog
          onSign={(signing) => edit(closeCount(signing, result, finding))}
          onClose={() => setClosing(false)}
        />
      )}
    </>
  );
}

function ClosedCount({ closing }: { closing: Closing }) {
  const { amend } = usePlanStore().getState();
  const [isReopening, setReopening] = useState(false);
  return (
    <>
      <p>{closingText(closing)} Keep the plan file with the minutes, so that anyone can recount.</p>
      <div className="row">
        <a className="button primary" href="#/minutes">
          Minutes to sign
        </a>
        <button type="button" onClick={savePlanFile}>
          Save the plan file
        </button>
        <button type="button" className="link" onClick={() => setReopening(true)}>
          Reopen the count…
        </button>
      </div>
      {isReopening && (
        <AskDialog
          title="Reopen the count"
          label="Reason"
          action="Reopen the count"
          onAnswer={(reason) => amend(reopenCount, reason)}
          onClose={() => setReopening(false)}
        >
          <p>
            The result becomes provisional again. The minutes will record the reopening and your reason, and
            that cannot be undone.
          </p>
        </AskDialog>
      )}
    </>
  );
}

export function SigningPanel() {
  const plan = usePlan((state) => state.plan);
  return (
    <Panel title="Signing off">
      {plan.closing ? <ClosedCount closing={plan.closing} /> : <OpenCount />}
      <OnlyCopyNote />
    </Panel>
  );
}
