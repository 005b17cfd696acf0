import { Lead } from '@/components/advice/Lead';
import { useAnalysis } from '@/components/advice/use-analysis';
import { JobStatus } from '@/components/common/JobStatus';
import { tryCopy } from '@/components/plans/try-copy';
import type { Level } from '@/engine/bounds';
import type { Election } from '@/engine/election';
import { distinctLevel, isTooFine, type LevelAdvice } from '@/engine/level-advice';
import { dimensionCount, type Membership } from '@/engine/membership';
import { patch } from '@/plan/edits/people-edits';
import { mergeLines } from '@/plan/edits/regroup';
import { nameOf } from '@/plan/model/plan';
import { usePlan } from '@/state/plan-store';
import { rulesEffectText } from '@/text/analysis';
import {
  cellMeaning,
  mergeText,
  remainingGapText,
  suggestionReason,
  suggestionText,
  thinCellsText,
} from '@/text/level-advice';
import { levelPhrase } from '@/text/levels';
import styles from './Advice.module.css';
import { AssumptionsFold } from './AssumptionsFold';
import { ChangeButton } from './ChangeButton';
import { LevelTable } from './LevelTable';

interface Advised {
  advice: LevelAdvice;
  membership: Membership;
}

function TooFine({ advice, membership }: Advised) {
  const plan = usePlan((state) => state.plan);
  const { merge } = advice;
  function tryMerge() {
    const [kept, absorbed] = merge!.lines.map((index) => plan[merge!.axis][index]!.id);
    const name = [kept, absorbed].map((id) => nameOf(plan[merge!.axis], id)).join(' + ');
    tryCopy(mergeLines(merge!.axis, kept!, absorbed!, name));
  }
  return (
    <p>
      The table is too fine for level 3: {thinCellsText(advice, membership)}. {mergeText(advice, membership)}{' '}
      {merge && (
        <button type="button" className="link screen-only" onClick={tryMerge}>
          Try that merge in a copy
        </button>
      )}
    </p>
  );
}

function Reasons({ advice, membership }: Advised) {
  const hasCells = dimensionCount(membership) === 2;
  const gap = remainingGapText(advice, membership);
  return (
    <div className={`stack tight ${styles.prose}`}>
      {advice.suggestion?.reason !== 'too-fine' && <p>{suggestionReason(advice, membership)}</p>}
      {hasCells && isTooFine(advice.fineness) && <TooFine advice={advice} membership={membership} />}
      {gap && (
        <p data-testid="remaining-gap">
          {gap}{' '}
          {membership.balance === 'new' && (
            <ChangeButton
              className="link screen-only"
              change={patch({ balance: 'whole' })}
              label="Balance the whole board"
              copyLabel="Try balancing the whole board in a copy"
            />
          )}
        </p>
      )}
      <p className="muted">
        {hasCells && `${cellMeaning(membership)} `}How much balance is worth how much of the voters’ choice is
        for the committee to judge.
      </p>
    </div>
  );
}

const AdoptButton = ({ level, isShort }: { level: Level; isShort?: boolean }) => (
  <ChangeButton
    className={isShort ? undefined : 'primary screen-only'}
    isShort={isShort}
    change={patch({ level })}
    label={`Adopt ${levelPhrase(level)}`}
    copyLabel={`Try ${levelPhrase(level)} in a copy`}
  />
);

export function LevelAnswer({ election }: { election: Election }) {
  const job = useAnalysis(election);
  if (!job.answer) return <JobStatus job={job} doing="Comparing the levels" />;
  const { input: request, value: analysis } = job.answer;
  const { membership } = request.election;
  const { advice } = analysis;
  const own = distinctLevel(membership, election.level);
  const advised = advice.suggestion?.level ?? own;
  return (
    <>
      <Lead>{suggestionText(advice, membership)}</Lead>
      <div className="row" data-testid="next-steps">
        <span>
          This plan has {levelPhrase(election.level)}
          {own !== election.level && `, which with one dimension is the same as ${levelPhrase(own)}`}.
        </span>
        {own !== advised && <AdoptButton level={advised} />}
      </div>
      <Reasons advice={advice} membership={membership} />
      <LevelTable
        request={request}
        analysis={analysis}
        action={(level) =>
          level === own ? <strong>This plan</strong> : <AdoptButton level={level} isShort />
        }
      />
      <JobStatus job={job} doing="Running simulated elections" />
      <AssumptionsFold election={election} request={request} />
    </>
  );
}

/** For a plan with rules and no table. */
export function RulesAnswer({ election }: { election: Election }) {
  const job = useAnalysis(election);
  const simulation = job.answer?.value.simulation;
  return (
    <>
      {simulation && <Lead>{rulesEffectText(simulation)}</Lead>}
      {job.answer && <LevelTable request={job.answer.input} analysis={job.answer.value} />}
      <JobStatus job={job} doing="Running simulated elections" />
      {job.answer && <AssumptionsFold election={election} request={job.answer.input} />}
    </>
  );
}
