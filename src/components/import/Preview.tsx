import { useEffect, useMemo, useRef, useState } from 'react';
import { KIND_LABELS, KINDS, type Kind } from '@/files/import/kinds';
import type { Reading } from '@/files/import/import';
import { type VotesUse } from '@/plan/edits/vote-parts';
import { stageOf } from '@/plan/model/stage';
import type { Batch } from '@/plan/votes/batches';
import { consequences, holdsAlready } from '@/text/consequences';
import { applyPart, type Mode } from '@/plan/edits/parts';
import type { Plan } from '@/plan/model/plan';
import { notify } from '@/state/notices';
import { useEdit, usePlan, usePlanStore } from '@/state/plan-store';
import { useJob, type Job } from '@/state/worker/use-job';
import { Select } from '@/ui/Select';
import { JobStatus } from '@/components/common/JobStatus';
import { endImport } from './import-queue';
import styles from './Import.module.css';
import { ReadingDetails } from './ReadingDetails';
import { forgetChoices, useKeptChoices } from './kept-choices';
import { useSteadyReading } from './use-steady-reading';
import { VotesUseChoice } from './VotesUseChoice';
import { batchMeant, importVotes, needsChoice, type VotesChoice } from './votes-choice';

const KIND_OPTIONS = KINDS.map((kind) => ({ value: kind, label: KIND_LABELS[kind] }));

const AS_NEW_BATCH: VotesUse = { as: 'new' };

/** A reader needs to know which batches there are, but not their ballots, nor a batch that the file is meant for. */
function planForReader(plan: Plan, use: VotesChoice): Plan {
  // Trial votes are left out of a real count, so the same file may come again as real.
  const isReplaced = ({ id }: Batch) =>
    stageOf(plan) === 'planning' ? use.as !== 'more-trial' : id === batchMeant(use);
  const others = plan.batches.filter((batch) => !isReplaced(batch));
  return {
    ...plan,
    batches: others.map((batch) =>
      batch.kind === 'ballots' ? { ...batch, pages: [], second: null } : batch,
    ),
  };
}

function Verdict({ reading: { error, part, summary, questions } }: { reading: Reading }) {
  if (error) return <p className="note problem">{error} Nothing has changed.</p>;
  return (
    <p>
      <strong>{part ? summary : 'The file leaves something open. Choose below.'}</strong>
      {part && questions.some(({ isDoubt }) => isDoubt) && ' Check the answers below before you import.'}
    </p>
  );
}

const notesOn = ({ part, warnings }: Reading, plan: Plan, use: VotesChoice) =>
  part ? [...warnings, ...(batchMeant(use) === null ? consequences(plan, part) : [])] : [];

function ReadingStatus({ job, reading }: { job: Job<'importFile'>; reading: Reading | undefined }) {
  const latest = job.answer?.value;
  const isWaiting = !job.isDone && job.error === null && (job.isSlow || !reading);

  // The button that was pressed has gone, so the focus moves to what came of it.
  const report = useRef<HTMLDivElement>(null);
  useEffect(() => report.current!.focus(), []);

  return (
    <div ref={report} tabIndex={-1} role="status" className="stack tight" style={{ outline: 'none' }}>
      {isWaiting && (
        <label className="row">
          Reading the file…{' '}
          <progress className="grow" value={typeof latest === 'number' ? latest : undefined} />
        </label>
      )}
      {!isWaiting && job.error === null && reading && <Verdict reading={reading} />}
    </div>
  );
}

interface ActionsProps {
  reading: Reading | undefined;
  /** False while the file is read again, or a choice is open. */
  isReady: boolean;
  use: VotesChoice;
}

function Actions({ reading, isReady, use }: ActionsProps) {
  const plan = usePlan((state) => state.plan);
  const store = usePlanStore();
  const edit = useEdit();
  const part = isReady ? reading?.part : null;
  const canAdd = reading?.kind && reading.kind !== 'ballots' ? holdsAlready(plan, reading.kind) : false;

  function apply(mode: Mode) {
    const isDone = edit(part!.kind === 'votes' ? importVotes(part!, use) : applyPart(part!, mode));
    // An amendment goes on to ask for its reason.
    if (isDone || store.getState().pending) endImport();
    if (!isDone) return;
    forgetChoices(reading!.kind);
    notify({ text: `Imported. ${reading!.summary}` });
  }
  return (
    <div className={`row end ${styles.actions}`}>
      <button type="button" onClick={endImport}>
        Cancel
      </button>
      {canAdd && (
        <button type="button" disabled={!part} onClick={() => apply('add')}>
          Add to what is there
        </button>
      )}
      <button type="button" className="primary" disabled={!part} onClick={() => apply('replace')}>
        {canAdd ? 'Replace what is there' : 'Import'}
      </button>
    </div>
  );
}

interface Props {
  file: File;
  firstKind: Kind | null;
  firstUse?: VotesUse;
}

/** How a file was read, before anything changes. */
export function Preview({ file, firstKind, firstUse }: Props) {
  const [chosenUse, setUse] = useState<VotesChoice | undefined>(firstUse);
  const use = chosenUse ?? AS_NEW_BATCH;
  const plan = usePlan((state) => state.plan);
  const [{ kind, answers }, setChoices] = useKeptChoices(file, firstKind);
  const job = useJob(
    'importFile',
    useMemo(
      () => ({ file, name: file.name, kind, answers, plan: planForReader(plan, use) }),
      [file, kind, answers, plan, use],
    ),
  );
  const reading = useSteadyReading(job.answer?.value);
  const arriving = reading?.part?.kind === 'votes' ? reading.part.batch : undefined;
  // Adding a later export would count its first voters twice, so nothing is assumed.
  const mustChooseUse = !chosenUse && arriving !== undefined && needsChoice(plan, arriving);
  return (
    <>
      <ReadingStatus job={job} reading={reading} />
      <JobStatus job={job} />

      {reading && (
        <>
          <div className="row">
            <label className="row">
              The file holds
              <Select
                options={KIND_OPTIONS}
                value={kind ?? reading.kind}
                onChange={(value) => setChoices({ kind: value as Kind, answers: {} })}
              />
            </label>
            {reading.kind === 'ballots' && (
              <VotesUseChoice arriving={arriving} use={mustChooseUse ? null : use} onChange={setUse} />
            )}
          </div>
          <ReadingDetails
            reading={reading}
            notes={notesOn(reading, plan, use)}
            answers={answers}
            onAnswer={(more) => setChoices({ kind, answers: { ...answers, ...more } })}
          />
        </>
      )}
      <Actions reading={reading} isReady={job.isDone && !mustChooseUse} use={use} />
    </>
  );
}
