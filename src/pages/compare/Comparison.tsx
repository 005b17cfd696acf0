import { useMemo } from 'react';
import { counted, listed } from '@/base/text';
import { JobStatus } from '@/components/common/JobStatus';
import { SeatMap } from '@/components/seat-map/SeatMap';
import { resultMap } from '@/components/seat-map/model';
import { COUNTED_LEVELS } from '@/engine/bounds';
import { distinctLevel } from '@/engine/level-advice';
import { hasTable } from '@/engine/membership';
import { electedOf } from '@/engine/result/outcome';
import { checkPlan } from '@/plan/model/check';
import type { Plan } from '@/plan/model/plan';
import { problemText } from '@/plan/model/problems';
import { countStatus, stageOf } from '@/plan/model/stage';
import { useJob } from '@/state/worker/use-job';
import { countText, levelPhrase } from '@/text/levels';
import { winnersLabel } from '@/text/reasons';
import { STAGE_NAMES } from '@/text/record';
import { headline, resultSummary, tieText } from '@/text/result';
import { Panel } from '@/ui/Panel';
import { fixedDifferences, haveOtherVotes } from './differences';

const MOST_CHANGES = 40;

interface Side {
  label: string;
  plan: Plan;
}

function useCounted({ plan }: Side) {
  const { membership, election, problems } = useMemo(() => checkPlan(plan), [plan]);
  const counts = useJob('counts', membership && hasTable(membership) ? membership : null);
  const tally = useJob('tally', election);
  const result = election && tally.isCurrent ? { election, tally: tally.answer!.value } : null;
  const winners = result
    ? electedOf(result.tally.outcome).map((index) => result.election.candidates[index]!)
    : [];
  return {
    counts: counts.isCurrent ? counts.answer!.value : null,
    levels: COUNTED_LEVELS.filter((level) => membership && distinctLevel(membership, level) === level),
    level: membership ? distinctLevel(membership, plan.level) : plan.level,
    tally,
    result,
    winners,
    problem: problems[0],
  };
}

type Counted = ReturnType<typeof useCounted>;

function SideResult({ side, own, other }: { side: Side; own: Counted; other: Counted }) {
  const { counts, levels, result, winners, problem } = own;
  const isOnlyHere = (name: string) =>
    other.winners.length > 0 && !other.winners.some((one) => one.name === name);
  return (
    <Panel title={side.label} extra={<span className="tag">{STAGE_NAMES[stageOf(side.plan)]}</span>}>
      {problem && <p className="note problem">{problemText(problem)}</p>}
      {counts && (
        <p>
          Admissible cases at levels {listed(levels.map(String))}:{' '}
          {levels.map((level) => (counts[level] ? countText(counts[level]) : '…')).join(' → ')}. It uses{' '}
          {levelPhrase(own.level)}.
        </p>
      )}
      {result && (
        <>
          <h3>
            {winners.length > 0
              ? winnersLabel(countStatus(side.plan, result))
              : headline(result.election, result.tally)}
          </h3>
          <ul aria-label={`Winners, ${side.label}`}>
            {winners.map(({ id, name }) => (
              <li key={id}>
                <bdi>{name}</bdi> {isOnlyHere(name) && <strong className="tag wins">only here</strong>}
              </li>
            ))}
          </ul>
          <p className="muted">
            {[resultSummary(result.election, result.tally), ...tieText(result.election, result.tally)].join(
              ' ',
            )}
          </p>
          {hasTable(side.plan) && (
            <SeatMap label={`The board, ${side.label}`} model={resultMap(result.election, result.tally)} />
          )}
        </>
      )}
      <JobStatus job={own.tally} doing="Counting" />
    </Panel>
  );
}

/** What differs between two plans, and what that does to the cases and the winners. */
export function Comparison({ before, after }: { before: Side; after: Side }) {
  const first = useCounted(before);
  const second = useCounted(after);
  const changes = useMemo(
    () => [
      ...fixedDifferences(before.plan, after.plan),
      ...(haveOtherVotes(before.plan, after.plan) ? ['The votes differ.'] : []),
    ],
    [before.plan, after.plan],
  );
  return (
    <>
      <Panel title="What differs">
        {changes.length === 0 ? (
          <p>The two have the same members, board, rules, candidates and votes.</p>
        ) : (
          <ul aria-label="What differs">
            {changes.slice(0, MOST_CHANGES).map((change, index) => (
              <li key={index}>{change}</li>
            ))}
            {changes.length > MOST_CHANGES && (
              <li>And {counted(changes.length - MOST_CHANGES, 'more difference')}.</li>
            )}
          </ul>
        )}
      </Panel>
      <div className="columns panels">
        <SideResult side={before} own={first} other={second} />
        <SideResult side={after} own={second} other={first} />
      </div>
    </>
  );
}
