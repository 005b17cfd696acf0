import { inSentence } from '@/base/text';
import { presentSystemIn } from '@/components/advice/analysis-request';
import { assume, turnoutKey, turnoutOf, useVoterModel, votersAsTyped } from '@/components/advice/voter-model';
import type { AnalysisRequest } from '@/engine/analysis/analysis';
import type { Election } from '@/engine/election';
import { hasTable, type Membership } from '@/engine/membership';
import { USUAL_CANDIDATES_PER_SEAT } from '@/engine/simulation/made-up-slate';
import { MARKING_RULES } from '@/engine/simulation/voters';
import { CANDIDATES_PER_SEAT } from '@/plan/model/assumptions';
import { useEdit, usePlan } from '@/state/plan-store';
import { assumptionsText, markingText, SUPPORT_LEFT_OUT } from '@/text/analysis';
import { cellName } from '@/text/places';
import { hasRules, supportSentence } from '@/text/rules';
import { Fold } from '@/ui/Fold';
import styles from './Advice.module.css';

function TodayFields({ election }: { election: Election }) {
  const today = presentSystemIn(usePlan(({ plan }) => plan.assumptions));
  const edit = useEdit();
  // With one seat, "exactly" and "up to" read the same, though only one allows a blank ballot.
  const { seats } = election.membership.targets;
  return (
    <fieldset>
      {MARKING_RULES.map((marking) => (
        <label key={marking} className="choice">
          <input
            type="radio"
            name="marking-today"
            checked={today.marking === marking}
            onChange={() => edit(assume({ markingToday: marking }))}
          />
          A member marks {markingText(marking, seats)}
          {seats === 1 && marking === 'at-most' && ', or none'}
        </label>
      ))}
      {hasRules(election) && (
        <label className="choice">
          <input
            type="checkbox"
            checked={today.keepsRules}
            onChange={({ target }) => edit(assume({ keepsRulesToday: target.checked }))}
          />
          This plan’s rules hold already
        </label>
      )}
    </fieldset>
  );
}

const PERCENT = { min: 0, max: 100, step: 5 };

function VoterFields({ membership }: { membership: Membership }) {
  const assumptions = usePlan(({ plan }) => plan.assumptions);
  const edit = useEdit();
  const typed = {
    candidatesPerSeat: USUAL_CANDIDATES_PER_SEAT,
    ...assumptions,
    ...votersAsTyped(assumptions),
  };
  const sliders = [
    ...(['row', 'column'] as const)
      .filter((kind) => membership[`${kind}s`].length > 1)
      .map(
        (kind) =>
          [
            `${kind}Loyalty`,
            `Loyalty to own ${inSentence(membership[`${kind}Dimension`])}`,
            PERCENT,
          ] as const,
      ),
    ['renown', 'Differences in renown', PERCENT] as const,
    [
      'candidatesPerSeat',
      'Candidates for each seat',
      { min: CANDIDATES_PER_SEAT.fewest, max: CANDIDATES_PER_SEAT.most },
    ] as const,
  ];
  return (
    <div className={styles.fields}>
      {sliders.map(([key, label, range]) => (
        <label key={key} className={styles.field}>
          <span>
            {label}: {typed[key]}
          </span>
          <input
            type="range"
            {...range}
            value={typed[key]}
            onChange={({ target }) => edit(assume({ [key]: Number(target.value) }), `assumed/${key}`)}
          />
        </label>
      ))}
      {(['voters', 'seed'] as const).map((key) => (
        <label key={key} className={styles.field}>
          <span>{key === 'voters' ? 'Voters' : 'Seed'}</span>
          <input
            className="amount"
            value={typed[key]}
            onChange={({ target }) => edit(assume({ [key]: target.value }), `assumed/${key}`)}
          />
        </label>
      ))}
    </div>
  );
}

function TurnoutFields({ membership }: { membership: Membership }) {
  const plan = usePlan((state) => state.plan);
  const edit = useEdit();
  function change(cell: number, percent: string) {
    const key = turnoutKey(plan, cell);
    edit(assume({ turnout: { ...plan.assumptions.turnout, [key]: percent } }), `assumed/${key}`);
  }
  return (
    <div className="columns" style={{ gap: '0.3rem 2rem' }}>
      {membership.members.map((_, cell) => (
        <label key={cell} className="row small spread">
          {cellName(membership, cell)}
          <input
            className="short"
            inputMode="numeric"
            value={turnoutOf(plan, cell)}
            onChange={({ target }) => change(cell, target.value)}
          />
        </label>
      ))}
    </div>
  );
}

/** States what the simulation takes for granted, and lets the user change it. That is saved with the plan. */
export function AssumptionsFold({ election, request }: { election: Election; request: AnalysisRequest }) {
  const { membership } = election;
  const model = useVoterModel(membership);
  const hasSupport = usePlan(({ plan }) => supportSentence(plan.leastSupport) !== '');
  return (
    <div className="stack tight">
      <p className={`small muted ${styles.prose}`}>
        {assumptionsText(request)} {hasSupport && SUPPORT_LEFT_OUT}
      </p>
      {!model.ok && (
        <p role="alert" className="note problem">
          {model.problem} Until that is mended, the figures are those of the usual voters.
        </p>
      )}
      <div className="stack tight screen-only">
        <Fold title="Say how you vote today">
          <TodayFields election={election} />
        </Fold>
        <Fold title="Change the made-up voters">
          <VoterFields membership={membership} />
          {hasTable(membership) && (
            <Fold title="Turnout, in percent">
              <TurnoutFields membership={membership} />
            </Fold>
          )}
        </Fold>
      </div>
    </div>
  );
}
