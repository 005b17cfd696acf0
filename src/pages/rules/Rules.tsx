import { PlanImport } from '@/components/common/PlanImport';
import { ValueDoubts } from '@/components/people/ValueDoubts';
import { addRules } from '@/plan/edits/people-edits';
import { addEmployerCap, addMinimumShare, addReservedSeat } from '@/plan/edits/usual-rules';
import { useEdit, useIsFixed, usePlan } from '@/state/plan-store';
import { Icon } from '@/ui/Icon';
import { Panel } from '@/ui/Panel';
import { Attributes } from './Attributes';
import { CountingRules } from './CountingRules';
import { RuleLine } from './RuleLine';
import styles from './Rules.module.css';

const USUAL_RULES = [
  ['A cap for each employer', addEmployerCap],
  ['A reserved seat', addReservedSeat],
  ['A minimum share', addMinimumShare],
] as const;

function AddRuleButtons() {
  const edit = useEdit();
  const attribute = usePlan((state) => state.plan.attributes.at(-1)?.id);
  return (
    <div className="row" role="group" aria-label="Add a rule">
      {USUAL_RULES.map(([label, add]) => (
        <button key={label} type="button" onClick={() => edit(add)}>
          <Icon name="plus" /> {label}
        </button>
      ))}
      {attribute !== undefined && (
        <button
          type="button"
          onClick={() => edit(addRules([{ attribute, value: null, min: null, max: '1' }]))}
        >
          <Icon name="plus" /> Another rule
        </button>
      )}
    </div>
  );
}

export default function Rules() {
  const rules = usePlan((state) => state.plan.rules);
  const isFixed = useIsFixed();
  return (
    <div className={styles.page}>
      <div className="stack">
        <Panel title="Rules for the board" extra={<PlanImport kind="rules" />}>
          <p className="muted">
            A rule counts the whole board, continuing members included, and never gives way.{' '}
            {!isFixed && 'A bound is a number, or a share such as 40% or 1/3.'}{' '}
            {isFixed && rules.length === 0 && 'This plan has none.'}
          </p>
          {rules.length > 0 && (
            <ol aria-label="Rules">
              {rules.map((rule, index) => (
                <RuleLine key={rule.id} rule={rule} number={index + 1} />
              ))}
            </ol>
          )}
          <ValueDoubts />
          {!isFixed && <AddRuleButtons />}
        </Panel>
        {!isFixed && <Attributes />}
      </div>
      <Panel title="How the votes count">
        <CountingRules />
      </Panel>
    </div>
  );
}
