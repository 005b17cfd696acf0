import type { FocusEvent } from 'react';
import { PlanField, PlanName } from '@/components/common/PlanField';
import { Problems } from '@/components/common/Problems';
import { startImport } from '@/components/import/import-queue';
import { Matrix } from '@/components/members/Matrix';
import { MatrixHint } from '@/components/members/MembersEditor';
import { Seats } from '@/components/members/Seats';
import { openInPlanner } from '@/components/plans/open-in-planner';
import { dimensionCount } from '@/engine/membership';
import { patch } from '@/plan/edits/people-edits';
import { addLine } from '@/plan/edits/table-edits';
import { blankPlan } from '@/plan/model/plan';
import { useEdit, usePlan } from '@/state/plan-store';
import { goTo } from '@/state/route';
import { Icon } from '@/ui/Icon';
import { balancedBy, isNewPlan, withAdvisedLevel } from './balanced-by';
import styles from './Start.module.css';

const CHOICES = [
  ['Nothing', 'The most approved win. You can add rules later, such as a cap for each employer.'],
  ['One thing', 'Each region, say, gets seats in step with its members.'],
  ['Two things', 'Region and kind of work, say, both at once.'],
] as const;

function BalanceChoice({ dimensions }: { dimensions: number }) {
  const edit = useEdit();
  return (
    <fieldset>
      <legend>
        <h2>What should the board be balanced by?</h2>
      </legend>
      {CHOICES.map(([label, hint], count) => (
        <label key={label} className="choice">
          <input
            type="radio"
            name="balanced-by"
            checked={count === dimensions}
            onChange={() => edit(balancedBy(count))}
          />
          <span>
            {label}
            <small>{hint}</small>
          </span>
        </label>
      ))}
    </fieldset>
  );
}

/** A new plan names its groups A, B and so on. Selecting the letter lets typing replace it. */
function selectLetter({ target }: FocusEvent) {
  if (target instanceof HTMLTextAreaElement && /^[A-Z]$/.test(target.value)) target.select();
}

const AXES = [
  { axis: 'rows', field: 'rowDimension', line: 'Row' },
  { axis: 'columns', field: 'columnDimension', line: 'Column' },
] as const;

function Members() {
  const plan = usePlan((state) => state.plan);
  const edit = useEdit();
  const axes = AXES.filter(({ axis }) => plan[axis].length > 1);
  return (
    <section className={`stack ${styles.table}`} onFocus={selectLetter}>
      <h2>How many members does each group have?</h2>
      <div className="row">
        <button type="button" onClick={() => startImport('members')}>
          Import a list of members
        </button>
        <span>or type your groups’ names over the letters. No member’s details are kept.</span>
      </div>
      <div className="row">
        {axes.map(({ field, line }) => (
          <label key={field} className="stack tight">
            <small>{line}s are</small>
            <PlanField
              field={field}
              label={`${line}s are`}
              value={plan[field]}
              change={(text) => patch({ [field]: text })}
            />
          </label>
        ))}
      </div>
      <Matrix />
      <div className="row">
        {axes.map(({ axis, line }) => (
          <button
            key={axis}
            type="button"
            aria-label={`Add ${line.toLowerCase()}`}
            onClick={() => edit(addLine(axis))}
          >
            <Icon name="plus" /> {line}
          </button>
        ))}
      </div>
      <MatrixHint />
    </section>
  );
}

function Questions() {
  const name = usePlan(({ plan }) => plan.name);
  const dimensions = usePlan(({ plan }) => dimensionCount(plan));
  const isReady = usePlan(({ problems }) => problems.length === 0);
  const edit = useEdit();
  function finish() {
    edit(withAdvisedLevel);
    goTo('');
  }
  return (
    <>
      <div className={`stack tight ${styles.name}`}>
        <h2>What is the election called?</h2>
        <PlanName
          field="name"
          label="Name of the election"
          value={name}
          change={(text) => patch({ name: text })}
        />
      </div>
      <Seats />
      <BalanceChoice dimensions={dimensions} />
      {dimensions > 0 && <Members />}
      <Problems parts={['members']} />
      <div className="row">
        <button type="button" className="primary" disabled={!isReady} onClick={finish}>
          Go to the Overview
        </button>
        <span className="muted">The sitting board, the rules and the candidates each have a tab there.</span>
      </div>
    </>
  );
}

const AlreadyStarted = () => (
  <>
    <p>The open plan is set up already.</p>
    <div className="row">
      <button
        type="button"
        className="primary"
        onClick={() => openInPlanner(withAdvisedLevel(blankPlan()), 'start')}
      >
        Start a new plan
      </button>
      <a className="button" href="#/">
        Back to the Overview
      </a>
    </div>
  </>
);

/** Leads a newcomer from an empty plan to the Overview. */
export default function Start() {
  const isNew = usePlan(({ plan }) => isNewPlan(plan));
  return <div className={`card stack ${styles.page}`}>{isNew ? <Questions /> : <AlreadyStarted />}</div>;
}
