import { useMemo } from 'react';
import { tryCopy } from '@/components/plans/try-copy';
import type { Level } from '@/engine/bounds';
import type { Election } from '@/engine/election';
import { isTooFine, type LevelAdvice } from '@/engine/level-advice';
import { NOMINEES_PER_SEAT } from '@/engine/simulation/made-up-slate';
import type { VoterModel } from '@/engine/simulation/voters';
import { mergeLines } from '@/plan/edits/regroup';
import { nameOf } from '@/plan/model/plan';
import { withMadeUpBallots } from '@/plan/votes/made-up';
import { patch } from '@/plan/edits/people-edits';
import { complain } from '@/state/notices';
import { useAllows, useEdit, usePlan } from '@/state/plan-store';
import { runJob } from '@/state/worker/runner';
import { useJob } from '@/state/worker/use-job';
import { classes } from '@/ui/classes';
import {
  cellMeaning,
  mergeText,
  remainingGapText,
  suggestionReason,
  suggestionText,
  thinCellsText,
} from '@/text/level-advice';
import { levelPhrase } from '@/text/levels';
import { capitalised, messageOf, numberText } from '@/base/text';
import { openInPlanner } from '@/components/plans/open-in-planner';
import { JobStatus } from '@/components/common/JobStatus';
import styles from '@/components/advice/Committee.module.css';
import { Lead } from '@/components/advice/Lead';
import { LevelTable } from './LevelTable';
import { useVoterModel } from '@/components/advice/voter-model';
import { VoterModelFold } from './VoterModelFold';

const ELECTIONS = 1000;

const madeUpSlateText = (hasRules: boolean) =>
  `${NOMINEES_PER_SEAT} made-up candidates for each seat${hasRules ? ', without the extra rules' : ''}`;

function TooFine({ advice, election: { membership } }: { advice: LevelAdvice; election: Election }) {
  const plan = usePlan((state) => state.plan);
  const { merge } = advice;
  function tryMerge() {
    const [kept, absorbed] = merge!.lines.map((index) => plan[merge!.axis][index]!.id);
    const name = [kept, absorbed].map((id) => nameOf(plan[merge!.axis], id)).join(' + ');
    tryCopy(mergeLines(merge!.axis, kept!, absorbed!, name));
  }
  return (
    <p className={styles.prose}>
      <strong>The table is too fine for level 3.</strong> {capitalised(thinCellsText(advice, membership))}, so
      most can never expect a seat of their own. {mergeText(advice, membership)}{' '}
      {merge && (
        <button type="button" className="link" onClick={tryMerge}>
          See what that merge would do
        </button>
      )}
    </p>
  );
}

function RemainingGap({ advice, election: { membership } }: { advice: LevelAdvice; election: Election }) {
  const canSwitch = usePlan(({ plan }) => plan.balance === 'new' && !plan.closing);
  const edit = useEdit();
  const text = remainingGapText(advice, membership);
  return (
    text && (
      <p className="note" data-testid="remaining-gap">
        {text}{' '}
        {canSwitch && (
          <button type="button" className="link" onClick={() => edit(patch({ balance: 'whole' }))}>
            Balance the whole board
          </button>
        )}
      </p>
    )
  );
}

/** A closed count cannot change its level, so there the level is only tried. */
function LevelAction({ level, isPrimary }: { level: Level; isPrimary?: boolean }) {
  const isCurrent = usePlan((state) => state.plan.level === level);
  const isClosed = !useAllows('change-plan');
  const edit = useEdit();
  function choose() {
    if (!isClosed) return void edit(patch({ level }));
    tryCopy(patch({ level }));
  }
  if (isCurrent) return <strong>This plan’s level</strong>;
  return (
    <button type="button" className={isPrimary ? 'primary' : undefined} onClick={choose}>
      {isClosed ? 'Try' : 'Adopt'} {levelPhrase(level)}
    </button>
  );
}

/** The way on, in sight without scrolling: adopt the suggestion, and then build the slate. */
function NextSteps({ suggested, election }: { suggested: Level; election: Election }) {
  const isAdopted = election.level === suggested;
  return (
    <div className="row screen-only" data-testid="next-steps">
      {isAdopted ? (
        <span>This plan has {levelPhrase(suggested)}.</span>
      ) : (
        <LevelAction level={suggested} isPrimary />
      )}
      {election.candidates.length === 0 && (
        <a className={classes('button', isAdopted && 'primary')} href="#/candidates">
          Next: add the candidates
        </a>
      )}
    </div>
  );
}

function Reasons({ advice, election }: { advice: LevelAdvice; election: Election }) {
  const { membership } = election;
  return (
    <div className="stack tight">
      {advice.suggestion.reason !== 'too-fine' && (
        <p className={styles.prose}>{suggestionReason(advice, membership)}</p>
      )}
      {isTooFine(advice.fineness) && <TooFine advice={advice} election={election} />}
      <p className={`muted ${styles.prose}`}>
        {cellMeaning(membership)} The level is only a suggestion: how much balance is worth how much of the
        voters’ choice is for the committee to judge.
      </p>
    </div>
  );
}

function MadeUpCopyButton({ election, model }: { election: Election; model: VoterModel }) {
  const plan = usePlan((state) => state.plan);
  async function openCopy() {
    const ballots = await runJob('madeUpBallots', { election, model });
    openInPlanner(withMadeUpBallots(ballots)({ ...plan, name: `${plan.name} (made-up ballots)` }));
  }
  return (
    <div>
      <button type="button" onClick={() => void openCopy().catch((error) => complain(messageOf(error)))}>
        Open a copy with made-up ballots
      </button>
    </div>
  );
}

export function LevelAnswer({ election }: { election: Election }) {
  const { membership, candidates, rules, ifShort, hasVotes, lot } = election;
  const voters = useVoterModel(membership);
  // None of the answers depends on the level that is chosen, so adopting one does not start them again.
  const electionAtFixedLevel = useMemo(
    (): Election => ({
      membership,
      candidates,
      rules,
      ifShort,
      hasVotes,
      lot,
      level: 3,
      leastSupport: 0,
      ballots: null,
    }),
    [membership, candidates, rules, ifShort, hasVotes, lot],
  );
  const adviceJob = useJob('levelAdvice', electionAtFixedLevel);
  const comparisonJob = useJob('comparison', hasVotes ? electionAtFixedLevel : null);
  const simulationJob = useJob(
    'simulation',
    useMemo(
      () => (voters.ok ? { election: electionAtFixedLevel, model: voters.value, rounds: ELECTIONS } : null),
      [electionAtFixedLevel, voters],
    ),
  );
  if (!adviceJob.answer) return <JobStatus job={adviceJob} doing="Comparing the levels" />;
  const { input, value: advice } = adviceJob.answer;
  const simulation = simulationJob.answer?.value;
  return (
    <>
      <Lead>{suggestionText(advice, input.membership)}</Lead>
      <NextSteps suggested={advice.suggestion.level} election={election} />
      <Reasons advice={advice} election={input} />
      <LevelTable
        election={input}
        advice={advice}
        simulation={simulation}
        outcomes={comparisonJob.answer?.input === input ? comparisonJob.answer.value : undefined}
        action={(level) => <LevelAction level={level} />}
      />
      <JobStatus
        job={simulationJob}
        doing={`Running simulated elections: ${numberText(simulation?.elections ?? 0)} of ${numberText(ELECTIONS)}`}
      />
      <RemainingGap advice={advice} election={input} />
      <VoterModelFold membership={membership}>
        The figures are from {numberText(simulation?.elections ?? ELECTIONS)} elections among{' '}
        {simulation?.usesSlate ? 'this plan’s candidates' : madeUpSlateText(rules.length > 0)}.
      </VoterModelFold>
      {voters.ok && candidates.length > 0 && !hasVotes && (
        <MadeUpCopyButton election={election} model={voters.value} />
      )}
    </>
  );
}
