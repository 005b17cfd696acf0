import { useState, type ReactNode } from 'react';
import { counted } from '@/base/text';
import { JobStatus } from '@/components/common/JobStatus';
import { useSlateSentences } from '@/components/people/SlateCheck';
import { hasTable } from '@/engine/membership';
import type { Plan } from '@/plan/model/plan';
import { problemText } from '@/plan/model/problems';
import { startVote } from '@/plan/model/stage';
import { valueDoubts } from '@/plan/model/value-doubts';
import { countedBatches } from '@/plan/votes/batches';
import { useEdit, usePlan } from '@/state/plan-store';
import { levelPhrase } from '@/text/levels';
import { ruleStanding } from '@/text/rule-standing';
import { valueDoubtText } from '@/text/value-doubts';
import { Dialog } from '@/ui/Dialog';

function fixedParts({ rows, columns, continuing, candidates, rules, seats, level }: Plan): string[] {
  return [
    ...(hasTable({ rows, columns }) ? [`The table of members, and ${levelPhrase(level)}`] : []),
    `${seats} to elect, beside ${counted(continuing.length, 'continuing member')}`,
    `${counted(rules.length, 'rule')}, and how the votes count`,
    `${counted(candidates.length, 'candidate')} and their numbers on the ballot`,
  ];
}

function StartDialog({ onClose }: { onClose: () => void }) {
  const plan = usePlan((state) => state.plan);
  const edit = useEdit();
  const { job, sentences } = useSlateSentences();
  const warnings = [
    ...(plan.census.isCarriedOver ? ['The members are still those of the last election.'] : []),
    ...(sentences ?? []),
    ...valueDoubts(plan).map((doubt) => valueDoubtText(plan, doubt)),
    ...plan.rules.flatMap(
      (rule, index) => ruleStanding(plan, rule)?.warnings.map((text) => `Rule ${index + 1}: ${text}`) ?? [],
    ),
  ];
  // The check's warnings move the buttons, so the dialog waits for a check that is quick.
  if (!job.isDone && !job.isSlow && job.error === null) return null;
  function start() {
    onClose();
    edit(startVote);
  }
  return (
    <Dialog title="Start the vote?" size="wide" onClose={onClose}>
      <p>This fixes:</p>
      <ul>
        {fixedParts(plan).map((part) => (
          <li key={part}>{part}</li>
        ))}
      </ul>
      <p>
        Any later change is an amendment, which the minutes show. Until a real vote is entered, you can go
        back to Planning.{' '}
        {countedBatches(plan.batches).length > 0 && <strong>The trial votes are left out for good.</strong>}
      </p>
      {warnings.length > 0 && (
        <div className="note stack tight">
          <strong>Worth mending first</strong>
          <ul aria-label="Worth mending first">
            {warnings.map((warning) => (
              <li key={warning}>{warning}</li>
            ))}
          </ul>
        </div>
      )}
      <JobStatus job={job} doing="Checking the candidates" />
      <div className="row end">
        <button type="button" onClick={onClose}>
          Not yet
        </button>
        <button type="button" className="primary" onClick={start}>
          Start the vote
        </button>
      </div>
    </Dialog>
  );
}

/** The step from Planning to Voting. `children` say what this page is until then. */
export function StartVote({ children }: { children: ReactNode }) {
  const [problem] = usePlan((state) => state.problems);
  const hasCandidates = usePlan((state) => state.plan.candidates.length > 0);
  const [isAsking, setAsking] = useState(false);
  return (
    <div className="card row screen-only">
      <p className="grow" style={{ flexBasis: '18rem' }}>
        {children} {problem && <span className="problem">Mend this first. {problemText(problem)}</span>}
        {!problem && !hasCandidates && (
          <>
            It needs <a href="#/candidates">candidates</a> first.
          </>
        )}
      </p>
      <button
        type="button"
        className="primary"
        disabled={problem !== undefined || !hasCandidates}
        onClick={() => setAsking(true)}
      >
        Start the vote
      </button>
      {isAsking && <StartDialog onClose={() => setAsking(false)} />}
    </div>
  );
}
