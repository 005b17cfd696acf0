import { useState } from 'react';
import { sameItems } from '@/base/arrays';
import type { Place } from '@/engine/bounds';
import { paperNumber } from '@/engine/cases/paper-numbers';
import { bestInCase } from '@/engine/cases/ranked';
import { contestOf, type Election } from '@/engine/election';
import { isInPlace } from '@/engine/membership';
import { bestBoardOf, electedOf } from '@/engine/result/outcome';
import { hamilton } from '@/engine/roundings/hamilton';
import { approvalsDrawer, randomForRun } from '@/engine/simulation/voters';
import { usualVoters } from '@/plan/votes/made-up';
import { usePlan } from '@/state/plan-store';
import { useJob } from '@/state/worker/use-job';
import { BarChart } from '@/ui/BarChart';
import { levelName } from '@/text/levels';
import { candidateNames } from '@/text/places';
import { counted, listed, numberText } from '@/base/text';
import { SmallSeatMap } from '@/components/seat-map/SmallSeatMap';
import { JobStatus } from '@/components/common/JobStatus';
import { Switch } from '@/pages/learn/figures/Switch';
import { Verdict } from '@/pages/learn/Verdict';
import { casesAt } from './table-figures';
import styles from '@/pages/learn/figures/Tables.module.css';

const useElection = (): Election => usePlan((state) => state.election)!;

const ELECTORATES = [
  [{ kind: 'row', index: 0 }, 'Region A turns out'],
  [{ kind: 'row', index: 1 }, 'Region B turns out'],
  [{ kind: 'column', index: 1 }, 'Specialty Y turns out'],
] as const;

/** The ten roundings, each filled with its most approved candidates, when the `eager` part of the membership turns out. */
function roundingsWithTotals(election: Election, eager: Place) {
  const { membership } = election;
  const model = {
    ...usualVoters(0),
    renown: 15,
    turnout: membership.members.map((_, cell) => (isInPlace(membership, cell, eager) ? 90 : 15)),
  };
  const drawApprovals = approvalsDrawer(membership, model);
  const random = randomForRun(model, 0);
  const contest = contestOf({
    ...election,
    candidates: election.candidates.map((candidate) => ({
      ...candidate,
      approvals: drawApprovals(candidate.cell, random),
    })),
  });
  return casesAt(membership, 3)
    .map((seats) => ({
      seats,
      number: paperNumber(membership.targets, seats)!,
      total: bestInCase(contest, seats)!.total,
    }))
    .sort((a, b) => a.number - b.number);
}

export function SovereigntyFigure() {
  const election = useElection();
  const { membership } = election;
  const [eager, setEager] = useState<Place>(ELECTORATES[0][0]);
  const cases = roundingsWithTotals(election, eager);
  const most = Math.max(...cases.map(({ total }) => total));
  const formula = cases.find(({ seats }) => sameItems(seats, hamilton(membership.targets).cells.seats))!;
  const winners = cases.filter(({ total }) => total === most).map(({ number }) => String(number));
  return (
    <>
      <Switch label="Who turns out" options={ELECTORATES} value={eager} onChange={setEager} />
      <div className={styles.cases} data-size="large">
        {cases.map(({ seats, number, total }) => (
          <div key={number} className={styles.case} data-wins={total === most || undefined}>
            <small>Case {number}</small>
            <span>
              <SmallSeatMap membership={membership} seats={seats} />
            </span>
            <small>{total === most ? `Wins with ${total}` : `${total} approvals`}</small>
          </div>
        ))}
      </div>
      <p className="muted">In each case the rows are A and B, and the columns are X, Y and Z.</p>
      <Verdict>
        These made-up voters prefer case {listed(winners)}. Hamilton’s formula picks case {formula.number}{' '}
        whatever they think
        {formula.total < most
          ? `, here with ${counted(most - formula.total, 'approval')} fewer`
          : ', and this time it agrees with them'}
        .
      </Verdict>
    </>
  );
}

export function LeewayFigure() {
  const job = useJob('comparison', useElection());
  if (!job.answer) return <JobStatus job={job} />;
  const { input: election, value: levels } = job.answer;
  const plain = levels[0]!.outcome;
  const groups = levels.map(({ level, outcome }) => {
    const givenUp = (bestBoardOf(plain)?.total ?? 0) - (bestBoardOf(outcome)?.total ?? 0);
    return {
      label: levelName(level),
      bars: [{ value: givenUp, text: numberText(givenUp), tone: 'ink' as const }],
    };
  });
  return (
    <div className="stack">
      <BarChart title="Approvals given up" groups={groups} />
      <ul>
        {levels.map(({ level, outcome }) => (
          <li key={level}>
            <strong>{levelName(level)}</strong> elects {candidateNames(election, electedOf(outcome))}
            {outcome.status === 'tied' && ', and leaves a tie'}.
          </li>
        ))}
      </ul>
    </div>
  );
}
